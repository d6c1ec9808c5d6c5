using Steinmetz.Anatomy;
using Steinmetz.Flint;
using Steinmetz.Publishing.Solutions.Documents;
using Steinmetz.Working;

namespace Steinmetz.Publishing.Solutions.Sections;

/// <summary>Counts the vertices, edges and faces, and lists them by kind.</summary>
internal static class BoundarySection
{
    private const int MostListed = 24;

    public static Section Of(WorkedSolution solution) => new("boundary", "Vertices, edges and faces", [.. Blocks(solution.Boundary)]);

    public static string NameOf(EdgeKind kind) => kind switch
    {
        EdgeKind.TwistedCubic => "twisted cubic",
        EdgeKind.SingularQuartic => "singular quartic",
        EdgeKind.SmoothQuartic => "smooth quartic",
        EdgeKind.HigherCurve => "curve",
        _ => kind.ToString().ToLowerInvariant(),
    };

    private static IEnumerable<Block> Blocks(Boundary? boundary)
    {
        if (boundary is not var (_, vertices, edges, faces))
        {
            yield return Paragraph.Of($"Time ran out before they were found.");
            yield break;
        }

        yield return Paragraph.Of($"The solid has {Prose.Count(vertices.Count, "vertex", "vertices")}, {Prose.Count(edges.Count, "edge")} and {Prose.Count(faces.Count, "face")}.");
        Prose?[] items = [vertices.Count > 0 ? Vertices(vertices) : null, edges.Count > 0 ? Edges(edges) : null, Faces(faces)];
        yield return new Bullets([.. items.OfType<Prose>()]);
    }

    private static Prose Vertices(IReadOnlyList<Vertex> vertices)
    {
        static Algebraic Abs(Algebraic coordinate) => coordinate.Sign < 0 ? -coordinate : coordinate;
        var points = vertices.Select(vertex => vertex.Point).GroupBy(point => (Abs(point[0]), Abs(point[1]), Abs(point[2]))).SelectMany(Signed).ToList();
        var signs = points.Any(point => point.Text.Split("+-").Length > 2) ? ", with all choices of sign" : "";
        var more = points.Count > MostListed ? "; the JSON output has the rest" : "";
        return Prose.Of($"{(vertices.Count == 1 ? "Vertex" : "Vertices")}: {Prose.List(points.Take(MostListed))}{signs}{more}.");
    }

    /// <summary>Points that differ only in signs, as one if they have every choice of those signs.</summary>
    private static IEnumerable<Maths> Signed(IEnumerable<Algebraic[]> alike)
    {
        var points = alike.ToList();
        bool[] varies = [.. Enumerable.Range(0, 3).Select(axis => points.Exists(point => point[axis].Sign != points[0][axis].Sign))];
        Maths Either(Algebraic coordinate) => Working.Formulas.Spelling.Of(coordinate.Sign < 0 ? -coordinate : coordinate) is var size && size.Terms.Count > 1
            ? Maths.Of($"+-{Typeset.Of(size).Bracketed()}")
            : Maths.Of($"+-{Typeset.Of(size)}");

        return points.Count == 1 << varies.Count(flag => flag)
            ? [Maths.Tuple(points[0].Select((coordinate, axis) => varies[axis] ? Either(coordinate) : Typeset.Of(coordinate)))]
            : points.Select(Typeset.Point);
    }

    private static Prose Edges(IReadOnlyList<Edge> edges)
    {
        var kinds = edges.GroupBy(edge => (edge.Kind, edge.Degree, IsClosed: edge.Ends.Length == 0)).OrderBy(kind => kind.Key).Select(kind =>
        {
            var (count, name) = (kind.Count(), NameOf(kind.Key.Kind));
            var degree = kind.Key.Kind == EdgeKind.HigherCurve ? FormattableString.Invariant($" of degree {kind.Key.Degree}") : "";
            var what = kind.Key switch
            {
                (EdgeKind.Segment, _, _) => Prose.Count(count, "straight segment"),
                (EdgeKind.Circle or EdgeKind.Ellipse, _, true) => Prose.Count(count, name),
                (_, _, true) => Prose.Count(count, "closed loop of a " + name, $"closed loops of {name}s"),
                _ => Prose.Count(count, $"arc of {(kind.Key.Kind == EdgeKind.Ellipse ? "an" : "a")} {name}", $"arcs of {name}s"),
            };
            var meeting = kind.First().Surfaces;
            var where = meeting.Length > 1 && kind.All(edge => edge.Surfaces.SequenceEqual(meeting))
                ? Prose.Of($" where {Prose.List(meeting.Select(SurfacesSection.Name))} meet")
                : null;
            return Prose.Of($"{what}{degree}{where}");
        });
        return Prose.Of($"{(edges.Count == 1 ? "Edge" : "Edges")}: {Prose.List(kinds)}.");
    }

    private static Prose Faces(IReadOnlyList<BoundaryFace> faces)
    {
        var counts = faces.CountBy(face => face.Surface).GroupBy(surface => surface.Value, surface => surface.Key).ToList();
        var shares = counts is [var all] && all.Count() > 3
            ? [Prose.Of($"{all.Key} on each surface")]
            : counts.Select(same => Prose.Of($"{same.Key} on {(same.Count() > 1 ? "each of " : "")}{Prose.List(same.Select(SurfacesSection.Name))}"));
        return Prose.Of($"{(faces.Count == 1 ? "Face" : "Faces")}: {Prose.List(shares)}.");
    }
}
