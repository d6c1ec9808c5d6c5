using Steinmetz.Anatomy;
using Steinmetz.Flint;
using Steinmetz.Geometry;
using Steinmetz.Measuring;
using Steinmetz.Meshing.Space;
using Steinmetz.Publishing.Figures.Drawings;
using Steinmetz.Work;

namespace Steinmetz.Publishing.Figures;

/// <summary>A vertex of a mesh, and the way to the exact vertices of its solid, which are null if they took too long.</summary>
internal sealed record Corner(Point Position, Lazy<List<Algebraic[]>?> Exact)
{
    /// <summary>
    /// Its coordinates: exact where they are known and brief, otherwise marked as rounded. Null if only the mesh has a
    /// vertex here, as where two faces touch.
    /// </summary>
    /// <param name="size">The size of the figure's subject.</param>
    /// <param name="dimensions">2 leaves z out.</param>
    public Lettering? Write(double size, int dimensions)
    {
        double Distance(Algebraic[] point) => Enumerable.Range(0, 3).Max(axis => Math.Abs(point[axis].RealPart(64).ToDouble() - Position[axis]));
        var exact = Exact.Value?.MinBy(Distance) is { } nearest && Distance(nearest) <= 1e-9 * (size + Position.Reach) ? nearest : null;
        return exact is null && Exact.Value is not null ? null : Lettering.Tuple(Enumerable.Range(0, dimensions).Select(axis =>
            exact is null ? Lettering.Approximate(Math.Abs(Position[axis]) < 1e-9 * size ? 0 : Position[axis]) : Lettering.Exact(exact[axis])));
    }
}

/// <summary>Chooses the vertices to label, and labels them.</summary>
internal static class Corners
{
    private const int Few = 6;
    private const int Most = 200;

    /// <summary>Unless asked for more, a figure has at most one label for so many points of its size.</summary>
    private const double RoomForOne = 16;

    /// <summary>Unless asked for, labels are left out if one would be wider than this share of the figure's size.</summary>
    private const double Widest = 0.6;

    /// <summary>The anatomy of surfaces of high degree can take minutes, which labels are not worth.</summary>
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(10);

    public static IEnumerable<Corner> OfSolid(Region region, IEnumerable<Point> positions, Job job)
    {
        var exact = new Lazy<List<Algebraic[]>?>(() => Vertices(region, job));
        return positions.Select(position => new Corner(position, exact));
    }

    public static IEnumerable<Corner> OfSlice(Section section, IEnumerable<Point> positions, Job job)
    {
        Algebraic[] Embed(Algebraic[] point) =>
        [
            .. section.Embedding.Select(coordinate =>
                coordinate.Compose(0, 0, 0).ToAlgebraic() + (coordinate.Derivative(0).ToAlgebraic() * point[0]) + (coordinate.Derivative(1).ToAlgebraic() * point[1])),
        ];
        var exact = new Lazy<List<Algebraic[]>?>(() => Vertices(section.UnitPrism, job)?.Where(point => point[2].IsZero).Select(Embed).ToList());
        return positions.Select(position => new Corner(position, exact));
    }

    /// <summary>One for each place, since pieces share vertices.</summary>
    public static List<(Corner Corner, Lettering Text)> Choose(IEnumerable<Corner> corners, double size, int dimensions, FigureOptions options, Func<Corner, bool> isSeen)
    {
        var (wish, distinct) = (options.Labels == VertexLabels.Auto && options.Explosion > 0 ? VertexLabels.None : options.Labels, new List<Corner>());
        distinct.AddRange(corners.Where(corner => wish != VertexLabels.None && !distinct.Exists(other => (other.Position - corner.Position).Reach <= 1e-9 * size)));
        var chosen = wish == VertexLabels.All || (wish == VertexLabels.Auto && distinct.Count <= Few) ? distinct : distinct.FindAll(corner => isSeen(corner));
        chosen = wish == VertexLabels.Auto && chosen.Count > Math.Max(Few, options.Size / RoomForOne) ? []
            : chosen.Count > Most ? throw new FigureException(FormattableString.Invariant($"there are {chosen.Count} vertices to label, and the limit is {Most}"))
            : chosen;
        List<(Corner Corner, Lettering Text)> labels = [.. from corner in chosen let text = corner.Write(size, dimensions) where text is not null select (corner, text)];
        return wish == VertexLabels.Auto && labels.Exists(label => label.Text.Size.X > Widest * options.Size) ? [] : labels;
    }

    private static List<Algebraic[]>? Vertices(Region region, Job job)
    {
        try
        {
            return [.. Background.Run(token => Boundary.Of(region, new Job(job.Threads, null, token)), Patience, job.Cancellation).Vertices.Select(vertex => vertex.Point)];
        }
        catch (TimeoutException)
        {
            return null;
        }
    }
}
