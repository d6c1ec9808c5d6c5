using Steinmetz.Flint;
using Steinmetz.Work;

namespace Steinmetz.Quadrature;

/// <summary>
/// Integrates over a <see cref="Domain"/>. On each panel the distance to the singularities fixes the rate of convergence,
/// which gives the size of the rule beforehand; a larger rule must then agree with it. Not thread-safe.
/// </summary>
/// <param name="rules">The source of rules.</param>
/// <param name="endings">How to treat the lower and the upper end where they are singular.</param>
/// <param name="effort">How the round that this belongs to spends its work.</param>
/// <param name="job">The threads to use.</param>
internal sealed class Integrator(RuleBook rules, Ending[] endings, Effort effort, Job job)
{
    private const int TriesWithGuessedPower = 3;
    private const int TriesWithSureRule = 8;

    /// <summary>Before a long sum rests on a guess, the guess is tried for so many bits.</summary>
    private const int TrialAccuracy = 80;

    public Integrator Fork() => new(rules, [.. endings.Select(ending => ending.Fork())], effort, job);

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
        if (Panels.Plan(domain, log2Tolerance - 4 - bound.Log2Size, job.Cancellation) is not { } panels)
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

            total += integrand.KnownPart(panel) is { } known ? part + known : part;
        }

        return total.Log2Radius <= log2Tolerance + 1 ? total : null;
    }

    /// <summary>The bits of the panel's integral that the tolerance asks for, with a margin.</summary>
    private static double Accuracy(Integrand integrand, Panel panel, double log2Tolerance) => Math.Max(integrand.Log2Size + panel.Log2Width - log2Tolerance + 3, 8);

    private Ball? Guess(Integrand integrand, Panel panel, Ending ending, double log2Tolerance)
    {
        var accuracy = Accuracy(integrand, panel, log2Tolerance);
        var trial = effort.PieceSize is not null && accuracy > 3 * TrialAccuracy ? new Integrator(rules, endings, Effort.Trial, job) : null;
        Ball? Try(int power) => trial is not null && trial.Converge(integrand, panel, power, TriesWithGuessedPower, log2Tolerance + accuracy - TrialAccuracy) is null
            ? null
            : Converge(integrand, panel, power, TriesWithGuessedPower, log2Tolerance);

        // The singular polynomials claim more than they need to, so an end is often no singularity at all.
        if (trial is not null && Try(1) is { } regular)
        {
            return regular;
        }

        for (; ending.Power != RuleBook.AnyPower; ending.Reject())
        {
            if (Try(ending.Power) is { } part)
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

            // With the right substitution the first rules are nearly enough. Larger ones would not mend a wrong one.
            if (coarse is not null && tries == TriesWithGuessedPower && fine.Log2Apart(coarse) - log2Tolerance > 20 + (Accuracy(integrand, panel, log2Tolerance) / 3))
            {
                return null;
            }

            coarse = fine;
        }

        return null;
    }

    /// <summary>One rule's sum. Step 1, the first that can be accepted, has at least the size that the rate calls for.</summary>
    private Ball Sum(Integrand integrand, Panel panel, int power, int step, double log2Tolerance, double log2Noise)
    {
        var accuracy = Accuracy(integrand, panel, log2Tolerance);
        var wanted = power == RuleBook.AnyPower ? accuracy + 10 : (accuracy / Convergence.BitsPerNode(panel, power)) + (power / 2.0) + 1;
        var bits = ReferenceEquals(effort, Effort.Trial) ? effort.Bits : Math.Max(integrand.Bits, effort.Bits);
        Ball sum;
        if (power != RuleBook.AnyPower && effort.PieceSize is { } pieceSize && 3 * wanted > pieceSize)
        {
            var (whole, cuts) = (rules.Get(1, pieceSize, bits), Convergence.Cuts(panel, power, (accuracy + 8) / (pieceSize - power), step));
            sum = Share(integrand, panel, cuts.Zip(cuts.Skip(1), (from, to) => whole.Under(from, to, power)), step, log2Noise);
        }
        else
        {
            var size = RuleBook.Before(wanted);
            for (var taken = 0; taken < step; taken++)
            {
                size = RuleBook.Next(size);
            }

            var rule = rules.Get(power, size, bits);
            sum = effort.IsShared ? Share(integrand, panel, [rule], step, log2Noise) : integrand.Sum(panel, rule, step, log2Noise);
        }

        return sum.Log2Radius <= log2Noise + 1 ? sum : Ball.Unknown(integrand.Bits);
    }

    /// <summary>Adds up the rules' sums on all threads. The tasks are the same for any number of them.</summary>
    private Ball Share(Integrand integrand, Panel panel, IEnumerable<Rule> pieces, int step, double log2Noise)
    {
        var runs = pieces.SelectMany(piece => piece.Split(integrand.NodesPerTask)).ToList();
        var (log2Each, workers) = (log2Noise - Math.Log2(runs.Count), runs.Select((_, index) => index == 0 ? integrand : integrand.Fork()).ToList());
        var sums = new Ball[runs.Count];
        job.For(runs.Count, index => sums[index] = workers[index].Sum(panel, runs[index], step, log2Each));
        return sums.Aggregate((total, sum) => total + sum);
    }
}
