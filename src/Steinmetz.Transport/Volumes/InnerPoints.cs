using Steinmetz.Algebra;
using Steinmetz.Flint;
using Steinmetz.Geometry;
using Steinmetz.Measures;
using Steinmetz.Measuring;
using Steinmetz.RootFinding;
using Steinmetz.Sweeping;
using Steinmetz.Transport.Shapes;
using Steinmetz.Work;

namespace Steinmetz.Transport.Volumes;

/// <summary>Finds a point strictly inside a bounded region, however thin, and writes it with the digits that keep it there.</summary>
internal sealed class InnerPoints(SurfaceTable table, TimeSpan? timeLimit, Job job)
{
    private const int FewestDecimals = 3, MostDecimals = 2000;

    /// <summary>The point's image under the map, or null if time runs out.</summary>
    public string[]? Find(Formula formula, Affine toRoot)
    {
        try
        {
            return Background.Run(token => Shortest(formula, toRoot, Candidates(formula, new Job(job.Threads, null, token))), timeLimit, job.Cancellation);
        }
        catch (TimeoutException)
        {
            return null;
        }
    }

    private string[]? Shortest(Formula formula, Affine toRoot, IEnumerable<Vector> candidates)
    {
        var toLocal = toRoot.Inverse();
        if (candidates.Where(candidate => table.Contains(formula, candidate)).Select(toRoot.Apply).FirstOrDefault() is not { } point)
        {
            return null;
        }

        for (var decimals = FewestDecimals; decimals <= MostDecimals; decimals++)
        {
            var rounded = Vector.Of(axis => Decimals.Round(point[axis], decimals));
            if (table.Contains(formula, toLocal.Apply(rounded)))
            {
                return [.. Enumerable.Range(0, 3).Select(axis => Decimals.Write(rounded[axis]))];
            }
        }

        return null;
    }

    /// <summary>The line along y through a patch's sample enters the region, between two of the places where it meets a surface.</summary>
    private IEnumerable<Vector> Candidates(Formula formula, Job work)
    {
        var sweep = Sweep.Of(table.ToRegion(formula), work);
        foreach (var patch in sweep.Patches.OrderByDescending(patch => (patch.Top.Rough - patch.Bottom.Rough).ToDouble()))
        {
            var lines = sweep.Region.Surfaces.Select(surface => surface.At(Axis.X, patch.SampleX).At(Axis.Z, patch.SampleZ).Rename([Axis.X, Axis.Z, Axis.Y]));
            var crossings = RealLine.Roots(lines);
            foreach (var (below, above) in crossings.Zip(crossings.Skip(1)))
            {
                Rational[] point = [patch.SampleX, Samples.Between(below, above, 0), patch.SampleZ];
                yield return Vector.Of(axis => point[Array.IndexOf(sweep.Axes, axis)]);
            }
        }
    }
}
