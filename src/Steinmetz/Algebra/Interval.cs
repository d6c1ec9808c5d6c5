using Steinmetz.Flint;

namespace Steinmetz.Algebra;

/// <summary>A ball in doubles. Every operation encloses the true result; one that overflows has no known sign.</summary>
internal readonly record struct Interval(double Middle, double Radius)
{
    /// <summary>Twice the rounding error of one operation, which leaves room for that of the ends.</summary>
    private const double Epsilon = 2.3e-16;

    /// <summary>Covers the rounding of a radius itself, and with <see cref="Underflow"/> what is too small for a double.</summary>
    private const double Growth = 1 + 2e-15, Underflow = 1e-290;

    /// <summary>The sign of every point, or 0 if that is not known.</summary>
    public int Sign => !double.IsFinite(Middle) ? 0 : Middle > Radius ? 1 : Middle < -Radius ? -1 : 0;

    public double Low => Math.BitDecrement(Middle - Radius);

    public double High => Math.BitIncrement(Middle + Radius);

    public static implicit operator Interval(double exact) => new(exact, 0);

    public static Interval operator -(Interval x) => new(-x.Middle, x.Radius);

    public static Interval operator +(Interval x, Interval y) => Around(x.Middle + y.Middle, x.Radius + y.Radius);

    public static Interval operator -(Interval x, Interval y) => Around(x.Middle - y.Middle, x.Radius + y.Radius);

    public static Interval operator *(Interval x, Interval y) =>
        Around(x.Middle * y.Middle, ((Math.Abs(x.Middle) + x.Radius) * y.Radius) + (Math.Abs(y.Middle) * x.Radius));

    public static Interval operator /(Interval x, Interval y)
    {
        var (quotient, least) = (x.Middle / y.Middle, Math.Abs(y.Middle) - y.Radius);
        return y.Sign == 0 ? double.NaN : Around(quotient, (x.Radius + ((Math.Abs(quotient) + Underflow) * y.Radius) + Underflow) / least);
    }

    public static Interval From(Ball ball) => ball.IsZero ? 0 : Around(ball.ToDouble(), ball.RadiusToDouble());

    /// <summary>Encloses a number that lies within <paramref name="radius"/> of one that rounds to <paramref name="nearest"/>.</summary>
    public static Interval Around(double nearest, double radius) => new(nearest, ((radius + (Math.Abs(nearest) * Epsilon)) * Growth) + Underflow);

    /// <summary>Encloses the value of a polynomial, given from the constant term up.</summary>
    public static Interval Horner(ReadOnlySpan<Interval> coefficients, Interval x)
    {
        var value = coefficients.IsEmpty ? 0 : coefficients[^1];
        for (var power = coefficients.Length - 2; power >= 0; power--)
        {
            value = (value * x) + coefficients[power];
        }

        return value;
    }

    /// <summary>The root of a positive interval: |√x − √m| is at most |x − m| / √m.</summary>
    public Interval Sqrt() => Sign > 0 && Math.Sqrt(Middle) is var root ? Around(root, Radius / root) : double.NaN;

    public Ball ToBall(int bits) => Radius == 0 ? Ball.FromDouble(Middle, bits) : Ball.FromDouble(Middle, bits).Widen(Ball.FromDouble(Radius, bits));
}
