using Steinmetz.Flint;

namespace Steinmetz.RootFinding;

/// <summary>Real roots in doubles: seeds for the precise ones, and a short cut where all are simple and well apart.</summary>
internal sealed class RoughRoots(double[] coefficients)
{
    public RoughRoots(IEnumerable<Ball> coefficients)
        : this([.. coefficients.Select(coefficient => coefficient.ToDouble())])
    {
    }

    /// <summary>The root of a stretch on which the polynomial is monotonic and changes sign.</summary>
    public double Between(double low, double high, int lowSign)
    {
        var x = (low + high) / 2;
        for (var step = 0; step < 100; step++)
        {
            var (value, slope, size) = At(x);
            if (Math.Abs(value) <= 2e-16 * size)
            {
                break;
            }

            // Newton's method, with a bisection whenever it leaves the bracket and now and then in case it crawls.
            (low, high) = value * lowSign > 0 ? (x, high) : (low, x);
            var next = x - (value / slope);
            if (next == x)
            {
                break;
            }

            x = next > low && next < high && step % 8 != 7 ? next : (low + high) / 2;
        }

        return x;
    }

    /// <summary>The roots, ascending, or null unless the value at every turn stands far above its rounding error.</summary>
    public List<double>? Simple() => Find(mustBeClear: true);

    private List<double>? Find(bool mustBeClear)
    {
        var degree = coefficients.Length - 1;
        var leading = coefficients[degree];
        if (degree == 0 || !double.IsNormal(leading) || !Array.TrueForAll(coefficients, double.IsFinite))
        {
            return degree == 0 ? [] : null;
        }

        var reach = 2 * Enumerable.Range(1, degree).Max(k => Math.Pow(Math.Abs(coefficients[degree - k] / leading), 1.0 / k));
        var turns = new RoughRoots([.. coefficients.Skip(1).Select((coefficient, power) => coefficient * (power + 1))]).Find(mustBeClear: false) ?? [];
        var roots = new List<double>();
        var (from, fromSign) = (-reach, Math.Sign(leading) * (degree % 2 == 0 ? 1 : -1));
        foreach (var turn in turns.Append(reach))
        {
            var (value, _, size) = At(turn);
            if (mustBeClear && !(Math.Abs(value) > 1e-7 * size))
            {
                return null;
            }

            var sign = turn == reach ? Math.Sign(leading) : value < 0 ? -1 : 1;
            if (sign != fromSign)
            {
                roots.Add(Between(from, turn, fromSign));
            }

            (from, fromSign) = (turn, sign);
        }

        return roots;
    }

    private (double Value, double Slope, double Size) At(double x)
    {
        double value = 0, slope = 0, size = 0;
        for (var power = coefficients.Length - 1; power >= 0; power--)
        {
            slope = (slope * x) + value;
            value = (value * x) + coefficients[power];
            size = (size * Math.Abs(x)) + Math.Abs(coefficients[power]);
        }

        return (value, slope, size);
    }
}
