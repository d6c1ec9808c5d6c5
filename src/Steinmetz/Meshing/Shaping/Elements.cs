using Steinmetz.Meshing.Space;

namespace Steinmetz.Meshing.Shaping;

/// <summary>A surface together with the side of it that is outside.</summary>
internal sealed class Sheet(int number, LocalSurface surface, int gradientSign)
{
    public int Number => number;

    public LocalSurface Surface => surface;

    public bool IsFlat => surface.Degree == 1;

    /// <summary>The outward unit normal, or zero where there is none.</summary>
    public Point Normal(Point point) => gradientSign * surface.Normal(point);

    /// <summary>How far a nearby point is outside.</summary>
    public double Height(Point point) => gradientSign * surface.Height(point);
}

/// <summary>How far a vertex may be changed.</summary>
internal enum Freedom
{
    /// <summary>Inside a face: it may move or go.</summary>
    Free,

    /// <summary>On an edge of the solid: it may go if its neighbours on that edge are joined.</summary>
    OnChain,

    /// <summary>It stays.</summary>
    Fixed,
}

/// <summary>A vertex of a mesh in the making, in its shell's coordinates.</summary>
internal sealed class Vertex(int id, Point position, Freedom freedom)
{
    private (Sheet? Sheet, Point Normal) latest;
    private (Sheet? Sheet, Point Normal) earlier;

    public int Id => id;

    public Point Position { get; private set; } = position;

    public Freedom Freedom { get; set; } = freedom;

    /// <summary>The position in the user's coordinates, where it is known better than from <see cref="Position"/>.</summary>
    public Point? Exact { get; set; }

    /// <summary>Whether it is a vertex of the solid.</summary>
    public bool IsCorner { get; set; }

    /// <summary>The triangles that it belongs to; none once it is gone.</summary>
    public List<Triangle> Fan { get; } = new(8);

    public Point Normal(Sheet sheet)
    {
        if (latest.Sheet == sheet)
        {
            return latest.Normal;
        }

        if (earlier.Sheet != sheet)
        {
            (earlier, latest) = (latest, (sheet, sheet.Normal(Position)));
            return latest.Normal;
        }

        return earlier.Normal;
    }

    public void MoveTo(Point position) => (Position, latest, earlier) = (position, default, default);

    public bool IsJoinedTo(Vertex other)
    {
        foreach (var triangle in Fan)
        {
            if (triangle.Has(other))
            {
                return true;
            }
        }

        return false;
    }
}

/// <summary>Three vertices, anticlockwise from outside.</summary>
internal sealed class Triangle(Vertex a, Vertex b, Vertex c, Sheet sheet)
{
    public readonly Vertex A = a;
    public readonly Vertex B = b;
    public readonly Vertex C = c;
    public readonly Sheet Sheet = sheet;

    public bool IsGone { get; set; }

    public Point Across => Point.Across(A.Position, B.Position, C.Position);

    public Point Centre => (A.Position + B.Position + C.Position) / 3;

    public (Vertex From, Vertex To)[] Sides => [(A, B), (B, C), (C, A)];

    public (Vertex From, Vertex To) LongestSide => Sides.MaxBy(side => side.From.Position.DistanceTo(side.To.Position));

    public bool Has(Vertex vertex) => A == vertex || B == vertex || C == vertex;

    public Vertex After(Vertex vertex) => vertex == A ? B : vertex == B ? C : A;

    public Vertex Before(Vertex vertex) => vertex == A ? C : vertex == B ? A : B;

    public Vertex Opposite(Vertex first, Vertex second) => After(first) == second ? Before(first) : After(first);

    public Triangle With(Vertex old, Vertex replacement) => new(replacement, After(old), Before(old), Sheet);
}
