using System.Diagnostics;
using System.Text.Json;
using Steinmetz.Benchmarks.Solids;

namespace Steinmetz.Benchmarks.Timing;

/// <summary>The process that times one long job. It is new each time, so no table of nodes or constants is left from another run.</summary>
internal static class Worker
{
    public const string Argument = "--worker";

    /// <summary>Up to here the nodes may be kept, so a job may be repeated in one process.</summary>
    private const int HardwareDigits = 15;

    private static readonly TimeSpan BriefWarmUp = TimeSpan.FromSeconds(1.5), Repeating = TimeSpan.FromSeconds(1);

    /// <summary>Reads an <see cref="Order"/>, prints an empty line when it is warm, and then a <see cref="Run"/> a line.</summary>
    public static int Serve()
    {
        var order = JsonSerializer.Deserialize<Order>(Console.In.ReadToEnd())!;

        // A short job timed in unoptimised code would flatter the ratio of a longer one to it.
        var warmUp = order.Digits <= HardwareDigits ? VolumeBenchmarks.WarmUp : BriefWarmUp;
        for (var clock = Stopwatch.StartNew(); clock.Elapsed < warmUp;)
        {
            Specimen.Measure(order.WarmUpText, order.WarmUpDigits, order.Threads);
        }

        Console.WriteLine();
        var total = Stopwatch.StartNew();
        do
        {
            var started = Stopwatch.GetTimestamp();
            var volume = Specimen.Measure(order.Text, order.Digits, order.Threads);
            Console.WriteLine(JsonSerializer.Serialize(new Run(Stopwatch.GetElapsedTime(started).TotalMilliseconds, volume.Value)));
        }
        while (order.Digits <= HardwareDigits && total.Elapsed < Repeating);
        return 0;
    }

    internal sealed record Order(string Text, int Digits, int Threads, string WarmUpText, int WarmUpDigits);

    internal sealed record Run(double Milliseconds, string Volume);
}
