using System.Diagnostics;
using Steinmetz.Benchmarks.Printing;
using Steinmetz.Benchmarks.Timing;

namespace Steinmetz.Benchmarks.Sections;

/// <summary>The installed command on the revenge solid, closed form included, against a program that does nothing.</summary>
internal static class StartUp
{
    private const int WarmUps = 3, Runs = 31;

    public static Table Measure(FileInfo? installed, FileInfo? empty)
    {
        if (installed is null || empty is null)
        {
            throw new ComparisonException("the start is timed on an installed command: name one with --installed");
        }

        // In turns, so that a change in the machine's load falls on both.
        string[] arguments = ["volume", Path.Combine(AppContext.BaseDirectory, "revenge.solid")];
        var runs = Enumerable.Range(0, WarmUps + Runs).Select(_ => (Ours: Time(installed, arguments, "8 log 2"), Empty: Time(empty, [], ""))).ToList()[WarmUps..];
        var (ours, theirs) = (runs.Select(run => run.Ours).Median(), runs.Select(run => run.Empty).Median());

        var table = new Table("A whole process", "`steinmetz volume examples/revenge.solid`", "An empty .NET program", "Ours ÷ its time");
        table.Add(Table.Time(ours), Table.Time(theirs), Table.Ratio(ours / theirs));
        return table;
    }

    private static double Time(FileInfo program, string[] arguments, string expected)
    {
        var started = Stopwatch.GetTimestamp();
        var output = string.Join('\n', Tool.Output(program.FullName, arguments));
        var time = Stopwatch.GetElapsedTime(started).TotalMilliseconds;
        return output.Contains(expected, StringComparison.Ordinal) ? time : throw new ComparisonException($"{program.Name} did not print {expected}, but:\n{output}");
    }
}
