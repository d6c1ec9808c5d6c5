using Steinmetz.Meshing.Space;

namespace Steinmetz.Meshing.Shaping;

internal sealed partial class Remesher
{
    /// <summary>Halves the sides that are too long: those on chains first, so that new points fall inside their faces.</summary>
    private int SplitLong()
    {
        var sides = new List<LongSide>();
        void Consider(Vertex from, Vertex to, Sheet sheet)
        {
            var stretch = fabric.StretchOf(from, to);
            if ((stretch is not null || from.Id < to.Id) && (gauge.Excess(from, to, sheet) > 1 || (stretch is not null && gauge.Excess(stretch) > 1)))
            {
                sides.Add(new LongSide(from, to, sheet, from.Position.DistanceTo(to.Position) + (stretch is null ? 0 : 100)));
            }
        }

        foreach (var triangle in fabric.Triangles())
        {
            Consider(triangle.A, triangle.B, triangle.Sheet);
            Consider(triangle.B, triangle.C, triangle.Sheet);
            Consider(triangle.C, triangle.A, triangle.Sheet);
        }

        sides.Sort((first, second) => second.Urgency.CompareTo(first.Urgency));
        return sides.Count(side => side.From.IsJoinedTo(side.To) && Split(side.From, side.To, side.Sheet) is not null);
    }

    /// <summary>The new vertex, or null if the surface could not be found between the two.</summary>
    private Vertex? Split(Vertex from, Vertex to, Sheet sheet)
    {
        job.ThrowIfCancelled();
        if (fabric.TriangleCount > mostTriangles)
        {
            throw MeshException.TooMany(mostTriangles);
        }

        if (fabric.StretchOf(from, to) is { } stretch)
        {
            return Split(stretch);
        }

        // The middle of the cubic that leaves both ends along the surface.
        var (chord, first, second) = (to.Position - from.Position, from.Normal(sheet), to.Normal(sheet));
        var guess = ((from.Position + to.Position) / 2) + (((chord.Dot(second) * second) - (chord.Dot(first) * first)) / 8);
        if (Crowded(from, to, guess) is { } crowded)
        {
            return Split(crowded);
        }

        if (sheet.Surface.Project(guess, 0.3 * chord.Length) is not { } point || sheet.Normal(point).Dot(first + second) < 0)
        {
            return null;
        }

        var middle = fabric.Add(point, Freedom.Free);
        fabric.Insert(middle, from, to);
        return middle;
    }

    private Vertex? Split(Stretch stretch)
    {
        var (first, second) = (stretch.First, stretch.Second);
        var (from, to) = (stretch.ParameterOf(first), stretch.ParameterOf(second));
        var (parameter, point) = stretch.Chain.Halfway(from, to);
        if (parameter == from || parameter == to)
        {
            return null;
        }

        var middle = fabric.Add(point, Freedom.OnChain);
        fabric.Remove(stretch);
        fabric.Add(new Stretch(stretch.Chain, first, from, middle, parameter));
        fabric.Add(new Stretch(stretch.Chain, middle, parameter, second, to));
        fabric.Insert(middle, first, second);
        return middle;
    }

    /// <summary>A longer stretch beside a side that a new point would come too near to. It is split instead, as in Ruppert's algorithm.</summary>
    private Stretch? Crowded(Vertex from, Vertex to, Point point)
    {
        foreach (var triangle in from.Fan)
        {
            if (triangle.Has(to) && triangle.Opposite(from, to) is { Freedom: not Freedom.Free } apex)
            {
                foreach (var end in (ReadOnlySpan<Vertex>)[from, to])
                {
                    if (fabric.StretchOf(end, apex) is { } stretch && (end.Position - point).Dot(apex.Position - point) < 0
                        && end.Position.DistanceTo(apex.Position) > from.Position.DistanceTo(to.Position))
                    {
                        return stretch;
                    }
                }
            }
        }

        return null;
    }

    private sealed record LongSide(Vertex From, Vertex To, Sheet Sheet, double Urgency);
}
