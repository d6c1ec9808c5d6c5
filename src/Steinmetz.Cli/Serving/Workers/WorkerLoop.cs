using System.Collections.Concurrent;
using System.Text.Json;
using Steinmetz.Cli.Serving.Jobs;
using Steinmetz.Measuring;

namespace Steinmetz.Cli.Serving.Workers;

/// <summary>The inside of a worker process: it answers one order at a time, and ends when the server does.</summary>
internal static class WorkerLoop
{
    /// <summary>Loads and compiles what a first job needs while nobody is waiting yet.</summary>
    private static readonly Question Rehearsal = new("x^2 + y^2 <= z, z <= 1");

    /// <summary>How long a job's abandoned steps may go on before the process is given up instead.</summary>
    private static readonly TimeSpan Settling = TimeSpan.FromSeconds(1);

    public static void Run(Stream input, Stream output, Caps caps)
    {
        var orders = new BlockingCollection<(Order Order, CancellationToken Cancellation)>();
        new Thread(() => Listen(input, orders)) { IsBackground = true }.Start();
        JobList.Run(new Order("volume", Rehearsal), caps.Seconds, CancellationToken.None);
        JobList.Run(new Order("shape", Rehearsal), caps.Seconds, CancellationToken.None);
        do
        {
            Pipe.Write(output, Pipe.Ready);
            var (order, cancellation) = orders.Take();
            Pipe.Write(output, JobList.Run(order, caps.Seconds, cancellation));
        }
        while (SpinWait.SpinUntil(() => Background.IsIdle, Settling) && Environment.WorkingSet >> 20 < caps.Megabytes * 3L / 4);
    }

    private static void Listen(Stream input, BlockingCollection<(Order, CancellationToken)> orders)
    {
        using var reader = new StreamReader(input);

        // Not disposed: without a timer or a link it holds nothing, and the job may still read its token.
        var latest = new CancellationTokenSource();
        while (reader.ReadLine() is { } line)
        {
            if (line.Length == 0)
            {
                latest.Cancel();
            }
            else
            {
                latest = new CancellationTokenSource();
                orders.Add((JsonSerializer.Deserialize(line, ServingJson.Default.Order)!, latest.Token));
            }
        }

        Environment.Exit(0);
    }
}
