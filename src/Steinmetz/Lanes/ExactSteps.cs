using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Steinmetz.Lanes;

/// <summary>A rounded result, with exactly what its rounding lost.</summary>
internal static class ExactSteps
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static (Vector256<double> Sum, Vector256<double> Error) TwoSum(Vector256<double> a, Vector256<double> b)
    {
        var sum = a + b;
        var fromB = sum - a;
        return (sum, (a - (sum - fromB)) + (b - fromB));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static (Vector256<double> Product, Vector256<double> Error) TwoProduct(Vector256<double> a, Vector256<double> b)
    {
        var product = a * b;
        return (product, Vector256.FusedMultiplyAdd(a, b, -product));
    }
}
