using System.Numerics;
using Steinmetz.Publishing.Figures.Cuts;
using Steinmetz.Publishing.Figures.Drawings;
using Steinmetz.Work;

namespace Steinmetz.Publishing.Figures.Viewing;

/// <summary>Turns pixels back into paths, by marching squares. The paths' number does not grow with the mesh.</summary>
/// <param name="camera">The grid of pixels.</param>
/// <param name="groups">Each pixel's group, or −1, as on all the rim.</param>
/// <param name="values">Each pixel's value.</param>
internal sealed class Contours(Camera camera, int[] groups, float[] values)
{
    /// <summary>In pixels: enough to straighten a staircase, and less than the line that is drawn over a face's rim.</summary>
    private const float Tolerance = 1.1f;

    /// <summary>
    /// For each group and each whole level that its values reach, the rings round its pixels of at least that value.
    /// Levels ascend, so each region lies on the one before and no seam can show between them.
    /// </summary>
    public IEnumerable<(int Group, int Level, Vector2[][] Rings)> Trace(Job job)
    {
        var lowest = new Dictionary<int, int>();
        for (var pixel = 1; pixel < groups.Length; pixel++)
        {
            if (groups[pixel] >= 0 && (groups[pixel] != groups[pixel - 1] || (int)values[pixel] < (int)values[pixel - 1]))
            {
                lowest[groups[pixel]] = Math.Min((int)values[pixel], lowest.GetValueOrDefault(groups[pixel], int.MaxValue));
            }
        }

        var steps = new Dictionary<(int Group, int Level), List<(int, int)>>();
        for (var pixel = 0; pixel + camera.Width + 1 < groups.Length; pixel++)
        {
            March(pixel, lowest, steps);
        }

        return job.Map("Shading", [.. steps.Keys.Order()], ((int Group, int Level) key) => (key.Group, key.Level, Rings(steps[key], key.Level)));
    }

    /// <summary>The side from a pixel to its right neighbour has twice the pixel's number; that to the one above has one more.</summary>
    private void March(int pixel, Dictionary<int, int> lowest, Dictionary<(int, int), List<(int, int)>> steps)
    {
        ReadOnlySpan<int> corners = [pixel, pixel + 1, pixel + camera.Width + 1, pixel + camera.Width];
        ReadOnlySpan<int> sides = [2 * pixel, (2 * pixel) + 3, 2 * (pixel + camera.Width), (2 * pixel) + 1];
        ReadOnlySpan<int> owners = [groups[corners[0]], groups[corners[1]], groups[corners[2]], groups[corners[3]]];
        Span<int> levels = stackalloc int[4];
        for (var first = 0; first < 4; first++)
        {
            var group = owners[first];
            if (group < 0 || owners.IndexOf(group) < first)
            {
                continue;
            }

            var (least, most) = (int.MaxValue, -1);
            for (var corner = 0; corner < 4; corner++)
            {
                levels[corner] = owners[corner] == group ? (int)values[corners[corner]] : lowest[group] - 1;
                (least, most) = (Math.Min(least, levels[corner]), Math.Max(most, levels[corner]));
            }

            for (var level = least + 1; level <= most; level++)
            {
                Link(levels, sides, level, steps.TryGetValue((group, level), out var found) ? found : steps[(group, level)] = []);
            }
        }
    }

    /// <summary>Going round a square, joins each side that leaves the region to the next that enters it.</summary>
    private static void Link(ReadOnlySpan<int> levels, ReadOnlySpan<int> sides, int level, List<(int, int)> steps)
    {
        for (var leaving = 0; leaving < 4; leaving++)
        {
            if (levels[leaving] >= level && levels[(leaving + 1) % 4] < level)
            {
                var entering = leaving + 1;
                while (levels[(entering + 1) % 4] < level)
                {
                    entering++;
                }

                steps.Add((sides[leaving], sides[entering % 4]));
            }
        }
    }

    private Vector2[][] Rings(List<(int, int)> steps, int level) =>
    [
        .. Chains.Join(steps)
            .Select(ring => Polylines.Simplify(ring.ConvertAll(side => Crossing(side, level)), Tolerance / camera.PixelsPerPoint)[..^1])
            .Where(ring => ring.Length > 2),
    ];

    private Vector2 Crossing(int side, int level)
    {
        var (from, isLevel) = (side / 2, side % 2 == 0);
        var to = from + (isLevel ? 1 : camera.Width);
        var share = groups[from] == groups[to] ? (level - values[from]) / (values[to] - values[from]) : 0.5f;
        var (row, column) = Math.DivRem(from, camera.Width);
        return (new Vector2(column, row) + (share * (isLevel ? Vector2.UnitX : Vector2.UnitY))) / camera.PixelsPerPoint;
    }
}
