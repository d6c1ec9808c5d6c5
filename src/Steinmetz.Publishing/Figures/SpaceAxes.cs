using System.Numerics;
using Steinmetz.Meshing.Space;
using Steinmetz.Publishing.Figures.Drawings;
using Steinmetz.Publishing.Figures.Viewing;
using Plane = Steinmetz.Publishing.Figures.Cuts.Plane;

namespace Steinmetz.Publishing.Figures;

/// <summary>The positive half axes; or, if the origin is far from the solid, three short arrows beside it that show only their directions.</summary>
internal static class SpaceAxes
{
    private const float ShortArrow = 22;

    /// <summary>The marks, and the tips that still need their letters. An axis that points at the eye is left out.</summary>
    public static (List<Mark> Marks, List<(int Axis, Vector2 Tip, Vector2 Direction)> Tips) Draw(
        Camera camera, DepthMap map, Tracer tracer, Point low, Point high, bool hasHiddenParts)
    {
        var (marks, tips) = (new List<Mark>(), new List<(int, Vector2, Vector2)>());
        var (size, origin) = ((high - low).Reach, camera.Project(default));
        var isNear = Point.Max(default, Point.Max(low, -high)).Reach <= 0.75 * size && Math.Abs(origin.X) + Math.Abs(origin.Y) < 4 * (camera.Width + camera.Height);
        foreach (var axis in Enumerable.Range(0, 3))
        {
            var turned = camera.Turn(Plane.Along(axis));
            var slant = new Vector2((float)turned.X, (float)turned.Y);
            if (slant.Length() < 0.1)
            {
                continue;
            }

            var (from, to) = (new Vector2(-ShortArrow - 8, 0), new Vector2(-ShortArrow - 8, 0) + (ShortArrow * slant));
            if (isNear)
            {
                var end = Clear(camera.Project(Math.Max(high[axis], 0.1 * size) * Plane.Along(axis)), camera.PixelsPerPoint / slant.Length() * turned, map);
                var (seen, hidden) = tracer.Split([[origin, end]]);
                (from, to) = (camera.OnPage(origin), camera.OnPage(end));
                marks.AddRange(new Stroke(hasHiddenParts ? hidden : [], Palette.HiddenAxis), new Stroke(seen, Palette.Axis), Polylines.Head(from, to));
            }
            else
            {
                marks.AddRange(Polylines.Arrow(from, to));
            }

            tips.Add((axis, to + (2.5f * Vector2.Normalize(slant)), slant));
        }

        return (marks, tips);
    }

    /// <summary>Goes on by steps of one typographic point until the last stretch of the arrow is over bare paper.</summary>
    private static Point Clear(Point end, Point step, DepthMap map)
    {
        for (var bare = 0; bare < 22; end += step)
        {
            bare = map.At(end.X, end.Y) is null ? bare + 1 : 0;
        }

        return end;
    }
}
