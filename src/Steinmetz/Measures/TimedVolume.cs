using Steinmetz.Boxes;
using Steinmetz.Geometry;
using Steinmetz.Measuring;
using Steinmetz.Quadrature;
using Steinmetz.Work;

namespace Steinmetz.Measures;

/// <summary>Measures a volume, and falls back on counting cells if time runs out before the first estimate.</summary>
internal static class TimedVolume
{
    /// <summary>The count begins this long before the time limit, or halfway if that is sooner, so most solids never pay for it.</summary>
    private static readonly TimeSpan Reserve = TimeSpan.FromSeconds(3);

    /// <exception cref="TimeoutException">Time ran out before there was any bound.</exception>
    public static Measurement Measure(Region region, MeasureOptions options, CancellationToken cancellation) =>
        OrCounted(region, options, () => Pipeline.Measure(job => Quantities.Volume(region, job), options, cancellation));

    /// <summary>The volume as <paramref name="measure"/> gives it, or the count's bounds if that runs out of time with nothing.</summary>
    /// <exception cref="TimeoutException">Time ran out before there was any bound.</exception>
    public static Measurement OrCounted(Region region, MeasureOptions options, Func<Measurement> measure)
    {
        if (options.TimeLimit is not { TotalDays: < 1 } limit)
        {
            return measure();
        }

        // Not disposed: the count may still be reading its token.
        var finished = new CancellationTokenSource();
        Estimate? counted = null;
        void Count()
        {
            try
            {
                finished.Token.WaitHandle.WaitOne(limit > 2 * Reserve ? limit - Reserve : limit / 2);
                finished.Token.ThrowIfCancellationRequested();
                foreach (var (low, high) in CellCount.Refine(region, new Job(1, null, finished.Token)))
                {
                    Volatile.Write(ref counted, new Estimate((low + high).Scale(-1), (high - low).Scale(-1)));
                }
            }
            catch (Exception)
            {
                // If the count fails or is not needed, there is just no fallback.
            }
        }

        Workers.Start(Count);
        try
        {
            return measure();
        }
        catch (TimeoutException) when (Volatile.Read(ref counted) is { } bounds)
        {
            return Rounding.Round(bounds.Value, bounds.Error, options.Digits, BoundKind.Proven);
        }
        finally
        {
            finished.Cancel();
        }
    }
}
