using System.Diagnostics;
using System.Text.Json;
using Steinmetz.Benchmarks.Solids;

namespace Steinmetz.Benchmarks.Timing;

/// <summary>Times jobs in <see cref="Worker"/>s, and checks every answer.</summary>
internal sealed class LongJobs(TimeSpan limit)
{
    private const int MostProcesses = 3;

    /// <summary>Enough to compile the code for balls, and too few to leave a node or a constant that a thousand digits could use.</summary>
    private const int BallWarmUpDigits = 100;

    private const int HardwareWarmUpDigits = 10;

    /// <summary>No further process is started for a job that has had this long.</summary>
    private static readonly TimeSpan Enough = TimeSpan.FromSeconds(8);

    public TimeSpan Limit => limit;

    /// <summary>The median in milliseconds, or null if the job passed the limit.</summary>
    /// <param name="solid">What to measure.</param>
    /// <param name="digits">How precisely.</param>
    /// <param name="threads">On how many threads.</param>
    /// <param name="warmUp">A smaller solid of the same kind, where this one is long even at few digits.</param>
    public double? Time(Specimen solid, int digits, int threads = 1, Specimen? warmUp = null)
    {
        var order = new Worker.Order(solid.Text, digits, threads, (warmUp ?? solid).Text, digits >= 10 * BallWarmUpDigits ? BallWarmUpDigits : HardwareWarmUpDigits);
        var runs = new List<Worker.Run>();
        var clock = Stopwatch.StartNew();
        try
        {
            for (var started = 0; started < MostProcesses && clock.Elapsed < Enough; started++)
            {
                using var worker = new Tool(Environment.ProcessPath!, [Worker.Argument], JsonSerializer.Serialize(order));
                _ = worker.Lines(limit + VolumeBenchmarks.WarmUp).First();
                runs.AddRange(worker.Lines(limit).Select(line => JsonSerializer.Deserialize<Worker.Run>(line)!));
            }
        }
        catch (TimeoutException)
        {
            return null;
        }

        runs.ForEach(run => solid.Check(run.Volume, digits));
        return runs.Select(run => run.Milliseconds).Median();
    }
}
