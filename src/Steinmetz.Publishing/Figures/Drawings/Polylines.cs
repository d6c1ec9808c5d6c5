using System.Numerics;

namespace Steinmetz.Publishing.Figures.Drawings;

internal static class Polylines
{
    /// <summary>Douglas and Peucker's method: keeps both ends, and enough points between to stay within the tolerance.</summary>
    public static Vector2[] Simplify(IReadOnlyList<Vector2> line, float tolerance)
    {
        List<Vector2> kept = [line[0]];
        var ends = new Stack<int>([line.Count - 1]);
        for (var start = 0; ends.TryPeek(out var end);)
        {
            var (farthest, most) = (-1, tolerance);
            for (var index = start + 1; index < end; index++)
            {
                var distance = Distance(line[index], line[start], line[end]);
                (farthest, most) = distance > most ? (index, distance) : (farthest, most);
            }

            if (farthest >= 0)
            {
                ends.Push(farthest);
            }
            else
            {
                start = ends.Pop();
                kept.Add(line[start]);
            }
        }

        return [.. kept];
    }

    /// <summary>A line with a head at its end.</summary>
    public static Mark[] Arrow(Vector2 from, Vector2 to) => [new Stroke([[from, to]], Palette.Axis), Head(from, to)];

    public static Fill Head(Vector2 from, Vector2 to)
    {
        var along = Vector2.Normalize(to - from);
        var across = new Vector2(-along.Y, along.X);
        return new Fill([[to + (3 * along), to - (2.5f * along) + (1.8f * across), to - (1.2f * along), to - (2.5f * along) - (1.8f * across)]], Palette.Axis.Colour);
    }

    private static float Distance(Vector2 point, Vector2 from, Vector2 to)
    {
        var along = to - from;
        var share = along == Vector2.Zero ? 0 : Math.Clamp(Vector2.Dot(point - from, along) / along.LengthSquared(), 0, 1);
        return Vector2.Distance(point, from + (share * along));
    }
}
