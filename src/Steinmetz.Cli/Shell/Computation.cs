using System.Diagnostics;
using System.Runtime.InteropServices;
using Steinmetz.Cli.Cells;
using Steinmetz.Language;
using Steinmetz.Measuring;

namespace Steinmetz.Cli.Shell;

/// <summary>The long part of a command. All of it shares one time limit, one progress bar and Ctrl-C.</summary>
internal sealed class Computation
{
    private readonly long started = Stopwatch.GetTimestamp();
    private readonly MeasureOptions options;

    private Computation(MeasureOptions options, CancellationToken cancellation) => (this.options, Cancellation) = (options, cancellation);

    /// <summary>Cancelled by Ctrl-C.</summary>
    public CancellationToken Cancellation { get; }

    /// <summary>The user's options, with the progress bar and with the time that is left now.</summary>
    public MeasureOptions Options => options with { TimeLimit = TimeLeft };

    private TimeSpan? TimeLeft => options.TimeLimit - Stopwatch.GetElapsedTime(started) is { } left
        ? TimeSpan.FromTicks(Math.Max(left.Ticks, 0))
        : null;

    /// <summary>Runs the work, which writes nothing to the terminal: the bar is there until this returns.</summary>
    public static T Run<T>(Terminal terminal, MeasureOptions options, Func<Computation, T> work)
    {
        // Not disposed, because a signal may still be on its way when the work ends.
        var interrupt = new CancellationTokenSource();
        using var handler = PosixSignalRegistration.Create(PosixSignal.SIGINT, signal =>
        {
            // A second Ctrl-C ends the process whatever it is doing.
            signal.Cancel = !interrupt.IsCancellationRequested;
            interrupt.Cancel();
        });
        using var bar = terminal.ErrorIsScreen ? new ProgressBar(terminal) : null;
        return work(new Computation(options with { Progress = bar }, interrupt.Token));
    }

    /// <summary>Like <see cref="Run"/>, but gives null if time runs out before there is any estimate.</summary>
    public static Measurement? MeasureOrNull(Terminal terminal, MeasureOptions options, Func<Computation, Measurement> work)
    {
        try
        {
            return Run(terminal, options, work);
        }
        catch (TimeoutException)
        {
            return null;
        }
    }

    /// <summary>Holds a step that has no time limit of its own to what is left of ours.</summary>
    /// <exception cref="TimeoutException">The step did not end in time.</exception>
    public T Step<T>(Func<CancellationToken, T> step) => Background.Run(step, TimeLeft, Cancellation);

    /// <summary>The solid that <c>--solid</c> or <c>--cell</c> names, or else the input's own.</summary>
    public Solid Parse(InputText input) => input.Cell is { } cell
        ? Step(cancellation => CellInput.Parse(input, cell, options.Digits, cancellation))
        : Read(input, script => new Solid(script.RegionOf(input.SolidName)));

    /// <summary>Takes what is needed from the input, such as several named solids. The script cannot be used after this returns.</summary>
    public T Read<T>(InputText input, Func<Script, T> take)
    {
        try
        {
            return Step(cancellation => take(Script.Read(input.Text, cancellation)));
        }
        catch (InvalidSolidException invalid) when (input.Path is not null)
        {
            throw new UsageException($"{input.Path}: {invalid.Message}");
        }
    }
}
