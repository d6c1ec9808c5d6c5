using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using static Steinmetz.Lanes.ExactSteps;

namespace Steinmetz.Lanes;

/// <summary>Numbers of about 32 digits, each the unevaluated sum of two doubles.</summary>
internal readonly struct DoubleDoubles(Vector256<double> high, Vector256<double> low) : IFloats<DoubleDoubles>
{
    public static int Tier => 1;

    public static int Bits => 104;

    // 16 u² with u = 2^−53; division, the worst of the operations, stays below 15 u².
    public static double Epsilon => 2e-31;

    public Vector256<double> High => high;

    public Vector256<double> Low => low;

    public Vector256<double> Lowest => Vector256<double>.Zero;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static DoubleDoubles operator +(DoubleDoubles x, DoubleDoubles y)
    {
        var (sum, error) = TwoSum(x.High, y.High);

        // After cancellation the low parts may outweigh the sum, so the cheaper ordered form would not do here.
        var (top, rest) = TwoSum(sum, error + (x.Low + y.Low));
        return new DoubleDoubles(top, rest);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static DoubleDoubles operator *(DoubleDoubles x, DoubleDoubles y)
    {
        var (product, error) = TwoProduct(x.High, y.High);
        return Ordered(product, Vector256.FusedMultiplyAdd(x.High, y.Low, Vector256.FusedMultiplyAdd(x.Low, y.High, error)));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static DoubleDoubles operator /(DoubleDoubles x, DoubleDoubles y)
    {
        var quotient = x.High / y.High;
        var remainder = Vector256.FusedMultiplyAdd(-quotient, y.High, x.High) + Vector256.FusedMultiplyAdd(-quotient, y.Low, x.Low);
        return Ordered(quotient, remainder / y.High);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static DoubleDoubles From(Vector256<double> high, Vector256<double> low, Vector256<double> lowest) => new(high, low);

    public DoubleDoubles Sqrt()
    {
        var root = Vector256.Sqrt(high);
        var step = (Vector256.FusedMultiplyAdd(-root, root, high) + low) / (root + root);
        return Ordered(root, Vector256.AndNot(step, Vector256.IsZero(root)));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static DoubleDoubles Ordered(Vector256<double> larger, Vector256<double> smaller)
    {
        var sum = larger + smaller;
        return new DoubleDoubles(sum, smaller - (sum - larger));
    }
}
