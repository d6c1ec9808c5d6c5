using System.Runtime.ExceptionServices;

namespace Steinmetz.Work;

/// <summary>The threads that one computation may use, the way to stop it, and where it reports its stage and progress.</summary>
internal sealed class Job(int threads, Action<string, double>? progress, CancellationToken cancellation)
{
    /// <summary>One thread, never cancelled, silent.</summary>
    public static Job Plain { get; } = new(1, null, CancellationToken.None);

    public int Threads => threads;

    public CancellationToken Cancellation => cancellation;

    /// <summary>The job for one item of a <see cref="Map"/>: one thread, silent, and cancelled with this one.</summary>
    public Job Part => new(1, null, cancellation);

    public void ThrowIfCancelled() => cancellation.ThrowIfCancellationRequested();

    public void Report(string stage, double fraction) => progress?.Invoke(stage, fraction);

    /// <summary>Works through the items on all threads. The results are in the items' order, whatever the scheduling.</summary>
    public TResult[] Map<TItem, TResult>(string stage, IReadOnlyList<TItem> items, Func<TItem, TResult> work)
    {
        var results = new TResult[items.Count];
        int taken = -1, done = 0;
        ExceptionDispatchInfo? failure = null;

        void Drain()
        {
            try
            {
                for (int index; failure is null && (index = Interlocked.Increment(ref taken)) < items.Count;)
                {
                    ThrowIfCancelled();
                    results[index] = work(items[index]);
                    Report(stage, (double)Interlocked.Increment(ref done) / items.Count);
                }
            }
            catch (Exception exception)
            {
                Interlocked.CompareExchange(ref failure, ExceptionDispatchInfo.Capture(exception), null);
            }
        }

        Report(stage, 0);
        var workers = Math.Min(threads, items.Count);
        if (workers > 1)
        {
            Parallel.For(0, workers, _ => Drain());
        }
        else
        {
            Drain();
        }

        failure?.Throw();
        return results;
    }
}
