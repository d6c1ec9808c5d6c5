using Steinmetz.Geometry;
using Steinmetz.Quadrature;
using Steinmetz.Work;

namespace Steinmetz.Measuring;

/// <summary>Follows a sequence of ever better estimates until it ends or time runs out, and rounds the last.</summary>
internal static class Refinement
{
    /// <exception cref="TimeoutException">Time ran out before the first estimate.</exception>
    public static Measurement Measure(Func<Job, IEnumerable<Estimate>> refine, BoundKind bound, MeasureOptions options, CancellationToken cancellation)
    {
        var state = new State(options.Progress);
        try
        {
            Background.Run(token => state.Follow(refine(new Job(options.Threads, state.Report, token))), options.TimeLimit, cancellation);
        }
        catch (TimeoutException) when (state.Best is not null)
        {
            // What was reached is the result.
        }
        catch (UnboundedRegionException unbounded)
        {
            throw new UnboundedSolidException(unbounded.Direction);
        }
        finally
        {
            state.StopReporting();
        }

        var best = state.Best ?? throw new InvalidOperationException("The quadrature ended without an estimate.");
        return Rounding.Round(best.Value, best.Error, options.Digits, bound);
    }

    /// <summary>What the caller shares with the worker, which may outlive the call.</summary>
    private sealed class State(IProgress<MeasureProgress>? progress)
    {
        private readonly Lock reporting = new();
        private volatile Estimate? best;

        public Estimate? Best => best;

        public Estimate? Follow(IEnumerable<Estimate> estimates)
        {
            foreach (var estimate in estimates)
            {
                best = estimate;
            }

            return best;
        }

        public void Report(string stage, double fraction)
        {
            lock (reporting)
            {
                progress?.Report(new MeasureProgress(stage, Math.Clamp(fraction, 0, 1)));
            }
        }

        public void StopReporting()
        {
            lock (reporting)
            {
                progress = null;
            }
        }
    }
}
