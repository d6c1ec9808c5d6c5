using System.Runtime.Intrinsics;

namespace Steinmetz.Lanes;

/// <summary>Tests on vectors of signs. A mask has all bits set in the lanes where it holds.</summary>
internal static class Masks
{
    public static Vector512<double> IsAbove(this Vector512<double> sign) => Vector512.GreaterThan(sign, Vector512<double>.Zero);

    public static Vector512<double> IsBelow(this Vector512<double> sign) => Vector512.LessThan(sign, Vector512<double>.Zero);

    public static Vector512<double> IsKnown(this Vector512<double> sign) => ~Vector512.Equals(sign, Vector512<double>.Zero);

    public static bool Anywhere(this Vector512<double> mask) => mask.ExtractMostSignificantBits() != 0;

    public static bool Everywhere(this Vector512<double> mask) => !(~mask).Anywhere();

    /// <summary>The value where the mask holds, and NaN elsewhere.</summary>
    public static T OnlyWhere<T>(this T value, Vector512<double> mask)
        where T : struct, ILanes<T> => mask.Everywhere() ? value : T.Select(mask, value, T.From(double.NaN));
}
