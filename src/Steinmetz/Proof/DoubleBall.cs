namespace Steinmetz.Proof;

/// <summary>A ball in hardware floating point whose radius, unlike that of a lane, is a proven bound. Overflow leaves no certain sign.</summary>
internal readonly record struct DoubleBall(double Midpoint, double Radius)
{
    /// <summary>2⁻⁵⁰, which is eight roundings to nearest.</summary>
    private const double Rounding = 1.0 / (1L << 50);
    private const double Underflow = 1e-300;

    /// <summary>The sign of every point of the ball, or 0.</summary>
    public int Sign => !double.IsFinite(Midpoint) ? 0 : Midpoint > Radius ? 1 : -Midpoint > Radius ? -1 : 0;

    /// <summary>Encloses a number that lies within <paramref name="radius"/> of one that rounds to <paramref name="nearest"/>.</summary>
    public static DoubleBall Around(double nearest, double radius) => new(nearest, Up(radius + (Rounding * Math.Abs(nearest))));

    /// <summary>Encloses the value of a polynomial, given from the constant term up.</summary>
    public static DoubleBall Horner(ReadOnlySpan<DoubleBall> coefficients, DoubleBall x)
    {
        var (value, radius) = coefficients.IsEmpty ? default : coefficients[^1];
        for (var power = coefficients.Length - 2; power >= 0; power--)
        {
            var product = value * x.Midpoint;
            var carried = (radius * (Math.Abs(x.Midpoint) + x.Radius)) + (Math.Abs(value) * x.Radius) + coefficients[power].Radius;
            value = product + coefficients[power].Midpoint;
            radius = Up(carried + (Rounding * (Math.Abs(product) + Math.Abs(value))));
        }

        return new DoubleBall(value, radius);
    }

    /// <summary>Makes up for the roundings in a radius's own arithmetic, of which there are at most seven in a row.</summary>
    private static double Up(double radius) => (radius * (1 + (2 * Rounding))) + Underflow;
}
