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

    public TileGrid(Tile tile, Shell shell, IEnumerable<double> rimColumns, IEnumerable<double> rimRows, Job job)
    {
        (this.tile, this.shell, surface) = (tile, shell, shell.Surface(tile.Face.Number));
        (columns, rows) = (Start(rimColumns), Start(rimRows));
        for (var grew = surface.Degree > 1; grew;)
        {
            grew = Halve(columns, rows, Sample, job) | Halve(rows, columns, (v, u) => Sample(u, v), job);
        }
    }

    public IEnumerable<double> Columns => columns[1..^1];

    public IEnumerable<double> Rows => rows[1..^1];

    public Point At(double u, double v) => Sample(u, v).Point;

    /// <summary>Halves each step that is too coarse on any of the inner lines across it.</summary>
    private static bool Halve(List<double> steps, List<double> lines, Func<double, double, (Point Point, Point Normal)> sample, Job job)
    {
        var before = steps.Count;
        for (var index = 1; index < steps.Count; index++)
        {
            job.ThrowIfCancelled();
            var (from, to) = (steps[index - 1], steps[index]);
            if (to - from > Sampling.LeastStep && lines.Exists(line => line is > 0 and < 1
                && (sample(from, line), sample(to, line)) is var (first, second) && Sampling.IsCoarse(first.Point, first.Normal, second.Point, second.Normal)))
            {
                steps.Insert(index--, (from + to) / 2);
            }
        }

        return steps.Count > before;
    }

    /// <summary>The rim's parameters, less those that nearly repeat another.</summary>
    private List<double> Start(IEnumerable<double> rim)
    {
        List<double> steps = [0];
        foreach (var step in rim.Concat(surface.Degree > 2 ? [0.25, 0.5, 0.75] : [0.5]).Order())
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
