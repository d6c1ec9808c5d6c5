using Steinmetz.Flint;

namespace Steinmetz.Quadrature;

/// <summary>
/// Integrates over a <see cref="Domain"/>. On each panel the distance to the singularities fixes the rate of convergence,
/// which gives the size of the rule beforehand; a larger rule must then agree with it. Not thread-safe: it remembers
/// which substitutions failed at each end, and goes on from there the next time.
/// </summary>
/// <param name="rules">The source of rules.</param>
/// <param name="endPowers">For the lower and the upper end, the powers of the substitutions to try before tanh-sinh.</param>
/// <param name="cancellation">Stops the work.</param>
internal sealed class Integrator(RuleBook rules, int[][] endPowers, CancellationToken cancellation)
{
    private const int TriesWithGuessedPower = 3;
    private const int TriesWithSureRule = 8;

    private readonly int[] failures = new int[2];

    /// <summary>The integral with a radius of about 2^log2Tolerance, or null if the integrand's precision is too low.</summary>
    /// <param name="integrand">The function.</param>
    /// <param name="domain">Where to integrate it.</param>
    /// <param name="bound">A proven bound on the function's size, which covers the slivers that are left out.</param>
    /// <param name="log2Tolerance">log₂ of the error allowed.</param>
    public Ball? Integrate(Integrand integrand, Domain domain, Ball bound, double log2Tolerance)
    {
        if (Panels.Plan(domain, log2Tolerance - 4 - bound.Log2Size, cancellation) is not { } panels)
        {
            return null;
        }

        var total = panels.Omitted.IsZero ? panels.Omitted : Ball.From(0, integrand.Bits).Widen(panels.Omitted * bound);
        var log2Share = Math.Floor(log2Tolerance - 1 - Math.Log2(Math.Max(1, panels.Clear.Count)));
        foreach (var panel in panels.Clear)
        {
            var part = panel.End is { } end ? AtEnd(integrand, panel, end, log2Share) : Converge(integrand, panel, 1, TriesWithSureRule, log2Share);
            if (part is not { IsFinite: true })
            {
                return null;
            }

            total += part;
        }

        return total;
    }

    /// <summary>
    /// Gauss–Legendre gains 2 log₂ ρ bits a node on a function that is analytic in the Bernstein ellipse ρ. The largest
    /// ellipse inside a disc is the one whose vertex reaches its rim.
    /// </summary>
    private static double BitsPerNode(Panel panel, int power)
    {
        var vertex = panel.End is null ? panel.Clearance : (2 * Math.Pow(panel.Clearance, 1.0 / power)) - 1;
        return 2 * Math.Acosh(vertex) / Math.Log(2);
    }

    private Ball? AtEnd(Integrand integrand, Panel panel, int end, double log2Tolerance)
    {
        for (; failures[end] < endPowers[end].Length; failures[end]++)
        {
            if (Converge(integrand, panel, endPowers[end][failures[end]], TriesWithGuessedPower, log2Tolerance) is { } part)
            {
                return part;
            }
        }

        return Converge(integrand, panel, RuleBook.AnyPower, TriesWithSureRule, log2Tolerance);
    }

    /// <summary>Null if successive rules do not agree; not finite if rounding hides whether they do.</summary>
    private Ball? Converge(Integrand integrand, Panel panel, int power, int tries, double log2Tolerance)
    {
        var accuracy = Math.Max(integrand.Log2Size + panel.Log2Width - log2Tolerance + 3, 8);

        // The second rule, which is the first that can be accepted, has at least the size that the rate calls for.
        var size = RuleBook.Before(power == RuleBook.AnyPower ? accuracy + 10 : (accuracy / BitsPerNode(panel, power)) + (power / 2.0) + 1);
        var log2Noise = log2Tolerance - 3;
        Ball? coarse = null;
        for (var step = 0; step <= tries; step++, size = RuleBook.Next(size))
        {
            var fine = integrand.Sum(panel, rules.Get(power, size, integrand.Bits), log2Noise);
            if (!(fine.Log2Radius <= log2Noise + 1))
            {
                return Ball.Unknown(integrand.Bits);
            }

            // The finer rule's error is below the difference, which is at most a quarter of what is reported.
            if (coarse is not null && fine.Log2Apart(coarse) <= log2Tolerance - 2)
            {
                return fine.WidenByPowerOfTwo((long)log2Tolerance);
            }

            coarse = fine;
        }

        return null;
    }
}
