using Steinmetz.Flint;
using Steinmetz.Geometry;
using Steinmetz.Meshing.Space;
using Steinmetz.Publishing.Figures;

namespace Steinmetz.Cli.Shell;

/// <summary>The one place where exceptions become messages and exit codes.</summary>
internal static class Failures
{
    public static ExitCode Report(Exception exception, Terminal terminal)
    {
        var (code, message) = Classify(exception);
        terminal.WriteError(message);
        if (code == ExitCode.Fault && Environment.GetEnvironmentVariable("STEINMETZ_TRACE") is { Length: > 0 })
        {
            terminal.Error.WriteLine(exception);
        }

        return code;
    }

    private static (ExitCode Code, string Message) Classify(Exception exception) => exception switch
    {
        UsageException or InvalidSolidException or MeshException or FigureException => (ExitCode.BadInput, exception.Message),
        UnboundedSolidException or NoSingleSolidException => (ExitCode.Unbounded, exception.Message),
        UnboundedRegionException unbounded => Classify(new UnboundedSolidException(unbounded.Direction)),
        TimeoutException => (ExitCode.OutOfTime, "out of time; allow more with --time-limit"),
        OperationCanceledException => (ExitCode.Interrupted, "interrupted"),
        FlintNotFoundException or IOException => (ExitCode.Fault, exception.Message),
        AggregateException or TypeInitializationException when exception.InnerException is { } cause => Classify(cause),
        _ => (ExitCode.Fault,
            $"a fault in Steinmetz, not in your input: {exception.Message}\nPlease report it with the input; STEINMETZ_TRACE=1 shows where it happened."),
    };
}
