using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Steinmetz.Lanes;

/// <summary>
/// Four floating-point numbers. The count is fixed, so that results are the same on every machine. The runtime splits
/// a vector that the hardware lacks, which is slow, so it is the width of AVX2 and not of the rarer AVX-512.
/// </summary>
internal interface IFloats<T>
    where T : struct, IFloats<T>
{
    static abstract int Tier { get; }

    static abstract int Bits { get; }

    /// <summary>Bounds the error of a product, quotient or root against its size, and of a sum against the sizes of its terms.</summary>
    static abstract double Epsilon { get; }

    Vector256<double> High { get; }

    Vector256<double> Low { get; }

    Vector256<double> Lowest { get; }

    static abstract T operator +(T x, T y);

    static abstract T operator *(T x, T y);

    static abstract T operator /(T x, T y);

    /// <summary>The sum of parts that are each below the last bit of the one before. Those that do not fit are dropped.</summary>
    static abstract T From(Vector256<double> high, Vector256<double> low, Vector256<double> lowest);

    T Sqrt();
}

internal readonly struct Doubles(Vector256<double> value) : IFloats<Doubles>
{
    public static int Tier => 0;

    public static int Bits => 53;

    public static double Epsilon => 1.2e-16;

    public Vector256<double> High => value;

    public Vector256<double> Low => Vector256<double>.Zero;

    public Vector256<double> Lowest => Vector256<double>.Zero;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Doubles operator +(Doubles x, Doubles y) => new(x.High + y.High);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Doubles operator *(Doubles x, Doubles y) => new(x.High * y.High);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Doubles operator /(Doubles x, Doubles y) => new(x.High / y.High);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Doubles From(Vector256<double> high, Vector256<double> low, Vector256<double> lowest) => new(high);

    public Doubles Sqrt() => new(Vector256.Sqrt(value));
}
