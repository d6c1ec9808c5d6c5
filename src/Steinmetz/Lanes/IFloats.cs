using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Steinmetz.Lanes;

/// <summary>
/// Eight floating-point numbers. The count is fixed, and the runtime splits the vector on narrower hardware, so that
/// results are the same on every machine.
/// </summary>
internal interface IFloats<T>
    where T : struct, IFloats<T>
{
    static abstract int Tier { get; }

    static abstract int Bits { get; }

    /// <summary>Bounds the error of a product, quotient or root against its size, and of a sum against the sizes of its terms.</summary>
    static abstract double Epsilon { get; }

    Vector512<double> High { get; }

    Vector512<double> Low { get; }

    Vector512<double> Lowest { get; }

    static abstract T operator +(T x, T y);

    static abstract T operator *(T x, T y);

    static abstract T operator /(T x, T y);

    /// <summary>The sum of parts that are each below the last bit of the one before. Those that do not fit are dropped.</summary>
    static abstract T From(Vector512<double> high, Vector512<double> low, Vector512<double> lowest);

    T Sqrt();
}

internal readonly struct Doubles(Vector512<double> value) : IFloats<Doubles>
{
    public static int Tier => 0;

    public static int Bits => 53;

    public static double Epsilon => 1.2e-16;

    public Vector512<double> High => value;

    public Vector512<double> Low => Vector512<double>.Zero;

    public Vector512<double> Lowest => Vector512<double>.Zero;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Doubles operator +(Doubles x, Doubles y) => new(x.High + y.High);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Doubles operator *(Doubles x, Doubles y) => new(x.High * y.High);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Doubles operator /(Doubles x, Doubles y) => new(x.High / y.High);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Doubles From(Vector512<double> high, Vector512<double> low, Vector512<double> lowest) => new(high);

    public Doubles Sqrt() => new(Vector512.Sqrt(value));
}
