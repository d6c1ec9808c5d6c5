using Steinmetz.Algebra;
using Steinmetz.Flint;
using Steinmetz.Geometry;
using Steinmetz.Work;

namespace Steinmetz.Sweeping;

/// <summary>
/// Decides exactly whether a region is bounded, for the cases that intervals leave open: whiskers, horns and asymptotes.
/// Along each axis in turn, the region is bounded if its slices beyond the last critical heights are empty.
/// </summary>
internal static class Extent
{
    /// <summary>A slice is read this many powers of two past the last critical height, so that its points show the direction of escape.</summary>
    private const int Log2Far = 48;

    /// <summary>A box that holds a normalised region, or null if it has no interior.</summary>
    /// <exception cref="UnboundedRegionException">There is no such box.</exception>
    public static Box? Enclose(Region region, NumberField field, Job job)
    {
        var (low, high) = (new Rational[3], new Rational[3]);
        var flat = false;
        foreach (var axes in AxisChoice.Ranked(region).DistinctBy(axes => axes[Axis.Z]))
        {
            var heights = CriticalHeights(AxisChoice.Permute(region, axes), axes, new Projector(field), job);
            flat |= heights.Distinct().Count() < 2;
            if (!flat)
            {
                (low[axes[Axis.Z]], high[axes[Axis.Z]]) = (heights.Min(height => height.Rough.Lower)!, heights.Max(height => height.Rough.Upper)!);
            }
        }

        return flat ? null : new Box(low, high);
    }

    private static List<RealAlgebraic> CriticalHeights(Region region, int[] axes, Projector projector, Job job)
    {
        // A slice that no face crosses is made of whole lines along y. Cutting the region with a plane gives those a face too.
        var plane = Enumerable.Range(0, int.MaxValue).Select(level => Polynomial.Y - level).First(p => !region.Surfaces.Contains(p));
        var cut = Region.And(Region.Negative(plane), region);
        List<(Region Region, int Surface)> faces =
            [.. region.Surfaces.Index().Where(surface => surface.Item.Degree(Axis.Y) > 0).Select(surface => (region, surface.Index)), (cut, 0)];
        var found = job.Map("Bounding", faces, face => Examine(face.Region, face.Surface, projector, job));
        return found.Select(face => face.Far).FirstOrDefault(far => far is not null) is { } escape
            ? throw new UnboundedRegionException(Direction(escape, axes))
            : [.. found.SelectMany(face => face.Heights)];
    }

    private static (IReadOnlyList<RealAlgebraic> Heights, Arc? Far) Examine(Region region, int surface, Projector projector, Job job)
    {
        var everywhere = new Neighbourhood(region, surface, null);
        var projection = new FaceProjection(region, everywhere, projector, job);
        var reader = new SliceReader(region, projection, everywhere, job);
        Ball outermost = projection.Heights.Select(height => height.Rough).MaxBy(height => height.Log2Size) ?? 0;
        var far = ((int[])[1, -1]).SelectMany(side => reader.Read(attempt => Samples.Beyond(outermost, side, Log2Far, attempt), toInfinity: true));
        return (projection.Heights, far.FirstOrDefault());
    }

    private static double[] Direction(Arc arc, int[] axes)
    {
        Ball[] point = [Ball.From(arc.X, 64), arc.Y, Ball.From(arc.Z, 64)];
        var largest = point.MaxBy(coordinate => coordinate.Log2Size)!.Abs();
        var direction = new double[3];
        foreach (var (axis, coordinate) in point.Index())
        {
            // Adding zero turns −0 into 0.
            direction[axes[axis]] = Math.Round((coordinate / largest).ToDouble(), 4) + 0.0;
        }

        return direction;
    }
}
