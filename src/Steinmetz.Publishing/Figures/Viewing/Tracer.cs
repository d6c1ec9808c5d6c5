using System.Numerics;
using Steinmetz.Meshing.Space;
using Steinmetz.Publishing.Figures.Drawings;

namespace Steinmetz.Publishing.Figures.Viewing;

/// <summary>Cuts curves into the stretches that are seen and those that are hidden, and puts them on the page.</summary>
internal sealed class Tracer(Camera camera, DepthMap map)
{
    /// <summary>In pixels. A shorter stretch comes from passing close by a rim, and goes with the stretch beside it.</summary>
    private const int Flicker = 8;

    private const int Cell = 2;

    private readonly HashSet<(int, int)> drawn = [];

    /// <summary>Dashes are left out where an earlier call, or this one, has a line: two rows of dashes would look like one unbroken.</summary>
    public (List<Vector2[]> Seen, List<Vector2[]> Hidden) Split(IEnumerable<Point[]> curves)
    {
        var stretches = curves.SelectMany(curve => Stretches(curve, map.Shows)).ToLookup(stretch => stretch.Holds, stretch => stretch.Points);
        drawn.UnionWith(stretches[true].SelectMany(points => points).SelectMany(CellsRound));
        var hidden = new List<Vector2[]>();
        foreach (var points in stretches[false].Where(points => points.Count(point => drawn.Contains(CellOf(point))) < 0.9 * points.Count))
        {
            hidden.Add(OnPage(points));
            drawn.UnionWith(points.SelectMany(CellsRound));
        }

        return ([.. stretches[true].Select(OnPage)], hidden);
    }

    public List<Vector2[]> Where(IEnumerable<Point[]> curves, Func<Point, bool> test) =>
        [.. curves.SelectMany(curve => Stretches(curve, test)).Where(stretch => stretch.Holds).Select(stretch => OnPage(stretch.Points))];

    private static (int, int) CellOf(Point point) => ((int)Math.Floor(point.X / Cell), (int)Math.Floor(point.Y / Cell));

    private static IEnumerable<(int, int)> CellsRound(Point point) =>
        Enumerable.Range(0, 4).Select(corner => CellOf(point + new Point((corner % 2) - 0.5, (corner / 2) - 0.5, 0)));

    private static List<(bool Holds, List<Point> Points)> Stretches(Point[] curve, Func<Point, bool> test)
    {
        List<Point> points = [curve[0], .. curve.Zip(curve.Skip(1), Steps).SelectMany(steps => steps)];
        var holds = points.ConvertAll(point => test(point));
        var stretches = new List<(bool Holds, List<Point> Points)>();
        var (start, current) = (0, holds[Math.Min(Flicker, holds.Count / 2)]);
        for (var index = Flicker; index + Flicker < points.Count; index++)
        {
            if (holds[index] != current && holds.IndexOf(current, index, Flicker) < 0)
            {
                stretches.Add((current, points[start..(index + 1)]));
                (start, current) = (index, !current);
            }
        }

        stretches.Add((current, points[start..]));
        return stretches;
    }

    private static IEnumerable<Point> Steps(Point from, Point to)
    {
        var count = 1 + (int)double.Hypot(to.X - from.X, to.Y - from.Y);
        return Enumerable.Range(1, count).Select(step => from + ((double)step / count * (to - from)));
    }

    private Vector2[] OnPage(List<Point> points) => Polylines.Simplify(points.ConvertAll(camera.OnPage), 0.04f);
}
