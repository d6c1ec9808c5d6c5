using Steinmetz.Algebra;
using Steinmetz.Flint;
using Steinmetz.Sweeping;

namespace Steinmetz.Anatomy;

/// <summary>The heights at which patches begin or end, numbered from the lowest, each with its slice.</summary>
internal sealed class Levels
{
    private readonly RealAlgebraic[] heights;
    private readonly Dictionary<RealAlgebraic, int> numbers;
    private readonly Slice[] slices;
    private readonly Dictionary<int, Slice> above = [];

    public Levels(IReadOnlyList<Patch> patches, int bits)
    {
        heights = [.. patches.SelectMany(patch => (RealAlgebraic[])[patch.Bottom, patch.Top]).Distinct().Order()];
        numbers = heights.Index().ToDictionary(height => height.Item, height => height.Index);
        Ball[] values = [.. heights.Select(height => height.ToBall(bits))];
        Ball[] gaps = [.. values.Zip(values.Skip(1), (low, high) => (high - low).Centre())];
        slices = [.. values.Select((z, level) => new Slice(z, gaps.Take(Math.Max(0, level - 1)..(level + 1)).MinBy(gap => gap.Log2Size)!))];
    }

    public Slice this[int level] => slices[level];

    public int Of(RealAlgebraic height) => numbers[height];

    public RealAlgebraic Height(int level) => heights[level];

    /// <summary>A slice in general position between a level and the next.</summary>
    public Slice Above(int level) => above.TryGetValue(level, out var known) ? known : above[level] = Between(level, level + 1, 0.4371);

    /// <summary>The slice a fraction of the way up from one level to another.</summary>
    public Slice Between(int bottom, int top, double fraction)
    {
        var (low, span) = (slices[bottom].Z, slices[top].Z - slices[bottom].Z);
        return new Slice((low + (span * Ball.FromDouble(fraction, low.Bits))).Centre(), span.Centre().Scale(-8));
    }
}
