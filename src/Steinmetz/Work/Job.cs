using System.Runtime.CompilerServices;
using System.Runtime.ExceptionServices;

namespace Steinmetz.Work;

/// <summary>The threads that one computation may use, the way to stop it, and where it reports its stage and progress.</summary>
internal sealed class Job
{
    private readonly Action<string, double>? progress;

    /// <summary>How many more threads may work now. The job's parts share the count.</summary>
    private readonly StrongBox<int> spare;

    public Job(int threads, Action<string, double>? progress, CancellationToken cancellation)
        : this(threads, new StrongBox<int>(threads - 1), progress, cancellation)
    {
    }

    private Job(int threads, StrongBox<int> spare, Action<string, double>? progress, CancellationToken cancellation) =>
        (Threads, this.spare, this.progress, Cancellation) = (threads, spare, progress, cancellation);

    /// <summary>One thread, never cancelled, silent.</summary>
    public static Job Plain { get; } = new(1, null, CancellationToken.None);

    public int Threads { get; }

    public CancellationToken Cancellation { get; }

    /// <summary>The job for one item of a <see cref="Map"/>: silent, cancelled with this one, and free to use the threads that this one leaves idle.</summary>
    public Job Part => progress is null ? this : new(Threads, spare, null, Cancellation);

    public void ThrowIfCancelled() => Cancellation.ThrowIfCancellationRequested();

    public void Report(string stage, double fraction) => progress?.Invoke(stage, fraction);

    /// <summary>Works through the items on all threads. The results are in the items' order, whatever the scheduling.</summary>
    public TResult[] Map<TItem, TResult>(string stage, IReadOnlyList<TItem> items, Func<TItem, TResult> work)
    {
        var results = new TResult[items.Count];
        var done = 0;
        Report(stage, 0);
        For(items.Count, index =>
        {
            results[index] = work(items[index]);
            Report(stage, (double)Interlocked.Increment(ref done) / items.Count);
        });
        return results;
    }

    /// <summary>Does the work for each index below the count, calling in other threads whenever some are idle.</summary>
    public void For(int count, Action<int> work)
    {
        if (Threads > 1 && count > 1)
        {
            new Batch(this, count, work).Run();
            return;
        }

        for (var index = 0; index < count; index++)
        {
            ThrowIfCancelled();
            work(index);
        }
    }

    /// <summary>Waits for what another of the job's threads is doing, and meanwhile lets it have this one's place.</summary>
    public void WaitFor(Task task)
    {
        if (task.IsCompleted)
        {
            return;
        }

        var lent = Threads > 1 ? 1 : 0;
        Interlocked.Add(ref spare.Value, lent);
        Task.WaitAny([task], CancellationToken.None);
        Interlocked.Add(ref spare.Value, -lent);
    }

    private bool TryTakeSpare() => Volatile.Read(ref spare.Value) is > 0 and var seen && Interlocked.CompareExchange(ref spare.Value, seen - 1, seen) == seen;

    private sealed class Batch(Job job, int count, Action<int> work)
    {
        private readonly TaskCompletionSource ended = new();
        private int taken = -1;
        private int working = 1;
        private ExceptionDispatchInfo? failure;

        public void Run()
        {
            Drain(isHelper: false);
            Leave();
            job.WaitFor(ended.Task);
            failure?.Throw();
        }

        private void Help()
        {
            Drain(isHelper: true);
            Interlocked.Increment(ref job.spare.Value);
            Leave();
        }

        private void Leave()
        {
            if (Interlocked.Decrement(ref working) == 0)
            {
                ended.SetResult();
            }
        }

        /// <summary>A helper steps back when a thread that had lent its place has returned to it.</summary>
        private void Drain(bool isHelper)
        {
            try
            {
                for (int index; failure is null && !(isHelper && Volatile.Read(ref job.spare.Value) < 0) && (index = Interlocked.Increment(ref taken)) < count;)
                {
                    job.ThrowIfCancelled();
                    if (index + 1 < count && job.TryTakeSpare())
                    {
                        CallHelper();
                    }

                    work(index);
                }
            }
            catch (Exception exception)
            {
                Interlocked.CompareExchange(ref failure, ExceptionDispatchInfo.Capture(exception), null);
            }
        }

        private void CallHelper()
        {
            Interlocked.Increment(ref working);
            try
            {
                Workers.Start(Help);
            }
            catch (OutOfMemoryException)
            {
                // The system has no thread to give, so the work goes on without it.
                Leave();
            }
        }
    }
}
