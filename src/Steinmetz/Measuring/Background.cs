using System.Diagnostics;
using System.Runtime.ExceptionServices;
using Steinmetz.Flint;
using Steinmetz.Work;

namespace Steinmetz.Measuring;

/// <summary>
/// Runs work on another thread, so that the caller is free at the deadline even while the work is inside
/// a native call, which nothing can interrupt. Work that is left behind is cancelled, and stops at its next check.
/// </summary>
internal static class Background
{
    private static readonly TimeSpan LongestWait = TimeSpan.FromDays(1);

    private static int running;

    /// <summary>Whether all work has ended, also what was left behind.</summary>
    public static bool IsIdle => Volatile.Read(ref running) == 0;

    /// <summary>Returns what the work returns, and throws what it throws.</summary>
    /// <exception cref="TimeoutException">The time limit passed first.</exception>
    /// <exception cref="OperationCanceledException">The caller cancelled first.</exception>
    public static T Run<T>(Func<CancellationToken, T> work, TimeSpan? timeLimit, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        FlintLibrary.Require();
        var started = Stopwatch.GetTimestamp();

        // Not disposed: work that is left behind still reads its token, and without a timer or a link it holds nothing.
        var abandon = new CancellationTokenSource();
        var outcome = new TaskCompletionSource<(T? Result, ExceptionDispatchInfo? Failure)>();
        Interlocked.Increment(ref running);
        Workers.Start(() => outcome.SetResult(Attempt(work, abandon.Token)));
        try
        {
            while (!outcome.Task.Wait(NextWait(timeLimit, started), cancellation))
            {
                if (Stopwatch.GetElapsedTime(started) >= timeLimit)
                {
                    throw new TimeoutException("the time limit passed before there was a first estimate");
                }
            }
        }
        finally
        {
            abandon.Cancel();
        }

        var (result, failure) = outcome.Task.Result;
        failure?.Throw();
        return result!;
    }

    private static TimeSpan NextWait(TimeSpan? timeLimit, long started) =>
        TimeSpan.FromTicks(Math.Clamp(((timeLimit - Stopwatch.GetElapsedTime(started)) ?? LongestWait).Ticks, 0, LongestWait.Ticks));

    private static (T?, ExceptionDispatchInfo?) Attempt<T>(Func<CancellationToken, T> work, CancellationToken cancellation)
    {
        try
        {
            return (work(cancellation), null);
        }
        catch (Exception exception)
        {
            return (default, ExceptionDispatchInfo.Capture(exception));
        }
        finally
        {
            Interlocked.Decrement(ref running);
        }
    }
}
