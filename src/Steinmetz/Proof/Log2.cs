using Steinmetz.Flint;

namespace Steinmetz.Proof;

/// <summary>Bounds on moduli, kept as their logarithms so that they neither overflow nor underflow.</summary>
internal static class Log2
{
    /// <summary>The least modulus in a ball; −∞ if it holds zero.</summary>
    public static double Least(Ball ball) => ball.Sign == 0 ? double.NegativeInfinity : -(1 / ball).Log2Size;

    public static double Sum(double first, double second)
    {
        var (larger, smaller) = (Math.Max(first, second), Math.Min(first, second));
        return double.IsFinite(larger) ? larger + Math.Log2(1 + Math.Pow(2, smaller - larger)) : larger;
    }

    /// <summary>A bound on a polynomial, from bounds on its coefficients and on its variable.</summary>
    public static double Polynomial(double[] coefficients, double variable)
    {
        var sum = double.NegativeInfinity;
        for (var power = coefficients.Length - 1; power >= 0; power--)
        {
            sum = Sum(sum + variable, coefficients[power]);
        }

        return sum;
    }

    /// <summary>Fujiwara's bound 2 max |cₖ / cₙ|^(1 / (n − k)) on all roots, from bounds on c₀ … cₙ₋₁ and a lower bound on cₙ.</summary>
    public static double Roots(IEnumerable<double> lower, int degree, double leading) =>
        1 + lower.Select((size, power) => (size - leading) / (degree - power)).Aggregate(Math.Max);
}
