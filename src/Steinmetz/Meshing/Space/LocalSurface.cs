using Steinmetz.Algebra;

namespace Steinmetz.Meshing.Space;

/// <summary>A surface in doubles, for points within a few units of the origin.</summary>
internal sealed class LocalSurface
{
    /// <summary>Against a largest coefficient of 1, a gradient this small is rounding noise.</summary>
    private const double LeastGradient = 1e-12;

    private readonly (double Coefficient, int X, int Y, int Z)[] terms;

    public LocalSurface(Polynomial surface)
    {
        var exact = surface.BallTerms(64);
        var shift = -(long)exact.Max(term => term.Coefficient.Log2Size);
        terms = [.. exact.Select(term => (term.Coefficient.Scale(shift).ToDouble(), term.Exponents[0], term.Exponents[1], term.Exponents[2]))];
        Degree = surface.TotalDegree;
    }

    public int Degree { get; }

    /// <summary>The unit gradient, or zero at a singular point.</summary>
    public Point Normal(Point point)
    {
        var gradient = Evaluate(point).Gradient;
        return gradient.Length is > LeastGradient and var length ? gradient / length : default;
    }

    /// <summary>The distance from the surface, to first order, with the polynomial's sign.</summary>
    public double Height(Point point)
    {
        var (value, gradient) = Evaluate(point);
        return value / Math.Max(gradient.Length, LeastGradient);
    }

    /// <summary>The point of the surface that Newton's method finds from here, or null if it finds none within reach.</summary>
    public Point? Project(Point start, double reach)
    {
        var point = start;
        for (var step = 0; step < 40; step++)
        {
            var (value, gradient) = Evaluate(point);
            var slope = gradient.Length;
            if (!(slope > LeastGradient))
            {
                return null;
            }

            var distance = value / slope;
            point -= distance / slope * gradient;
            if (Math.Abs(distance) <= (1e-7 * reach) + 1e-15)
            {
                return point.DistanceTo(start) <= reach ? point : null;
            }
        }

        return null;
    }

    private (double Value, Point Gradient) Evaluate(Point point)
    {
        // Powers from the −1st, which is never used with a factor other than zero.
        var stride = Degree + 2;
        Span<double> powers = stackalloc double[3 * stride];
        powers[1] = powers[stride + 1] = powers[(2 * stride) + 1] = 1;
        for (var k = 2; k < stride; k++)
        {
            powers[k] = powers[k - 1] * point.X;
            powers[stride + k] = powers[stride + k - 1] * point.Y;
            powers[(2 * stride) + k] = powers[(2 * stride) + k - 1] * point.Z;
        }

        double value = 0, dx = 0, dy = 0, dz = 0;
        foreach (var (coefficient, i, j, k) in terms)
        {
            double x = powers[i + 1], y = powers[stride + j + 1], z = powers[(2 * stride) + k + 1];
            value += coefficient * x * y * z;
            dx += coefficient * i * powers[i] * y * z;
            dy += coefficient * j * x * powers[stride + j] * z;
            dz += coefficient * k * x * y * powers[(2 * stride) + k];
        }

        return (value, new Point(dx, dy, dz));
    }
}
