using System.Diagnostics;
using Steinmetz.Flint;
using Steinmetz.Geometry;
using Steinmetz.Quadrature;
using Steinmetz.Work;

namespace Steinmetz.Measuring;

/// <summary>The steps of one measuring call. They share its time limit and its progress reports, which end when it is disposed.</summary>
internal sealed class Refinement(MeasureOptions options, CancellationToken cancellation) : IDisposable
{
    private readonly long started = Stopwatch.GetTimestamp();
    private readonly Lock reporting = new();
    private IProgress<MeasureProgress>? progress = options.Progress;

    /// <summary>Null if there is no limit.</summary>
    public TimeSpan? TimeLeft => options.TimeLimit - Stopwatch.GetElapsedTime(started);

    /// <summary>The last item that the work yields before it ends or runs out of time; null if there is none.</summary>
    /// <param name="work">May run on another thread, and outlive the call.</param>
    /// <param name="allowance">A limit of this step's own.</param>
    public T? Follow<T>(Func<Job, IEnumerable<T?>> work, TimeSpan? allowance = null)
        where T : class
    {
        T? last = null;
        T? Drain(CancellationToken token)
        {
            foreach (var item in work(new Job(options.Threads, Report, token)))
            {
                Volatile.Write(ref last, item);
            }

            return last;
        }

        var limit = new[] { allowance, TimeLeft }.Min();
        try
        {
            cancellation.ThrowIfCancellationRequested();
            if (limit is null && !cancellation.CanBeCanceled)
            {
                // Nothing can call this thread away, so it does the work itself.
                FlintLibrary.Require();
                Drain(CancellationToken.None);
            }
            else if (limit is not { Ticks: <= 0 })
            {
                Background.Run(Drain, limit, cancellation);
            }
        }
        catch (TimeoutException)
        {
            // What was reached is the result.
        }
        catch (UnboundedRegionException unbounded)
        {
            throw new UnboundedSolidException(unbounded.Direction);
        }

        return Volatile.Read(ref last);
    }

    /// <exception cref="TimeoutException">There is no estimate.</exception>
    public Measurement Round(Estimate? estimate, BoundKind bound) =>
        estimate is null ? throw NoEstimate() : estimate.IsNegligible ? Rounding.Negligible(estimate.Error, bound) : Rounding.Round(estimate.Value, estimate.Error, options.Digits, bound);

    public static TimeoutException NoEstimate() => new("the time limit passed before there was a first estimate");

    public void Dispose()
    {
        lock (reporting)
        {
            progress = null;
        }
    }

    private void Report(string stage, double fraction)
    {
        lock (reporting)
        {
            progress?.Report(new MeasureProgress(stage, Math.Clamp(fraction, 0, 1)));
        }
    }
}
