using Steinmetz.Flint;
using Steinmetz.Measuring;
using Steinmetz.Quadrature;
using Steinmetz.Work;

namespace Steinmetz.Tests.Library;

/// <summary>A worker that waits on a gate stands for one inside a native call: it ignores its token.</summary>
public sealed class RefinementTests : IDisposable
{
    private readonly TaskCompletionSource gate = new();

    public void Dispose() => gate.TrySetResult();

    [Fact]
    public void Measure_WhenTheWorkerIsStuck_ReturnsTheLastEstimateAndCancelsTheWork()
    {
        Job? seen = null;
        IEnumerable<Estimate> Refine(Job job)
        {
            seen = job;
            yield return new Estimate((Rational)1 / 2, (Rational)1 / 2);
            yield return new Estimate((Rational)1 / 3, (Rational)1 / 10_000);
            gate.Task.Wait();
        }

        var result = Measure(Refine, new MeasureOptions { TimeLimit = TimeSpan.FromSeconds(2) }, CancellationToken.None);
        Assert.Equal(("0.333 +/- 5e-4", 3, false), (result.ToString(), result.Digits, result.IsComplete));
        Assert.True(seen!.Cancellation.IsCancellationRequested);
    }

    [Fact]
    public void Measure_WithNoEstimateInTime_Throws() => Assert.Throws<TimeoutException>(() =>
        Measure(_ => Stuck(), new MeasureOptions { TimeLimit = TimeSpan.FromMilliseconds(10) }, CancellationToken.None));

    [Fact]
    public void Measure_WhenCancelled_LeavesAStuckWorkerBehind()
    {
        using var source = new CancellationTokenSource();
        IEnumerable<Estimate> Refine(Job job)
        {
            source.Cancel();
            return Stuck();
        }

        Assert.Throws<OperationCanceledException>(() => Measure(Refine, new MeasureOptions(), source.Token));
    }

    [Fact]
    public void Measure_PassesOnTheWorkersException() => Assert.Throws<ArithmeticException>(() =>
        Measure(_ => throw new ArithmeticException(), new MeasureOptions { TimeLimit = TimeSpan.MaxValue }, CancellationToken.None));

    [Fact]
    public void Progress_IsNotReportedAfterTheCall()
    {
        var (stages, seen) = (new Stages(), default(Job));
        IEnumerable<Estimate> Refine(Job job)
        {
            (seen = job).Report("during", 0.5);
            yield return new Estimate(1, 0);
        }

        Measure(Refine, new MeasureOptions { Progress = stages }, CancellationToken.None);
        seen!.Report("after", 1);
        Assert.Equal(["during"], stages);
    }

    private IEnumerable<Estimate> Stuck()
    {
        gate.Task.Wait();
        yield break;
    }

    private sealed class Stages : List<string>, IProgress<MeasureProgress>
    {
        public void Report(MeasureProgress value) => Add(value.Stage);
    }

    private static Measurement Measure(Func<Job, IEnumerable<Estimate>> refine, MeasureOptions options, CancellationToken cancellation)
    {
        using var refinement = new Refinement(options, cancellation);
        return refinement.Round(refinement.Follow(refine), BoundKind.Estimated);
    }
}
