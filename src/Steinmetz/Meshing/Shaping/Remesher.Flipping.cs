namespace Steinmetz.Meshing.Shaping;

internal sealed partial class Remesher
{
    private void FlipAll()
    {
        var pending = new Queue<Triangle>(fabric.Triangles());
        var untouched = pending.Count;
        for (var budget = 20L * untouched; budget > 0 && pending.TryDequeue(out var triangle); budget--)
        {
            job.ThrowIfCancelled();

            // Of the two triangles that were on a side from the start, one is enough to look at it.
            var always = untouched-- <= 0;
            _ = triangle.IsGone
                || ((always || triangle.A.Id < triangle.B.Id) && TryFlip(triangle, triangle.A, pending))
                || ((always || triangle.B.Id < triangle.C.Id) && TryFlip(triangle, triangle.B, pending))
                || ((always || triangle.C.Id < triangle.A.Id) && TryFlip(triangle, triangle.C, pending));
        }
    }

    private void FlipAround(Vertex vertex)
    {
        var pending = new Queue<Triangle>(vertex.Fan);
        for (var budget = 200; budget > 0 && pending.TryDequeue(out var triangle); budget--)
        {
            _ = triangle.IsGone || TryFlip(triangle, triangle.A, pending) || TryFlip(triangle, triangle.B, pending) || TryFlip(triangle, triangle.C, pending);
        }
    }

    /// <summary>Swaps the side that leaves a corner for the other diagonal, if the two triangles then face better or are better shaped.</summary>
    private bool TryFlip(Triangle triangle, Vertex a, Queue<Triangle> changed)
    {
        var (b, c, sheet) = (triangle.After(a), triangle.Before(a), triangle.Sheet);
        if (fabric.StretchOf(a, b) is not null)
        {
            return false;
        }

        var index = 0;
        while (a.Fan[index].Before(a) != b)
        {
            index++;
        }

        var twin = a.Fan[index];
        var d = twin.After(a);
        var skew = Gauge.Skew(triangle) + Gauge.Skew(twin);
        var isBetter = skew > 0
            ? Gauge.Skew(a, d, c, sheet) + Gauge.Skew(b, c, d, sheet) < 0.999 * skew && gauge.Excess(c, d, sheet) <= Math.Max(4, 2 * gauge.Excess(a, b, sheet))
            : Math.Min(Gauge.Shape(a, d, c, sheet), Gauge.Shape(b, c, d, sheet)) > 1.001 * Math.Min(Gauge.Shape(a, b, c, sheet), Gauge.Shape(b, a, d, sheet))
                && Gauge.Skew(a, d, c, sheet) + Gauge.Skew(b, c, d, sheet) == 0
                && gauge.Excess(c, d, sheet) <= Math.Max(1, gauge.Excess(a, b, sheet));
        if (!isBetter || c == d || c.IsJoinedTo(d))
        {
            return false;
        }

        fabric.Remove(triangle);
        fabric.Remove(twin);
        foreach (var flipped in (ReadOnlySpan<Triangle>)[new Triangle(a, d, c, sheet), new Triangle(b, c, d, sheet)])
        {
            fabric.Add(flipped);
            changed.Enqueue(flipped);
        }

        return true;
    }
}
