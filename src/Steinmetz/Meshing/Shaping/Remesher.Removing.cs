namespace Steinmetz.Meshing.Shaping;

internal sealed partial class Remesher
{
    /// <summary>Sides shorter than this come from critical heights that nearly coincide; their directions are rounding noise.</summary>
    private const double Negligible = 1e-10;

    private readonly List<Vertex> targets = [];

    private int RemoveNeedless()
    {
        var removed = 0;
        foreach (var vertex in fabric.Vertices())
        {
            job.ThrowIfCancelled();
            removed += TryRemove(vertex, eagerly: false) ? 1 : 0;
        }

        return removed;
    }

    /// <summary>Whether merging two vertices keeps the topology: they have no neighbour in common but across their own triangles.</summary>
    private static bool CanMerge(Vertex vertex, Vertex target)
    {
        foreach (var triangle in vertex.Fan)
        {
            var (next, last) = (triangle.After(vertex), triangle.Before(vertex));
            if (next != target && last != target && next.IsJoinedTo(target)
                && (!vertex.Fan.Exists(other => other.Has(target) && other.Has(next)) || target.Fan.Exists(other => other.Has(next) && other.Has(last))))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Merges a vertex into the nearest neighbour that can take it. Unless eager, only short sides are tried.</summary>
    private bool TryRemove(Vertex vertex, bool eagerly)
    {
        if (vertex.Freedom == Freedom.Fixed)
        {
            return false;
        }

        targets.Clear();
        foreach (var triangle in vertex.Fan)
        {
            var next = triangle.After(vertex);
            if ((vertex.Freedom == Freedom.Free || fabric.StretchOf(vertex, next) is not null)
                && (eagerly || gauge.Excess(vertex, next, triangle.Sheet) < 0.25) && !targets.Contains(next))
            {
                targets.Add(next);
            }
        }

        if (targets.Count == 0)
        {
            return false;
        }

        targets.Sort((first, second) => first.Position.DistanceTo(vertex.Position).CompareTo(second.Position.DistanceTo(vertex.Position)));
        var before = Judge(vertex);
        return targets.Exists(target => IsHarmless(vertex, target, before) && CanMerge(vertex, target) && TryMerge(vertex, target));
    }

    private bool IsHarmless(Vertex vertex, Vertex target, (double Skew, double Excess, double Shape) before)
    {
        if (vertex.Position.DistanceTo(target.Position) < Negligible)
        {
            return true;
        }

        var skew = 0.0;
        foreach (var triangle in vertex.Fan)
        {
            var (next, last, sheet) = (triangle.After(vertex), triangle.Before(vertex), triangle.Sheet);
            if (next == target || last == target)
            {
                continue;
            }

            // Next to a sliver or a fold, a side that is somewhat too long is the lesser evil: it can be split again.
            var mostExcess = before.Skew > 0 || before.Shape < 0.1 ? Math.Max(2, 1.1 * before.Excess) : 1;
            if (Math.Max(gauge.Excess(target, next, sheet), gauge.Excess(target, last, sheet)) > mostExcess
                || (skew += Gauge.Skew(target, next, last, sheet)) > before.Skew
                || (before.Skew == 0 && Gauge.Shape(target, next, last, sheet) < Math.Min(sheet.IsFlat ? 0.01 : 0.3, before.Shape)))
            {
                return false;
            }
        }

        return true;
    }

    private bool TryMerge(Vertex vertex, Vertex target)
    {
        if (fabric.StretchOf(vertex, target) is { } near)
        {
            var beyond = vertex.Fan.Select(triangle => triangle.After(vertex)).First(other => other != target && fabric.StretchOf(vertex, other) is not null);
            var far = fabric.StretchOf(vertex, beyond)!;
            var joined = new Stretch(near.Chain, target, near.ParameterOf(target), beyond, far.ParameterOf(beyond));
            if (fabric.StretchOf(target, beyond) is not null || (vertex.Position.DistanceTo(target.Position) >= Negligible && gauge.Excess(joined) > 1))
            {
                return false;
            }

            fabric.Remove(near);
            fabric.Remove(far);
            fabric.Add(joined);
        }

        foreach (var triangle in vertex.Fan.ToArray())
        {
            fabric.Remove(triangle);
            if (!triangle.Has(target))
            {
                fabric.Add(triangle.With(vertex, target));
            }
        }

        return true;
    }
}
