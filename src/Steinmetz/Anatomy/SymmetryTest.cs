using Steinmetz.Algebra;
using Steinmetz.Flint;
using Steinmetz.Geometry;
using Steinmetz.Sweeping;
using Steinmetz.Work;

namespace Steinmetz.Anatomy;

/// <summary>Decides whether an orthogonal map is a symmetry of a solid whose fixed point is at the origin. Balls refute; exact algebra confirms.</summary>
internal sealed class SymmetryTest
{
    private readonly Region region;
    private readonly Job job;
    private readonly (Polynomial Surface, Ball Size)[] surfaces;
    private readonly (Ball[] Point, Ball Value) fingerprint;
    private readonly List<(Ball[] Point, bool? IsInside)> witnesses = [];

    /// <param name="region">The solid.</param>
    /// <param name="surfaces">Its surfaces that carry a face.</param>
    /// <param name="faces">For each face, its surface's place in that list and a point on it.</param>
    /// <param name="bits">The precision of the maps to be tested.</param>
    /// <param name="job">Runs the exact comparisons.</param>
    public SymmetryTest(Region region, IReadOnlyList<Polynomial> surfaces, IReadOnlyList<(int Surface, Ball[] Point)> faces, int bits, Job job)
    {
        (this.region, this.job) = (region.Normalise(), job);
        this.surfaces = [.. surfaces.Select(surface => (surface, FixedPoint.Size(surface).ToBall(bits)))];
        foreach (var (surface, point) in faces)
        {
            var step = Balls.Scale(Balls.Length(point).Scale(-point[0].Bits / 4), Balls.Unit(Balls.Gradient(surfaces[surface], point)));
            Ball[][] sides = [Exactly(Balls.Add(point, step), bits), Exactly(Balls.Subtract(point, step), bits)];
            witnesses.AddRange(sides.Select(side => (side, Contains(side))));
        }

        fingerprint = (witnesses[0].Point, Fingerprint(witnesses[0].Point));
    }

    /// <summary>True only if the map is certainly not a symmetry.</summary>
    public bool Refutes(Ball[][] matrix)
    {
        job.ThrowIfCancelled();
        return !Fingerprint(Balls.Apply(matrix, fingerprint.Point)).Overlaps(fingerprint.Value)
            || witnesses.Exists(witness => witness.IsInside is { } inside && Contains(Balls.Apply(matrix, witness.Point)) == !inside);
    }

    /// <summary>Whether the solid and its image differ by a set of measure zero.</summary>
    public bool Holds(Polynomial[][] matrix)
    {
        var images = Linear.Apply(matrix, Linear.Position);
        var image = region.Replace(surface =>
        {
            var moved = surface.Compose(images);
            return Region.Xor(Region.Negative(moved.Monic()), Region.Negative(moved.LeadingConstant));
        });

        // Most symmetries just reorder the formula, which needs no geometry to see.
        int[] numbers = [.. image.Surfaces.Select(surface => region.Surfaces.ToList().IndexOf(surface))];
        return Spelling(image.Formula, surface => numbers[surface]) == Spelling(region.Formula, surface => surface)
            || Sweep.Of(Region.Xor(region, image), job).Patches.Count == 0;
    }

    private static Ball[] Exactly(Ball[] point, int bits) => [.. point.Select(coordinate => coordinate.Centre().WithBits(bits))];

    /// <summary>Text that is the same for formulas that differ in the order of their parts, or in which parts of a Xor are negated.</summary>
    private static string Spelling(Formula formula, Func<int, int> number)
    {
        if (formula is not Formula.Compound compound)
        {
            return formula is Formula.Literal literal ? FormattableString.Invariant($"{literal.Sign * (number(literal.Surface) + 2)}") : $"{formula == Formula.True}";
        }

        var negated = compound.Kind == Formula.Connective.Xor ? compound.Parts.Where(part => part is Formula.Literal { Sign: < 0 }).ToHashSet() : [];
        var parts = compound.Parts.Select(part => Spelling(negated.Contains(part) ? part.Not() : part, number)).Order(StringComparer.Ordinal);
        return $"{(negated.Count % 2 == 1 ? "Not" : "")}{compound.Kind}({string.Join(',', parts)})";
    }

    /// <summary>A function of a point that is the same at its image under any map that permutes the surfaces.</summary>
    private Ball Fingerprint(Ball[] point) =>
        surfaces.Aggregate((Ball)1, (product, found) => product * (1 + (found.Surface.Evaluate(point).Pow(2) / found.Size)));

    private bool? Contains(Ball[] point) => region.Formula.Given(surface => region.Surfaces[surface].Evaluate(point).Sign) switch
    {
        var truth when truth == Formula.True => true,
        var truth when truth == Formula.False => false,
        _ => null,
    };
}
