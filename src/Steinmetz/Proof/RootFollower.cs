using Steinmetz.Algebra;

namespace Steinmetz.Proof;

/// <summary>
/// Follows all real roots of a polynomial from node to node in doubles, and brackets one of them rigorously.
/// Stale or wrong guesses can only make it fail. Not thread-safe.
/// </summary>
/// <param name="index">The place of the wanted root, from 0 at the lowest.</param>
/// <param name="count">The number of real roots.</param>
internal sealed class RootFollower(int index, int count)
{
    private const int MostSteps = 24;

    /// <summary>Where Newton's method starts from: the roots at the last success, unless the caller has better.</summary>
    public double[] Guesses { get; } = new double[count];

    /// <summary>A ball that holds the wanted root, or null.</summary>
    public Interval? Bracket(ReadOnlySpan<Interval> p)
    {
        Span<double> roots = stackalloc double[count];
        for (var place = 0; place < count; place++)
        {
            roots[place] = Newton(p, Guesses[place]);
        }

        var root = roots[index];
        var residual = Interval.Horner(p, new Interval(root, 0));
        var reach = Interval.Around(root, 2 * (Math.Abs(residual.Middle) + residual.Radius) / Math.Abs(Evaluate(p, root).Slope)).Radius;

        // If the sign alternates along ascending fences that make as many gaps as there are roots, each gap holds one.
        var (sign, above) = (p[^1].Sign, double.PositiveInfinity);
        for (var gap = count; gap >= 0; gap--, sign = -sign)
        {
            if (gap != index && gap != index + 1 && (gap == 0 || gap == count))
            {
                continue;
            }

            var fence = gap == index ? root - reach : gap == index + 1 ? root + reach : (roots[gap - 1] + roots[gap]) / 2;
            if (!(fence < above) || sign == 0 || Interval.Horner(p, new Interval(fence, 0)).Sign != sign)
            {
                return null;
            }

            above = fence;
        }

        roots.CopyTo(Guesses);
        return Interval.Around(root, reach);
    }

    private static double Newton(ReadOnlySpan<Interval> p, double x)
    {
        for (var steps = 0; steps < MostSteps; steps++)
        {
            var (value, slope) = Evaluate(p, x);
            var step = value / slope;
            x -= step;
            if (!(Math.Abs(step) > 1e-11 * Math.Abs(x)))
            {
                break;
            }
        }

        return x;
    }

    private static (double Value, double Slope) Evaluate(ReadOnlySpan<Interval> p, double x)
    {
        double value = 0, slope = 0;
        for (var power = p.Length - 1; power >= 0; power--)
        {
            (value, slope) = ((value * x) + p[power].Middle, (slope * x) + value);
        }

        return (value, slope);
    }
}
