using System.Text.Json;
using Steinmetz.Benchmarks.Solids;

namespace Steinmetz.Benchmarks.Timing;

/// <summary>Times jobs in <see cref="Worker"/>s, and checks every answer.</summary>
internal sealed class LongJobs(TimeSpan limit)
{
    /// <summary>How often a job of seconds is run.</summary>
    public const int Runs = 3;

    /// <summary>Enough to compile the code for balls, and too few to leave a node or a constant that a thousand digits could use.</summary>
    private const int BallWarmUpDigits = 100;

    private const int HardwareWarmUpDigits = 10;

    public TimeSpan Limit => limit;

    /// <summary>Milliseconds in one process, the median if that repeats the job, or null if the job passed the limit.</summary>
    /// <param name="solid">What to measure.</param>
    /// <param name="digits">How precisely.</param>
    /// <param name="threads">On how many threads.</param>
    /// <param name="warmUp">A smaller solid of the same kind, where this one is long even at few digits.</param>
    public double? Time(Specimen solid, int digits, int threads = 1, Specimen? warmUp = null)
    {
        var order = new Worker.Order(solid.Text, digits, threads, (warmUp ?? solid).Text, digits >= 10 * BallWarmUpDigits ? BallWarmUpDigits : HardwareWarmUpDigits);
        List<Worker.Run> runs;
        try
        {
            using var worker = new Tool(Environment.ProcessPath!, [Worker.Argument], JsonSerializer.Serialize(order));
            _ = worker.Lines(limit + VolumeBenchmarks.WarmUp).First();
            runs = [.. worker.Lines(limit).Select(line => JsonSerializer.Deserialize<Worker.Run>(line)!)];
        }
        catch (TimeoutException)
        {
            return null;
        }

        runs.ForEach(run => solid.Check(run.Volume, digits));
        return runs.Select(run => run.Milliseconds).Median();
    }
}
