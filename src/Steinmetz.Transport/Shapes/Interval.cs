using Steinmetz.Flint;

namespace Steinmetz.Transport.Shapes;

/// <summary>A closed interval whose ends may be infinite. Arithmetic rounds outwards; an end that is NaN proves nothing.</summary>
internal readonly record struct Interval(double Low, double High)
{
    private const double Rounding = 1.0 / (1L << 51);
    private const double Underflow = 1e-290;

    public static Interval All => new(double.NegativeInfinity, double.PositiveInfinity);

    public bool IsEmpty => Low > High;

    public bool IsFinite => double.IsFinite(Width);

    public double Width => High - Low;

    /// <summary>The midpoint, or some point if there is none.</summary>
    public double Middle => IsFinite ? (Low + High) / 2 : double.IsFinite(Low) ? Low + 1 : double.IsFinite(High) ? High - 1 : 0;

    public double Size => Math.Max(Math.Abs(Low), Math.Abs(High));

    /// <summary>The sign of every number in the interval, or 0.</summary>
    public int Sign => Low > 0 ? 1 : High < 0 ? -1 : 0;

    public static implicit operator Interval(double value) => new(value, value);

    public static Interval operator -(Interval x) => new(-x.High, -x.Low);

    public static Interval operator +(Interval x, Interval y) => Outward(x.Low + y.Low, x.High + y.High);

    public static Interval operator -(Interval x, Interval y) => Outward(x.Low - y.High, x.High - y.Low);

    public static Interval operator *(Interval x, Interval y)
    {
        var (p, q, r, s) = (Times(x.Low, y.Low), Times(x.Low, y.High), Times(x.High, y.Low), Times(x.High, y.High));
        return Outward(Math.Min(Math.Min(p, q), Math.Min(r, s)), Math.Max(Math.Max(p, q), Math.Max(r, s)));
    }

    public static Interval operator /(Interval x, Interval y) => y.Sign == 0 ? All : x * Outward(1 / y.High, 1 / y.Low);

    public static Interval Of(Rational value) => value.IsZero ? 0 : value.ToDouble() is var near ? Outward(near, near) : All;

    public Interval Squared()
    {
        var least = Low > 0 ? Low : High < 0 ? High : 0;
        return Outward(least * least, Size * Size);
    }

    public Interval Sqrt() => Outward(Math.Sqrt(Math.Max(Low, 0)), Math.Sqrt(Math.Max(High, 0)));

    public Interval Meet(Interval other) => new(other.Low > Low ? other.Low : Low, other.High < High ? other.High : High);

    public Interval Hull(Interval other) => new(Math.Min(Low, other.Low), Math.Max(High, other.High));

    public bool Contains(Interval other) => Low <= other.Low && other.High <= High;

    private static double Times(double x, double y) => x == 0 || y == 0 ? 0 : x * y;

    private static Interval Outward(double low, double high) =>
        new(low - ((Math.Abs(low) * Rounding) + Underflow), high + ((Math.Abs(high) * Rounding) + Underflow));
}
