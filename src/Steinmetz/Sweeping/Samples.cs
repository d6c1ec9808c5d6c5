using Steinmetz.Algebra;
using Steinmetz.Flint;

namespace Steinmetz.Sweeping;

/// <summary>Short binary fractions inside gaps. They avoid the middle, where symmetric solids have their coincidences.</summary>
internal static class Samples
{
    /// <summary>The bits by which a sample's grid is finer than its gap: few for a height, whose length all later algebra pays for.</summary>
    public const int CoarseGrid = 8, FineGrid = 20;

    /// <summary>A point strictly between two disjoint balls; each attempt gives another.</summary>
    public static Rational Between(Ball low, Ball high, int attempt)
    {
        if (attempt == 0 && TryBetween(Interval.From(low), Interval.From(high), CoarseGrid, attempt) is { } quick)
        {
            return Rational.FromDouble(quick);
        }

        var (from, to) = (low.Upper, high.Lower);
        var point = from + ((to - from) * new Rational((long)(Fraction(attempt) * (1 << 20))).Scale(-20));
        var grid = (long)Math.Floor(Ball.From(to - from, 64).Log2Size) - CoarseGrid - (2 * attempt);
        return new Rational(point.Scale(-grid).Floor()).Scale(grid);
    }

    /// <summary>The same as an exact ball, far cheaper but not short. Null if the precision leaves no room.</summary>
    public static Ball? TryBetween(Ball low, Ball high, int attempt)
    {
        var point = (low + ((high - low) * Ball.FromDouble(Fraction(attempt), 64))).Centre();
        return point - low is { Sign: > 0, AccurateBits: >= 16 } && high - point is { Sign: > 0, AccurateBits: >= 16 } ? point : null;
    }

    /// <summary>The same in doubles. Null if they leave no room.</summary>
    public static double? TryBetween(Interval low, Interval high, int gridBits, int attempt)
    {
        var (from, to) = (low.High, high.Low);
        var blur = low.Radius + high.Radius + Math.ScaleB(Math.Abs(from) + Math.Abs(to), -52) + 1e-200;
        if (!(to - from > Math.ScaleB(blur, 20)) || !double.IsFinite(to - from))
        {
            return null;
        }

        var grid = Math.ILogB(to - from) - gridBits;
        return Math.ScaleB(Math.Floor(Math.ScaleB(from + ((to - from) * Fraction(attempt)), -grid)), grid);
    }

    public static Rational Between(RealAlgebraic low, RealAlgebraic high, int attempt)
    {
        var (from, to) = Separate(low, high);
        return Between(from, to, attempt);
    }

    /// <summary>Enclosures of two distinct numbers that are tight against the gap between them.</summary>
    public static (Ball Low, Ball High) Separate(RealAlgebraic low, RealAlgebraic high)
    {
        var (from, to) = (low.Rough, high.Rough);
        for (var bits = 128; (to - from).AccurateBits < 16; bits *= 2)
        {
            (from, to) = (low.ToBall(bits), high.ToBall(bits));
        }

        return (from, to);
    }

    /// <summary>A point past a ball on one side, by about 2^log2Factor times its size or 1, whichever is more.</summary>
    public static Rational Beyond(Ball edge, int side, int log2Factor, int attempt)
    {
        var step = Ball.From(side, edge.Bits).Scale((long)Math.Ceiling(Math.Max(0, edge.Log2Size)) + log2Factor + 1);
        return side > 0 ? Between(step, step.Scale(1), attempt) : Between(step.Scale(1), step, attempt);
    }

    private static double Fraction(int attempt)
    {
        const double GoldenRatio = 0.6180339887498949;
        return 0.35 + (0.3 * (GoldenRatio * (attempt + 1) % 1));
    }
}
