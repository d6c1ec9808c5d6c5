using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Steinmetz.Lanes;

/// <summary>Four balls in hardware floating point. The radii are themselves rounded to nearest, so they estimate and do not prove.</summary>
internal readonly partial struct Lanes<TFloat>(TFloat midpoint, Vector256<double> radius) : ILanes<Lanes<TFloat>>
    where TFloat : struct, IFloats<TFloat>
{
    /// <summary>Covers what underflow loses, in the low parts too.</summary>
    private const double Tiny = 1e-290;

    public readonly TFloat Midpoint = midpoint;
    public readonly Vector256<double> Radius = radius;

    public static int Tier => TFloat.Tier;

    public static int Bits => TFloat.Bits;

    public Vector256<double> Sign => Vector256.GreaterThan(Size, Radius) & Vector256.IsFinite(Size) & UnitWithSign;

    public Vector256<double> MidpointSign => Vector256.GreaterThan(Size, Vector256<double>.Zero) & UnitWithSign;

    private Vector256<double> Size
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Vector256.Abs(Midpoint.High);
    }

    private Vector256<double> UnitWithSign => Vector256.CopySign(Vector256<double>.One, Midpoint.High);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes<TFloat> operator -(Lanes<TFloat> x) => new(TFloat.From(-x.Midpoint.High, -x.Midpoint.Low, -x.Midpoint.Lowest), x.Radius);

    public static Lanes<TFloat> operator +(Lanes<TFloat> x, Lanes<TFloat> y) =>
        new(x.Midpoint + y.Midpoint, Vector256.FusedMultiplyAdd(x.Size + y.Size, Vector256.Create(TFloat.Epsilon), x.Radius + y.Radius));

    public static Lanes<TFloat> operator -(Lanes<TFloat> x, Lanes<TFloat> y) => x + -y;

    public static Lanes<TFloat> operator *(Lanes<TFloat> x, Lanes<TFloat> y)
    {
        var product = x.Midpoint * y.Midpoint;
        return new(product, Vector256.FusedMultiplyAdd(x.Size + x.Radius, y.Radius, Vector256.FusedMultiplyAdd(y.Size, x.Radius, Rounding(product))));
    }

    public static Lanes<TFloat> operator /(Lanes<TFloat> x, Lanes<TFloat> y)
    {
        var quotient = x.Midpoint / y.Midpoint;
        var least = Vector256.Max(y.Size - y.Radius, Vector256<double>.Zero);
        return new(quotient, (Vector256.FusedMultiplyAdd(Vector256.Abs(quotient.High), y.Radius, x.Radius + Vector256.Create(Tiny)) / least) + Rounding(quotient));
    }

    public static Lanes<TFloat> From(double exact) => From(Vector256.Create(exact));

    public static Lanes<TFloat> From(Vector256<double> exact) => new(TFloat.From(exact, default, default), default);

    public static Lanes<TFloat> From(in Constant constant) =>
        From(Vector256.Create(constant.High), Vector256.Create(constant.Low), Vector256.Create(constant.Lowest), Vector256.Create(constant.Radius));

    /// <summary>The parts that do not fit go into the radius.</summary>
    public static Lanes<TFloat> From(Vector256<double> high, Vector256<double> low, Vector256<double> lowest, Vector256<double> radius) => new(
        TFloat.From(high, low, lowest),
        TFloat.Tier switch { 0 => radius + Vector256.Abs(low) + Vector256.Abs(lowest), 1 => radius + Vector256.Abs(lowest), _ => radius });

    public static Lanes<TFloat> From(Lanes<Doubles> narrow) => new(TFloat.From(narrow.Midpoint.High, default, default), narrow.Radius);

    public static Lanes<TFloat> Select(Vector256<double> mask, Lanes<TFloat> whereSet, Lanes<TFloat> elsewhere) => new(
        TFloat.From(
            Vector256.ConditionalSelect(mask, whereSet.Midpoint.High, elsewhere.Midpoint.High),
            Vector256.ConditionalSelect(mask, whereSet.Midpoint.Low, elsewhere.Midpoint.Low),
            Vector256.ConditionalSelect(mask, whereSet.Midpoint.Lowest, elsewhere.Midpoint.Lowest)),
        Vector256.ConditionalSelect(mask, whereSet.Radius, elsewhere.Radius));

    public Lanes<TOther> To<TOther>()
        where TOther : struct, IFloats<TOther> => Lanes<TOther>.From(Midpoint.High, Midpoint.Low, Midpoint.Lowest, Radius);

    public Lanes<Doubles> Narrow() => To<Doubles>();

    public Lanes<TFloat> Centre() => new(Midpoint, default);

    public Lanes<TFloat> Widen(Lanes<TFloat> error) => new(Midpoint, Radius + error.Size + error.Radius);

    public Lanes<TFloat> Abs() => Select(Vector256.IsNegative(Midpoint.High), -this, this);

    public Lanes<TFloat> Scale(int exponent) => Times(Vector256.Create(BitConverter.Int64BitsToDouble((1023L + exponent) << 52)));

    public Lanes<TFloat> Sqrt()
    {
        // For x ≥ 0, |√x − √m| is at most |x − m| / √m and at most √|x − m|.
        var root = Select(Vector256.LessThan(Midpoint.High, Vector256<double>.Zero), default, this).Midpoint.Sqrt();
        var spread = Radius + Vector256.Create(Tiny);
        return new(root, (spread / Vector256.Max(root.High, Vector256.Sqrt(spread))) + Rounding(root));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<double> Rounding(TFloat result) =>
        Vector256.FusedMultiplyAdd(Vector256.Abs(result.High), Vector256.Create(TFloat.Epsilon), Vector256.Create(Tiny));

    private Lanes<TFloat> Times(Vector256<double> powerOfTwo) =>
        new(TFloat.From(Midpoint.High * powerOfTwo, Midpoint.Low * powerOfTwo, Midpoint.Lowest * powerOfTwo), Radius * powerOfTwo);
}
