using System.Runtime.Intrinsics;

namespace Steinmetz.Lanes;

/// <summary>Tests on vectors of signs. A mask has all bits set in the lanes where it holds.</summary>
internal static class Masks
{
    public static Vector256<double> IsAbove(this Vector256<double> sign) => Vector256.GreaterThan(sign, Vector256<double>.Zero);

    public static Vector256<double> IsBelow(this Vector256<double> sign) => Vector256.LessThan(sign, Vector256<double>.Zero);

    public static Vector256<double> IsKnown(this Vector256<double> sign) => ~Vector256.Equals(sign, Vector256<double>.Zero);

    public static bool Anywhere(this Vector256<double> mask) => mask.ExtractMostSignificantBits() != 0;

    public static bool Everywhere(this Vector256<double> mask) => !(~mask).Anywhere();

    /// <summary>The value where the mask holds, and NaN elsewhere.</summary>
    public static T OnlyWhere<T>(this T value, Vector256<double> mask)
        where T : struct, ILanes<T> => mask.Everywhere() ? value : T.Select(mask, value, T.From(double.NaN));
}
