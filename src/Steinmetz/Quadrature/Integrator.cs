using Steinmetz.Flint;

namespace Steinmetz.Quadrature;

/// <summary>
/// Integrates over a <see cref="Domain"/>. On each panel the distance to the singularities fixes the rate of convergence,
/// which gives the size of the rule beforehand; a larger rule must then agree with it. Not thread-safe.
/// </summary>
/// <param name="rules">The source of rules.</param>
/// <param name="endings">How to treat the lower and the upper end where they are singular.</param>
/// <param name="cancellation">Stops the work.</param>
internal sealed class Integrator(RuleBook rules, Ending[] endings, CancellationToken cancellation)
{
    private const int TriesWithGuessedPower = 3;
    private const int TriesWithSureRule = 8;

    /// <summary>The integral with a radius of about 2^log2Tolerance, or null if the integrand's precision is too low.</summary>
    /// <param name="integrand">The function.</param>
    /// <param name="domain">Where to integrate it.</param>
    /// <param name="bound">A proven bound on the function's size, which covers the slivers that are left out.</param>
    /// <param name="log2Tolerance">log₂ of the error allowed.</param>
    /// <param name="outerStep">
    /// For an inner integral, the step of the outer one. Where the rate is sure, it then takes the one rule of that step,
    /// and leaves the comparison to the outer integral, whose two sums differ in both directions.
    /// </param>
    public Ball? Integrate(Integrand integrand, Domain domain, Ball bound, double log2Tolerance, int? outerStep = null)
    {
        if (Panels.Plan(domain, log2Tolerance - 4 - bound.Log2Size, cancellation) is not { } panels)
        {
            return null;
        }

        var total = panels.Omitted.IsZero ? panels.Omitted : Ball.From(0, integrand.Bits).Widen(panels.Omitted * bound);
        var log2Share = Math.Floor(log2Tolerance - 1 - Math.Log2(Math.Max(1, panels.Clear.Count)));
        foreach (var panel in panels.Clear)
        {
            var ending = panel.End is { } end ? endings[end] : null;
            var part = (ending, outerStep) switch
            {
                ({ IsSure: false }, _) => Guess(integrand, panel, ending, log2Share),
                (_, { } step) => Sum(integrand, panel, ending?.Power ?? 1, step, log2Share, log2Noise: log2Share),
                _ => Converge(integrand, panel, ending?.Power ?? 1, TriesWithSureRule, log2Share),
            };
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

    private Ball? Guess(Integrand integrand, Panel panel, Ending ending, double log2Tolerance)
    {
        for (; ending.Power != RuleBook.AnyPower; ending.Reject())
        {
            if (Converge(integrand, panel, ending.Power, TriesWithGuessedPower, log2Tolerance) is { } part)
            {
                return part;
            }
        }

        return Converge(integrand, panel, RuleBook.AnyPower, TriesWithSureRule, log2Tolerance);
    }

    /// <summary>Null if successive rules do not agree; not finite if rounding hides whether they do.</summary>
    private Ball? Converge(Integrand integrand, Panel panel, int power, int tries, double log2Tolerance)
    {
        Ball? coarse = null;
        for (var step = 0; step <= tries; step++)
        {
            var fine = Sum(integrand, panel, power, step, log2Tolerance, log2Noise: log2Tolerance - 3);
            if (!fine.IsFinite)
            {
                return fine;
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

    /// <summary>One rule's sum. Step 1, the first that can be accepted, has at least the size that the rate calls for.</summary>
    private Ball Sum(Integrand integrand, Panel panel, int power, int step, double log2Tolerance, double log2Noise)
    {
        var accuracy = Math.Max(integrand.Log2Size + panel.Log2Width - log2Tolerance + 3, 8);
        var size = RuleBook.Before(power == RuleBook.AnyPower ? accuracy + 10 : (accuracy / BitsPerNode(panel, power)) + (power / 2.0) + 1);
        for (var taken = 0; taken < step; taken++)
        {
            size = RuleBook.Next(size);
        }

        var sum = integrand.Sum(panel, rules.Get(power, size, integrand.Bits), step, log2Noise);
        return sum.Log2Radius <= log2Noise + 1 ? sum : Ball.Unknown(integrand.Bits);
    }
}
