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

    /// <summary>The parts of a line that are outside a box.</summary>
    public static IEnumerable<Vector2[]> Outside(Vector2[] line, Vector2 low, Vector2 high)
    {
        List<Vector2> part = [line[0]];
        foreach (var (from, to) in line.Zip(line.Skip(1)))
        {
            // The shares of the step at which it passes each pair of sides; infinite if it runs along them.
            var (one, other) = ((low - from) / (to - from), (high - from) / (to - from));
            var (entries, exits) = (Vector2.Min(one, other), Vector2.Max(one, other));
            var (enters, leaves) = (Math.Max(0, Math.Max(entries.X, entries.Y)), Math.Min(1, Math.Min(exits.X, exits.Y)));
            if (enters < leaves)
            {
                if (enters > 0)
                {
                    yield return [.. part, Vector2.Lerp(from, to, enters)];
                }

                part = leaves < 1 ? [Vector2.Lerp(from, to, leaves)] : [];
            }

            part.Add(to);
        }

        if (part.Count > 1)
        {
            yield return [.. part];
        }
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
