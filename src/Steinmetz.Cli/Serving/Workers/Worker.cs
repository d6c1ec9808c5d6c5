using System.Diagnostics;
using System.Net;
using System.Text.Json;
using Steinmetz.Cli.Serving.Jobs;

namespace Steinmetz.Cli.Serving.Workers;

/// <summary>A worker process as the server sees it. FLINT can be neither interrupted nor kept from aborting, so the caps are enforced from here.</summary>
internal sealed class Worker(Caps caps) : IDisposable
{
    private static readonly TimeSpan CheckInterval = TimeSpan.FromMilliseconds(50);

    /// <summary>A job keeps to its time limit by itself if it can, and gives what it has reached. This is how long it has for that.</summary>
    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(3);

    private readonly Process process = Process.Start(Launch(caps))!;

    private bool isSpoilt;

    public bool HasEnded => process.HasExited;

    /// <summary>Waits until the worker can take an order; false if it never will.</summary>
    public async Task<bool> BecomeReady(CancellationToken stop) => !isSpoilt && await Pipe.Read(process.StandardOutput.BaseStream).WaitAsync(stop) is not null;

    /// <summary>Once <paramref name="unwanted"/> is cancelled, the job is asked to stop, and then made to.</summary>
    public async Task<Answer> Run(Order order, CancellationToken unwanted, CancellationToken stop)
    {
        var (clock, deadline, isCancelled) = (Stopwatch.StartNew(), TimeSpan.FromSeconds(caps.Seconds) + Grace, false);
        await Send(JsonSerializer.Serialize(order, ServingJson.Default.Order));
        var answer = Pipe.Read(process.StandardOutput.BaseStream);
        while (await Task.WhenAny(answer, Task.Delay(CheckInterval, stop)) != answer)
        {
            stop.ThrowIfCancellationRequested();
            if (unwanted.IsCancellationRequested && !isCancelled)
            {
                (deadline, isCancelled) = (clock.Elapsed + Grace, true);
                await Send("");
            }

            if (clock.Elapsed > deadline)
            {
                return Spoil(HttpStatusCode.UnprocessableEntity, $"out of time: the job was stopped after {caps.Seconds} s; allow more with --time-limit");
            }

            if (Megabytes() > caps.Megabytes)
            {
                return Spoil(HttpStatusCode.UnprocessableEntity, $"out of memory: the job was stopped at {caps.Megabytes} MB; allow more with --memory-limit");
            }
        }

        return await answer ?? Spoil(HttpStatusCode.InternalServerError, $"the job crashed, which is a fault in Steinmetz; please report it with the input");
    }

    public void Dispose()
    {
        process.Kill();
        process.Dispose();
    }

    /// <summary>This same program, whether it has its own executable or was started by <c>dotnet</c>.</summary>
    private static ProcessStartInfo Launch(Caps caps)
    {
        var program = Environment.ProcessPath!;
        string[] assembly = Path.GetFileNameWithoutExtension(program) == "dotnet" ? [Environment.GetCommandLineArgs()[0]] : [];
        string[] limits = [FormattableString.Invariant($"--time-limit={caps.Seconds}"), FormattableString.Invariant($"--memory-limit={caps.Megabytes}")];
        return new ProcessStartInfo(program, [.. assembly, "serve", "--worker", .. limits])
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,

            // A killed runtime would leave its debugger's pipes in the temporary folder.
            Environment = { ["DOTNET_EnableDiagnostics"] = "0" },
        };
    }

    private long Megabytes()
    {
        try
        {
            process.Refresh();
            return process.WorkingSet64 >> 20;
        }
        catch (InvalidOperationException)
        {
            return 0;
        }
    }

    private async Task Send(string line)
    {
        try
        {
            await process.StandardInput.WriteLineAsync(line);
        }
        catch (IOException)
        {
            // The worker has ended, which the reader of its answer reports.
        }
    }

    private Answer Spoil(HttpStatusCode status, FormattableString message)
    {
        isSpoilt = true;
        return Answer.Error(status, FormattableString.Invariant(message));
    }
}
