using System.Diagnostics;
using Steinmetz.Quadrature;
using Steinmetz.Recognition;
using Steinmetz.Symbolic;
using Steinmetz.Work;

namespace Steinmetz.Measuring;

/// <summary>Measures a quantity: derives it if it can, and otherwise computes its digits and tries to recognise them.</summary>
internal sealed class Pipeline
{
    /// <summary>A derivation is checked against quadrature to the digits asked for, within these limits.</summary>
    private const int LeastCheckDigits = 15, MostCheckDigits = 30;

    private const int BriefRounds = 3, ThoroughRounds = 6;

    private readonly Refinement steps;
    private readonly MeasureOptions options;
    private readonly Quantity quantity;
    private TimeSpan? searchTime;
    private Estimate? estimate;

    private Pipeline(Refinement steps, MeasureOptions options, Quantity quantity)
    {
        (this.steps, this.options, this.quantity) = (steps, options, quantity);
        searchTime = options.Search == FormSearch.Brief ? DerivedValues.BriefSearch : null;
    }

    /// <param name="prepare">Does the work that all methods share, such as the sweep.</param>
    /// <param name="options">The digits, the effort and the time limit.</param>
    /// <param name="cancellation">Ends the call at once.</param>
    /// <exception cref="TimeoutException">Time ran out before the first estimate.</exception>
    /// <exception cref="InvalidOperationException">Two methods disagree, which is a fault of ours.</exception>
    public static Measurement Measure(Func<Job, Quantity> prepare, MeasureOptions options, CancellationToken cancellation)
    {
        using var steps = new Refinement(options, cancellation);
        var pipeline = Prepare(prepare, options, steps);
        return options.Search == FormSearch.None ? pipeline.Digits() : pipeline.Derived() ?? pipeline.Recognised(pipeline.Digits());
    }

    /// <summary>For a caller that has several quantities to measure under one time limit, and wants the digits of all before any form.</summary>
    /// <exception cref="TimeoutException">Time ran out first.</exception>
    public static Pipeline Prepare(Func<Job, Quantity> prepare, MeasureOptions options, Refinement steps) =>
        new(steps, options, steps.Follow<Quantity>(job => [prepare(job)]) ?? throw Refinement.NoEstimate());

    /// <summary>The digits alone, with no search for a form.</summary>
    /// <exception cref="TimeoutException">Time ran out before the first estimate.</exception>
    public Measurement Digits()
    {
        if (options.Prove && quantity.Prove is { } prove)
        {
            return steps.Round(steps.Follow(job => prove(options.Digits, job)), BoundKind.Proven);
        }

        Integrate(options.Digits);
        return steps.Round(estimate, BoundKind.Estimated);
    }

    /// <summary>Adds a closed form to the result of <see cref="Digits"/>, if that is complete and one is found within the allowance.</summary>
    public Measurement WithForm(Measurement digits, TimeSpan? allowance)
    {
        searchTime = new[] { searchTime, allowance }.Min();
        return options.Search == FormSearch.None || !digits.IsComplete ? digits : Derived() ?? Recognised(digits);
    }

    private static bool Reaches(Estimate? estimate, int digits) =>
        estimate is not null && (estimate.Error.IsZero || estimate.IsNegligible || RelationSearch.DigitsOf(estimate) >= digits + 0.99);

    private void Integrate(int digits)
    {
        if (!Reaches(estimate, digits) && steps.Follow(job => quantity.Refine(digits, job)) is { } next && (estimate is null || next.Error < estimate.Error))
        {
            estimate = next;
        }
    }

    /// <summary>Null if there is no derivation, or no time to make and check one.</summary>
    private Measurement? Derived()
    {
        // The search must not take the time that the digits need. A few digits go first; for more, half the time is kept back.
        var digitsFirst = !options.Prove && options.Digits <= MostCheckDigits;
        if (digitsFirst)
        {
            Integrate(options.Digits);
        }

        var checkDigits = Math.Clamp(options.Digits, LeastCheckDigits, MostCheckDigits);
        if (Search(Derive, digitsFirst ? null : steps.TimeLeft / 2) is not var (value, form))
        {
            return null;
        }

        Integrate(checkDigits);
        if (estimate is null || !Reaches(estimate, checkDigits) || steps.Follow<Estimate>(_ => [Enclose(value, form)]) is not { } enclosure)
        {
            return null;
        }

        DerivedValues.RequireAgreement(enclosure, estimate);
        return DerivedValues.Round(enclosure, form, options.Digits);
    }

    /// <summary>The sum comes first, since it proves the digits even if time runs out while it is being simplified.</summary>
    private IEnumerable<ExactValue> Derive(Job job)
    {
        job.Report("Deriving a closed form", 0);
        if ((quantity.Sweep.Patches.Count == 0 ? new ElementarySum([], [], []) : quantity.Derive(job)) is { } sum)
        {
            yield return new ExactValue(sum, null);
            job.Report("Simplifying", 0);
            yield return new ExactValue(sum, Simplifier.Simplify(sum, job));
        }
    }

    private Estimate Enclose(ElementarySum sum, Form? form)
    {
        var bits = DerivedValues.BitsFor(Math.Max(options.Digits, MostCheckDigits));
        return form is Form.Number rational ? new Estimate(rational.Value, 0) : Estimate.Of(form?.Enclose(bits) ?? Enclosure.Accurate(sum.ToBall, bits));
    }

    private Measurement Recognised(Measurement digits)
    {
        var known = estimate ?? new Estimate(0, 1);
        var rounds = options.Search == FormSearch.Brief ? BriefRounds : ThoroughRounds;
        var form = digits is { IsComplete: true, Digits: > 0 } && quantity.Sweep.Patches.Count > 0
            ? Search<Form>(job => [new Recogniser(quantity.Sweep, quantity.Refine, job).Find(known, rounds)], null)
            : null;
        return form is null ? digits : digits with { Exact = new ClosedForm(form, FormStatus.Recognised) };
    }

    /// <summary>A step that is charged to the time allowed for the search.</summary>
    private T? Search<T>(Func<Job, IEnumerable<T?>> work, TimeSpan? allowance)
        where T : class
    {
        var started = Stopwatch.GetTimestamp();
        var result = steps.Follow(work, new[] { searchTime, allowance }.Min());
        searchTime -= Stopwatch.GetElapsedTime(started);
        return result;
    }

    private sealed record ExactValue(ElementarySum Sum, Form? Form);
}
