using System.CommandLine;
using System.Diagnostics;
using System.Runtime.InteropServices;
using Steinmetz.Cli.Cells;
using Steinmetz.Geometry;
using Steinmetz.Language;
using Steinmetz.Measuring;
using Steinmetz.Problems;
using Steinmetz.Work;

namespace Steinmetz.Cli.Shell;

/// <summary>The long part of a command. All of it shares one time limit, one progress bar and Ctrl-C.</summary>
internal sealed class Computation
{
    private readonly long started = Stopwatch.GetTimestamp();
    private readonly MeasureOptions options;
    private Reading? reading;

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
        var interrupt = CancellationTokenSource.CreateLinkedTokenSource(terminal.Interrupt);
        using var handler = PosixSignalRegistration.Create(PosixSignal.SIGINT, signal =>
        {
            // A second Ctrl-C ends the process whatever it is doing.
            signal.Cancel = !interrupt.IsCancellationRequested;
            interrupt.Cancel();
        });
        var bar = terminal.ErrorIsScreen ? new ProgressBar(terminal) : null;
        var computation = new Computation(options with { Progress = bar }, interrupt.Token);
        try
        {
            return work(computation);
        }
        finally
        {
            bar?.Dispose();
            if ((terminal.Reading = computation.reading) is { } reading)
            {
                ReadingOutput.WriteText(terminal.Error, reading);
            }
        }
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

    /// <summary>The user's threads and the progress bar, for a step with this token.</summary>
    public Job JobFor(CancellationToken cancellation) =>
        new(options.Threads, (stage, fraction) => options.Progress?.Report(new MeasureProgress(stage, fraction)), cancellation);

    /// <summary>Reads an option that is written in the language, naming the option in any complaint.</summary>
    public T ReadOption<T>(ParseResult arguments, Option<string> option, Func<string, CancellationToken, T> read)
    {
        try
        {
            return Step(cancellation => read(arguments.GetRequiredValue(option), cancellation));
        }
        catch (InvalidSolidException invalid)
        {
            throw new UsageException($"{option.Name}: {invalid.Message}");
        }
    }

    /// <summary>The solid that <c>--solid</c> or <c>--cell</c> names, or else the input's own, exactly.</summary>
    /// <param name="input">The text.</param>
    /// <param name="mayRound">Whether transcendental coefficients may be rounded, as for a picture. A number comes from <see cref="Measure"/>.</param>
    public Solid Parse(InputText input, bool mayRound = false) => input.Cell is { } cell
        ? input.Letters.Values.IsEmpty && input.Letters.Variables.IsEmpty
            ? Step(cancellation => CellInput.Parse(input, cell, options.Digits, cancellation))
            : throw new UsageException("a model has no letters, so --cell does not go with --set, --sweep or --vars")
        : new Solid(Pose(input, Goal.Shape, mayRound).Region);

    /// <summary>Measures one number of the input's solid, with whatever its notation adds: sizes, a factor or rounded coefficients.</summary>
    public Measurement Measure(InputText input, Goal goal, Func<Region, MeasureOptions, Measurement> measure)
    {
        if (input.Cell is not null)
        {
            return measure(Parse(input).Region, Options);
        }

        var problem = Pose(input, goal, mayRound: true);
        try
        {
            return problem.Measure(measure, Options, Cancellation);
        }
        catch (UnboundedSolidException unbounded) when (problem.PlaneHint is { } hint)
        {
            throw new UnboundedSolidException([.. unbounded.Direction], hint);
        }
    }

    /// <summary>Reads an input that is not a model. How it was read is shown when the work ends.</summary>
    public Problem Pose(InputText input, Goal goal, bool mayRound)
    {
        var how = input.Letters with { Goal = goal, SolidName = input.SolidName, AllowsSizes = true, CoefficientDigits = mayRound ? options.Digits + Problem.GuardDigits : null };
        var problem = NamingTheFile(input, cancellation => Problem.Read(input.Text, how, cancellation));
        reading ??= problem.Reading;
        return problem;
    }

    /// <summary>Takes what is needed from the input, such as several named solids. The script cannot be used after this returns.</summary>
    public T Read<T>(InputText input, Func<Script, T> take) => NamingTheFile(input, cancellation =>
    {
        var script = Script.Read(input.Text, input.Letters, cancellation);
        reading ??= Reading.Of(script);
        return take(script);
    });

    private T NamingTheFile<T>(InputText input, Func<CancellationToken, T> read)
    {
        try
        {
            return Step(read);
        }
        catch (InvalidSolidException invalid) when (input.Path is not null)
        {
            throw new UsageException($"{input.Path}: {invalid.Message}");
        }
    }
}
