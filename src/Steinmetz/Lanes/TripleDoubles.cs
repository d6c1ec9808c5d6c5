using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using static Steinmetz.Lanes.ExactSteps;

namespace Steinmetz.Lanes;

/// <summary>Numbers of about 45 digits, each the unevaluated sum of three doubles, each below the last bit of the one before.</summary>
internal readonly struct TripleDoubles(Vector256<double> high, Vector256<double> low, Vector256<double> lowest) : IFloats<TripleDoubles>
{
    public static int Tier => 2;

    public static int Bits => 150;

    // 512 u³ with u = 2^−53. A sum errs by at most 12 u³ and a product by 72 u³; a quotient or root adds a few of those.
    public static double Epsilon => 7.1e-46;

    public Vector256<double> High => high;

    public Vector256<double> Low => low;

    public Vector256<double> Lowest => lowest;

    public static TripleDoubles operator +(TripleDoubles x, TripleDoubles y)
    {
        var (first, firstError) = TwoSum(x.High, y.High);
        var (lows, lowsError) = TwoSum(x.Low, y.Low);
        var (second, secondError) = TwoSum(lows, firstError);
        var third = x.Lowest + y.Lowest + lowsError + secondError;

        // After cancellation any part may be the largest, so it takes two passes to put them in order.
        (second, third) = TwoSum(second, third);
        (first, second) = TwoSum(first, second);
        (second, third) = TwoSum(second, third);
        return Tidy(first, second, third);
    }

    public static TripleDoubles operator *(TripleDoubles x, TripleDoubles y)
    {
        var (first, firstError) = TwoProduct(x.High, y.High);
        var ((left, leftError), (right, rightError)) = (TwoProduct(x.High, y.Low), TwoProduct(x.Low, y.High));
        var (cross, crossError) = TwoSum(left, right);
        var (second, secondError) = TwoSum(cross, firstError);
        var small = Vector256.FusedMultiplyAdd(x.High, y.Lowest, Vector256.FusedMultiplyAdd(x.Low, y.Low, x.Lowest * y.High));
        return Tidy(first, second, small + leftError + rightError + crossError + secondError);
    }

    /// <summary>Long division, one double at a time.</summary>
    public static TripleDoubles operator /(TripleDoubles x, TripleDoubles y)
    {
        var first = x.High / y.High;
        var rest = x + (y * new TripleDoubles(-first, default, default));
        var second = rest.High / y.High;
        return Tidy(first, second, (rest + (y * new TripleDoubles(-second, default, default))).High / y.High);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TripleDoubles From(Vector256<double> high, Vector256<double> low, Vector256<double> lowest) => new(high, low, lowest);

    /// <summary>One Newton step from the root in double-doubles.</summary>
    public TripleDoubles Sqrt()
    {
        var rough = new DoubleDoubles(high, low).Sqrt();
        var rest = this + (new TripleDoubles(rough.High, rough.Low, default) * new TripleDoubles(-rough.High, -rough.Low, default));
        return Tidy(rough.High, rough.Low, Vector256.AndNot(rest.High / (rough.High + rough.High), Vector256.IsZero(rough.High)));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TripleDoubles Tidy(Vector256<double> first, Vector256<double> second, Vector256<double> third)
    {
        var (top, rest) = TwoSum(first, second);
        var (middle, bottom) = TwoSum(rest, third);
        return new TripleDoubles(top, middle, bottom);
    }
}
