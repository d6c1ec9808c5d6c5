using Steinmetz.Meshing.Space;
using Steinmetz.Meshing.Tiling;
using Steinmetz.Work;

namespace Steinmetz.Meshing.Shaping;

/// <summary>Rows and columns inside a tile, at eased parameters: those of the points on its rim, and more where it bends.</summary>
internal sealed class TileGrid
{
    private readonly Tile tile;
    private readonly Shell shell;
    private readonly LocalSurface surface;
    private readonly Dictionary<double, Tile.Row> slices = [];
    private readonly Dictionary<(double U, double V), (Point Point, Point Normal)> samples = [];
    private readonly List<double> columns;
    private readonly List<double> rows;
    private readonly double leastSag = Sampling.LeastSag;

    public TileGrid(Tile tile, Shell shell, Outline outline, Job job)
    {
        (this.tile, this.shell, surface) = (tile, shell, shell.Surface(tile.Face.Number));
        (columns, rows) = (Start(outline.Bottom.Concat(outline.Top)), Start(outline.Left.Concat(outline.Right)));

        // Each line that closes in on a singular point crosses the whole tile, so that is left to the remesher.
        if (outline.Points.Any(point => surface.Normal(point).IsZero))
        {
            leastSag = Math.Max(leastSag, 1e-3 * outline.Points.Aggregate(Point.Max).DistanceTo(outline.Points.Aggregate(Point.Min)));
        }

        for (var grew = surface.Degree > 1; grew;)
        {
            grew = Halve(columns, rows, Sample, job) | Halve(rows, columns, (v, u) => Sample(u, v), job);
        }

        Points = [.. Rows.Select(v => Columns.Select(u => Sample(u, v).Point).ToArray())];
        slices.Clear();
        samples.Clear();
    }

    /// <summary>By row, then by column.</summary>
    public Point[][] Points { get; }

    public IEnumerable<double> Columns => columns[1..^1];

    public IEnumerable<double> Rows => rows[1..^1];

    /// <summary>Halves each step that is too coarse on any of the inner lines across it.</summary>
    private bool Halve(List<double> steps, List<double> lines, Func<double, double, (Point Point, Point Normal)> sample, Job job)
    {
        var before = steps.Count;
        for (var index = 1; index < steps.Count; index++)
        {
            job.ThrowIfCancelled();
            var (from, to) = (steps[index - 1], steps[index]);
            if (to - from > Sampling.LeastStep && lines.Exists(line => line is > 0 and < 1
                && (sample(from, line), sample(to, line)) is var (first, second) && Sampling.IsCoarse(first.Point, first.Normal, second.Point, second.Normal, leastSag)))
            {
                steps.Insert(index--, (from + to) / 2);
            }
        }

        return steps.Count > before;
    }

    /// <summary>The rim's parameters, less those that nearly repeat another.</summary>
    private List<double> Start(IEnumerable<(double At, Vertex Vertex)> rim)
    {
        List<double> steps = [0];
        foreach (var step in rim.Select(stop => stop.At).Concat(surface.Degree > 2 ? [0.25, 0.5, 0.75] : [0.5]).Order())
        {
            if (step - steps[^1] > Math.Max(Sampling.LeastStep, 0.05 * Math.Min(step, 1 - step)) && 1 - step > Sampling.LeastStep)
            {
                steps.Add(step);
            }
        }

        steps.Add(1);
        return steps;
    }

    private (Point Point, Point Normal) Sample(double u, double v)
    {
        if (!samples.TryGetValue((u, v), out var sample))
        {
            if (!slices.TryGetValue(v, out var slice))
            {
                slices[v] = slice = tile.RowAt(Seam.Ease(v));
            }

            var point = shell.ToLocal(slice.At(Seam.Ease(u)));
            samples[(u, v)] = sample = (point, surface.Normal(point));
        }

        return sample;
    }
}

/// <summary>The vertices round a tile, each with its eased fraction of the way along its rim.</summary>
internal sealed record Outline(
    List<(double At, Vertex Vertex)> Left,
    List<(double At, Vertex Vertex)> Right,
    List<(double At, Vertex Vertex)> Bottom,
    List<(double At, Vertex Vertex)> Top)
{
    public IEnumerable<Point> Points => Left.Concat(Right).Concat(Bottom).Concat(Top).Select(stop => stop.Vertex.Position);
}
