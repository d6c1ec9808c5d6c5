using Steinmetz.Algebra;
using Steinmetz.Flint;
using Steinmetz.Geometry;
using Steinmetz.Measuring;
using Steinmetz.Quadrature;
using Steinmetz.Transport.Models;
using Steinmetz.Transport.Reduction;
using Steinmetz.Transport.Shapes;
using Steinmetz.Work;

namespace Steinmetz.Transport.Volumes;

/// <summary>Measures pieces, each within its own time limit, so that one that fails costs only the cells that need it.</summary>
internal sealed class PieceMeter(Model model, int digits, TimeSpan? timeLimit, Job job)
{
    /// <summary>With so few, the extent is found quickly whichever way it is done.</summary>
    private const int FewSurfaces = 8;

    private readonly Rational tolerance = new Rational(10).Pow(-digits) / 4;

    public Dictionary<Piece, Amount> Measure(string stage, IReadOnlyList<Piece> pieces)
    {
        var volumes = new Dictionary<Piece, Amount>();

        // These get an extra digit, for holes that take most of their core.
        HashSet<Piece> subtracted = [.. pieces.Where(piece => piece.Core is not null).SelectMany(piece => piece.Holes.Append(piece.Core!))];
        for (List<Piece> direct = [.. pieces.Where(piece => piece.Core is null)]; direct.Count > 0; direct = Subtract(pieces, volumes))
        {
            // The largest go first, so that no thread is left alone with one at the end.
            direct = [.. direct.OrderByDescending(piece => piece.Shape.Formula.Size())];
            var threads = Math.Max(1, job.Threads / direct.Count);
            foreach (var (piece, volume) in direct.Zip(job.Map(stage, direct, piece => Measure(piece.Shape, subtracted.Contains(piece) ? digits + 1 : digits, threads))))
            {
                volumes[piece] = volume;
            }
        }

        return AllowForDisplacement(volumes);
    }

    /// <summary>Takes the holes from their cores. Returns the pieces for which that cancels too many digits.</summary>
    private List<Piece> Subtract(IReadOnlyList<Piece> pieces, Dictionary<Piece, Amount> volumes)
    {
        var unsettled = new List<Piece>();
        foreach (var piece in pieces.Where(piece => !volumes.ContainsKey(piece) && piece.Holes.Append(piece.Core!).All(volumes.ContainsKey)))
        {
            var rest = volumes[piece.Core!] - Amount.Sum(piece.Holes.Select(hole => volumes[hole]));
            if (rest.Trouble is not null || (rest.Status == Status.Ok && rest.Error <= tolerance * rest.Value))
            {
                volumes[piece] = rest;
            }
            else
            {
                unsettled.Add(piece);
            }
        }

        return unsettled;
    }

    /// <summary>Where fractions stand for irrational numbers, each surface may have moved, which changes a volume by the move times the area.</summary>
    private Dictionary<Piece, Amount> AllowForDisplacement(Dictionary<Piece, Amount> volumes)
    {
        if (model.Displacement.IsZero)
        {
            return volumes;
        }

        var size = volumes.Select(pair => pair.Key.Shape.Bounds.IsFinite ? pair.Key.Shape.Bounds.Size : Math.Cbrt(pair.Value.Value.ToDouble())).Append(1).Max();
        Rational Allowance(Bounds box) => model.Displacement * Rational.FromDouble(size) * Rational.FromDouble(box.IsFinite ? box.Width : size).Pow(2);

        return volumes.ToDictionary(pair => pair.Key, pair => pair.Value.Value.IsZero ? pair.Value : pair.Value with { Error = pair.Value.Error + Allowance(pair.Key.Shape.Bounds) });
    }

    private Amount Measure(Shape shape, int wanted, int threads)
    {
        if (VolumeOfBox(shape.Formula) is { } box)
        {
            return box;
        }

        if (!shape.Bounds.IsFinite && Probe.HoldsRay(model.Surfaces, shape))
        {
            return Amount.Unbounded;
        }

        Estimate? best = null;
        try
        {
            Background.Run(
                token => VolumeIntegral.Refine(Boxed(shape), wanted, new Job(threads, null, token)).Select(estimate => best = estimate).Last(),
                timeLimit,
                job.Cancellation);
            return new Amount(best!.Value, best.Error);
        }
        catch (UnboundedRegionException)
        {
            return Amount.Unbounded;
        }
        catch (Exception trouble) when (trouble is not OperationCanceledException)
        {
            return trouble is TimeoutException && best is { } reached ? new Amount(reached.Value, reached.Error, Status.Ok, trouble) : Amount.Failure(trouble);
        }
    }

    /// <summary>The region with the sides of a box that it does not touch, if that spares the sweep an exact search for its extent.</summary>
    private Region Boxed(Shape shape)
    {
        var region = model.Surfaces.ToRegion(shape.Formula);
        if (region.Surfaces.Count <= FewSurfaces || !shape.Bounds.IsFinite)
        {
            return region;
        }

        var margin = (shape.Bounds.Width / 16) + (shape.Bounds.Size / 1e9);
        Rational Beyond(double side, int sign) => Rational.FromDouble(side + (sign * margin));

        return Region.And(Enumerable.Range(0, 3).SelectMany(axis => (Region[])
        [
            Region.Negative(Beyond(shape.Bounds[axis].Low, -1) - Polynomial.Variable(axis)),
            Region.Negative(Polynomial.Variable(axis) - Beyond(shape.Bounds[axis].High, 1)),
        ]).Prepend(region));
    }

    /// <summary>A simplified intersection of planes along the axes has at most one plane for each side.</summary>
    private Amount? VolumeOfBox(Formula formula)
    {
        var sides = formula.Conjuncts().OfType<Formula.Literal>().Select(side => (side.Sign, Plane: model.Surfaces[side.Surface])).ToList();
        if (sides.Count < formula.Conjuncts().Length || sides.Exists(side => side.Plane.NormalAxis is null))
        {
            return null;
        }

        return sides.Count < 6 ? Amount.Unbounded : Amount.Exactly(sides.GroupBy(side => side.Plane.NormalAxis)
            .Aggregate(Rational.One, (product, pair) => product * (pair.First().Plane.Level - pair.Last().Plane.Level).Abs()));
    }
}
