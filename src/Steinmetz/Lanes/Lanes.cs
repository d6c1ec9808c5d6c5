using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Steinmetz.Lanes;

/// <summary>Eight balls in hardware floating point. The radii are themselves rounded to nearest, so they estimate and do not prove.</summary>
internal readonly partial struct Lanes<TFloat>(TFloat midpoint, Vector512<double> radius) : ILanes<Lanes<TFloat>>
    where TFloat : struct, IFloats<TFloat>
{
    /// <summary>Covers what underflow loses, in the low parts too.</summary>
    private const double Tiny = 1e-290;

    public readonly TFloat Midpoint = midpoint;
    public readonly Vector512<double> Radius = radius;

    public static int Tier => TFloat.Tier;

    public static int Bits => TFloat.Bits;

    public Vector512<double> Sign => Vector512.GreaterThan(Size, Radius) & Vector512.IsFinite(Size) & UnitWithSign;

    public Vector512<double> MidpointSign => Vector512.GreaterThan(Size, Vector512<double>.Zero) & UnitWithSign;

    private Vector512<double> Size
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Vector512.Abs(Midpoint.High);
    }

    private Vector512<double> UnitWithSign => Vector512.CopySign(Vector512<double>.One, Midpoint.High);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes<TFloat> operator -(Lanes<TFloat> x) => new(TFloat.From(-x.Midpoint.High, -x.Midpoint.Low, -x.Midpoint.Lowest), x.Radius);

    public static Lanes<TFloat> operator +(Lanes<TFloat> x, Lanes<TFloat> y) =>
        new(x.Midpoint + y.Midpoint, Vector512.FusedMultiplyAdd(x.Size + y.Size, Vector512.Create(TFloat.Epsilon), x.Radius + y.Radius));

    public static Lanes<TFloat> operator -(Lanes<TFloat> x, Lanes<TFloat> y) => x + -y;

    public static Lanes<TFloat> operator *(Lanes<TFloat> x, Lanes<TFloat> y)
    {
        var product = x.Midpoint * y.Midpoint;
        return new(product, Vector512.FusedMultiplyAdd(x.Size + x.Radius, y.Radius, Vector512.FusedMultiplyAdd(y.Size, x.Radius, Rounding(product))));
    }

    public static Lanes<TFloat> operator /(Lanes<TFloat> x, Lanes<TFloat> y)
    {
        var quotient = x.Midpoint / y.Midpoint;
        var least = Vector512.Max(y.Size - y.Radius, Vector512<double>.Zero);
        return new(quotient, (Vector512.FusedMultiplyAdd(Vector512.Abs(quotient.High), y.Radius, x.Radius + Vector512.Create(Tiny)) / least) + Rounding(quotient));
    }

    public static Lanes<TFloat> From(double exact) => From(Vector512.Create(exact));

    public static Lanes<TFloat> From(Vector512<double> exact) => new(TFloat.From(exact, default, default), default);

    public static Lanes<TFloat> From(in Constant constant) =>
        From(Vector512.Create(constant.High), Vector512.Create(constant.Low), Vector512.Create(constant.Lowest), Vector512.Create(constant.Radius));

    /// <summary>The parts that do not fit go into the radius.</summary>
    public static Lanes<TFloat> From(Vector512<double> high, Vector512<double> low, Vector512<double> lowest, Vector512<double> radius) => new(
        TFloat.From(high, low, lowest),
        TFloat.Tier switch { 0 => radius + Vector512.Abs(low) + Vector512.Abs(lowest), 1 => radius + Vector512.Abs(lowest), _ => radius });

    public static Lanes<TFloat> From(Lanes<Doubles> narrow) => new(TFloat.From(narrow.Midpoint.High, default, default), narrow.Radius);

    public static Lanes<TFloat> Select(Vector512<double> mask, Lanes<TFloat> whereSet, Lanes<TFloat> elsewhere) => new(
        TFloat.From(
            Vector512.ConditionalSelect(mask, whereSet.Midpoint.High, elsewhere.Midpoint.High),
            Vector512.ConditionalSelect(mask, whereSet.Midpoint.Low, elsewhere.Midpoint.Low),
            Vector512.ConditionalSelect(mask, whereSet.Midpoint.Lowest, elsewhere.Midpoint.Lowest)),
        Vector512.ConditionalSelect(mask, whereSet.Radius, elsewhere.Radius));

    public Lanes<TOther> To<TOther>()
        where TOther : struct, IFloats<TOther> => Lanes<TOther>.From(Midpoint.High, Midpoint.Low, Midpoint.Lowest, Radius);

    public Lanes<Doubles> Narrow() => To<Doubles>();

    public Lanes<TFloat> Centre() => new(Midpoint, default);

    public Lanes<TFloat> Widen(Lanes<TFloat> error) => new(Midpoint, Radius + error.Size + error.Radius);

    public Lanes<TFloat> Abs() => Select(Vector512.IsNegative(Midpoint.High), -this, this);

    public Lanes<TFloat> Scale(int exponent) => Times(Vector512.Create(BitConverter.Int64BitsToDouble((1023L + exponent) << 52)));

    public Lanes<TFloat> Sqrt()
    {
        // For x ≥ 0, |√x − √m| is at most |x − m| / √m and at most √|x − m|.
        var root = Select(Vector512.LessThan(Midpoint.High, Vector512<double>.Zero), default, this).Midpoint.Sqrt();
        var spread = Radius + Vector512.Create(Tiny);
        return new(root, (spread / Vector512.Max(root.High, Vector512.Sqrt(spread))) + Rounding(root));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector512<double> Rounding(TFloat result) =>
        Vector512.FusedMultiplyAdd(Vector512.Abs(result.High), Vector512.Create(TFloat.Epsilon), Vector512.Create(Tiny));

    private Lanes<TFloat> Times(Vector512<double> powerOfTwo) =>
        new(TFloat.From(Midpoint.High * powerOfTwo, Midpoint.Low * powerOfTwo, Midpoint.Lowest * powerOfTwo), Radius * powerOfTwo);
}
