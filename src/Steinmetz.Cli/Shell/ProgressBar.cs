using System.Runtime.CompilerServices;
using Spectre.Console;

namespace Steinmetz.Cli.Shell;

/// <summary>A bar on standard error that appears only if the work lasts, and is gone once it is disposed.</summary>
internal sealed class ProgressBar : IProgress<MeasureProgress>, IDisposable
{
    private static readonly TimeSpan Delay = TimeSpan.FromSeconds(0.7);
    private static readonly TimeSpan Frame = TimeSpan.FromSeconds(0.1);

    private readonly ManualResetEventSlim finished = new();
    private readonly Thread painter;
    private volatile MeasureProgress latest = new("reading", 0);

    public ProgressBar(Terminal terminal)
    {
        painter = new Thread(() =>
        {
            if (!finished.Wait(Delay))
            {
                Paint(terminal);
            }
        })
        { IsBackground = true };
        painter.Start();
    }

    public void Report(MeasureProgress value) => latest = value;

    public void Dispose()
    {
        finished.Set();
        painter.Join();
        finished.Dispose();
    }

    /// <summary>The only method that names Spectre.Console, so a short run never loads it.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Paint(Terminal terminal)
    {
        var console = AnsiConsole.Create(new AnsiConsoleSettings
        {
            Out = new AnsiConsoleOutput(Console.Error),
            Ansi = AnsiSupport.Yes,
            Interactive = InteractionSupport.Yes,
            ColorSystem = terminal.HasColor ? ColorSystemSupport.Standard : ColorSystemSupport.NoColors,
        });
        console.Progress()
            .AutoClear(true)
            .AutoRefresh(false)
            .Columns(new SpinnerColumn(), new TaskDescriptionColumn(), new ProgressBarColumn(), new PercentageColumn(), new ElapsedTimeColumn())
            .Start(context =>
            {
                var task = context.AddTask(latest.Stage);
                do
                {
                    // A task that reaches 100% stops its clock, and another stage may follow.
                    var report = latest;
                    (task.Description, task.Value) = (Markup.Escape(report.Stage), Math.Min(100 * report.Fraction, 99));
                    context.Refresh();
                }
                while (!finished.Wait(Frame));
            });
    }
}
