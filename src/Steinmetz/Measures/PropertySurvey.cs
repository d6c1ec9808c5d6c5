using Steinmetz.Algebra;
using Steinmetz.Flint;
using Steinmetz.Geometry;
using Steinmetz.Measuring;
using Steinmetz.Quadrature;
using Steinmetz.Sweeping;
using Steinmetz.Symbolic;
using Steinmetz.Work;

namespace Steinmetz.Measures;

/// <summary>Measures all of <see cref="SolidProperties"/> under one time limit, the cheap parts first.</summary>
internal sealed class PropertySurvey(Region region, MeasureOptions options, Refinement steps)
{
    /// <summary>Each axis is the height of one, and the y of another.</summary>
    private static readonly int[][] Rotations = [[1, 2, 0], [2, 0, 1], [0, 1, 2]];

    private int Bits => DerivedValues.BitsFor(options.Digits);

    private TimeSpan? SearchTime => options.Search == FormSearch.Brief ? DerivedValues.BriefSearch : steps.TimeLeft / 4;

    /// <exception cref="UnboundedSolidException">No box holds the solid.</exception>
    /// <exception cref="TimeoutException">Time ran out before there was any estimate of the volume.</exception>
    public static SolidProperties Measure(Region region, MeasureOptions options, CancellationToken cancellation)
    {
        using var steps = new Refinement(options, cancellation);
        return new PropertySurvey(region, options, steps).Run();
    }

    /// <summary>The middle of a range if that is rational, which brings mirror symmetry to light, and otherwise a short number near it.</summary>
    private static Rational Middle(RealAlgebraic low, RealAlgebraic high)
    {
        var (from, to) = Samples.Separate(low, high);
        var (middle, slack) = ((from.Midpoint + to.Midpoint).Scale(-1), (to.Midpoint - from.Midpoint).Scale(-12));
        return low.AsRational() is { } a && high.AsRational() is { } b ? (a + b).Scale(-1) : Rational.SimplestBetween(middle - slack, middle + slack);
    }

    private static RealAlgebraic[] Heights(Sweep sweep) => [sweep.Patches.Min(patch => patch.Bottom)!, sweep.Patches.Max(patch => patch.Top)!];

    private SolidProperties Run()
    {
        // The searches for closed forms of the volume and the area must leave time for the digits of the rest.
        Pipeline? ofVolume = null;
        var volume = TimedVolume.OrCounted(region, options, () => (ofVolume = Pipeline.Prepare(job => Quantities.Volume(region, job), options, steps)).Digits());
        var properties = new SolidProperties(volume);
        if (properties.IsEmpty)
        {
            return properties with { SurfaceArea = volume };
        }

        if (steps.Follow<RealAlgebraic[][]>(job => [[.. Rotations.Select(axes => Heights(Sweep.Along(region, axes, job)))]]) is not { } ranges)
        {
            return properties;
        }

        Rational[] shift = [.. ranges.Select(range => Middle(range[0], range[1]))];
        var centred = region.Preimage([.. shift.Select((offset, axis) => Polynomial.Variable(axis) + offset)]);
        var box = Corners(ranges);
        var moments = steps.Follow<Moments>(job => [new Moments(Sweep.Of(centred, job), shift)]);
        var estimates = moments is null ? null : steps.Follow(job => moments.Refine(options.Digits, job), steps.TimeLeft / 2);
        var area = TryMeasure(job => Quantities.SurfaceArea(centred, Rotations, job));

        var entries = estimates is null ? null : Entries(estimates, options.Search == FormSearch.None ? null : moments);
        return new SolidProperties(
            ofVolume?.WithForm(volume, 2 * SearchTime) ?? volume,
            area?.Pipeline.WithForm(area.Value.Digits, 2 * SearchTime),
            entries?[..3],
            entries?[3..].Chunk(3).ToArray(),
            box);
    }

    private (Pipeline Pipeline, Measurement Digits)? TryMeasure(Func<Job, Quantity> prepare)
    {
        try
        {
            var pipeline = Pipeline.Prepare(prepare, options, steps);
            return (pipeline, pipeline.Digits());
        }
        catch (TimeoutException)
        {
            return null;
        }
    }

    private Measurement[][] Corners(RealAlgebraic[][] ranges)
    {
        RealAlgebraic[] bounds = [.. ranges.Select(range => range[0]), .. ranges.Select(range => range[1])];
        var forms = options.Search == FormSearch.None
            ? null
            : steps.Follow<Form[]>(_ => [[.. bounds.Select(bound => Form.From(bound.ToAlgebraic()))]], SearchTime);
        return [.. bounds.Select((bound, index) => DerivedValues.Round(
            bound.AsRational() is { } rational ? new Estimate(rational, 0) : Estimate.Of(bound.ToBall(Bits)), forms?[index], options.Digits)).Chunk(3)];
    }

    /// <summary>The centroid and the inertia, exactly where they can be derived. As for a volume, each form must agree with the quadrature.</summary>
    private Measurement[] Entries(Estimate[] estimates, Moments? toDerive)
    {
        var forms = toDerive is null ? null : steps.Follow<Form[]>(job => [toDerive.Derive(job)], SearchTime);
        return [.. estimates.Select((estimate, entry) =>
        {
            // A form that is zero without looking so has no digits to give.
            if (forms?[entry] is not { } form || (form is not Form.Number && form.ToBall(4 * Bits).AccurateBits < Bits))
            {
                return steps.Round(estimate, BoundKind.Estimated);
            }

            var exact = form is Form.Number rational ? new Estimate(rational.Value, 0) : Estimate.Of(form.ToBall(4 * Bits));
            DerivedValues.RequireAgreement(exact, estimate);
            return DerivedValues.Round(exact, form, options.Digits);
        })];
    }
}
