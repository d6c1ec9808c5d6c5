using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using static Steinmetz.Lanes.ExactSteps;

namespace Steinmetz.Lanes;

/// <summary>Numbers of about 32 digits, each the unevaluated sum of two doubles.</summary>
internal readonly struct DoubleDoubles(Vector512<double> high, Vector512<double> low) : IFloats<DoubleDoubles>
{
    public static int Tier => 1;

    public static int Bits => 104;

    // 16 u² with u = 2^−53; division, the worst of the operations, stays below 15 u².
    public static double Epsilon => 2e-31;

    public Vector512<double> High => high;

    public Vector512<double> Low => low;

    public Vector512<double> Lowest => Vector512<double>.Zero;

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
        return Ordered(product, Vector512.FusedMultiplyAdd(x.High, y.Low, Vector512.FusedMultiplyAdd(x.Low, y.High, error)));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static DoubleDoubles operator /(DoubleDoubles x, DoubleDoubles y)
    {
        var quotient = x.High / y.High;
        var remainder = Vector512.FusedMultiplyAdd(-quotient, y.High, x.High) + Vector512.FusedMultiplyAdd(-quotient, y.Low, x.Low);
        return Ordered(quotient, remainder / y.High);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static DoubleDoubles From(Vector512<double> high, Vector512<double> low, Vector512<double> lowest) => new(high, low);

    public DoubleDoubles Sqrt()
    {
        var root = Vector512.Sqrt(high);
        var step = (Vector512.FusedMultiplyAdd(-root, root, high) + low) / (root + root);
        return Ordered(root, Vector512.AndNot(step, Vector512.IsZero(root)));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static DoubleDoubles Ordered(Vector512<double> larger, Vector512<double> smaller)
    {
        var sum = larger + smaller;
        return new DoubleDoubles(sum, smaller - (sum - larger));
    }
}
