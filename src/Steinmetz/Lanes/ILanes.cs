using System.Runtime.Intrinsics;
using Steinmetz.Flint;

namespace Steinmetz.Lanes;

/// <summary>
/// The arithmetic that the kernels are written over: several numbers at once, each a midpoint with a radius that carries
/// its rounding error. A lane that fails becomes NaN. Decisions are taken on vectors of doubles, one entry for each lane.
/// </summary>
internal interface ILanes<T>
    where T : struct, ILanes<T>
{
    /// <summary>0 for doubles, 1 for double-doubles, 2 for triple-doubles, 3 for Arb.</summary>
    static abstract int Tier { get; }

    static abstract int Bits { get; }

    static abstract T Pi { get; }

    /// <summary>1 or −1 where the whole ball has that sign, otherwise 0.</summary>
    Vector256<double> Sign { get; }

    /// <summary>The sign of the midpoint, and 0 for NaN.</summary>
    Vector256<double> MidpointSign { get; }

    static abstract T operator -(T x);

    static abstract T operator +(T x, T y);

    static abstract T operator -(T x, T y);

    static abstract T operator *(T x, T y);

    static abstract T operator /(T x, T y);

    static abstract T From(double exact);

    static abstract T From(in Constant constant);

    static abstract T From(Lanes<Doubles> narrow);

    static abstract T Select(Vector256<double> mask, T whereSet, T elsewhere);

    /// <summary>The angle of the point (x, y), where x is not negative.</summary>
    static abstract T Angle(T y, T x);

    Lanes<Doubles> Narrow();

    /// <summary>The midpoint, with no radius.</summary>
    T Centre();

    /// <summary>Grows the radius by the largest magnitude in <paramref name="error"/>.</summary>
    T Widen(T error);

    T Abs();

    /// <summary>This times 2^exponent.</summary>
    T Scale(int exponent);

    /// <summary>The root of a number known not to be negative.</summary>
    T Sqrt();

    /// <summary>The root of a positive number.</summary>
    T Root(int order);

    T Log();
}

/// <summary>A ball, ready to be loaded into any tier.</summary>
internal readonly struct Constant
{
    public Constant(Ball ball)
    {
        Ball = ball;
        (High, Low, Lowest, Radius) = ball.ToDoubles();
    }

    public Ball Ball { get; }

    public double High { get; }

    public double Low { get; }

    public double Lowest { get; }

    public double Radius { get; }
}
