using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Steinmetz.Lanes;

/// <summary>A rounded result, with exactly what its rounding lost.</summary>
internal static class ExactSteps
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static (Vector512<double> Sum, Vector512<double> Error) TwoSum(Vector512<double> a, Vector512<double> b)
    {
        var sum = a + b;
        var fromB = sum - a;
        return (sum, (a - (sum - fromB)) + (b - fromB));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static (Vector512<double> Product, Vector512<double> Error) TwoProduct(Vector512<double> a, Vector512<double> b)
    {
        var product = a * b;
        return (product, Vector512.FusedMultiplyAdd(a, b, -product));
    }
}
