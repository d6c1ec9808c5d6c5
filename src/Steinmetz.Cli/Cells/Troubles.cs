using Steinmetz.Cli.Shell;
using Steinmetz.Transport.Models;
using Steinmetz.Transport.Volumes;

namespace Steinmetz.Cli.Cells;

/// <summary>Says which volumes are missing or short of digits, and why.</summary>
internal static class Troubles
{
    private const int MostNamed = 20;

    public static string Describe(Exception trouble) => trouble switch
    {
        TimeoutException => "out of time; allow more with --time-limit",
        ModelException => trouble.Message,
        _ => $"a fault in Steinmetz, not in your input: {trouble.Message}",
    };

    /// <summary>A note for each cell that lost an overlap to earlier ones.</summary>
    public static IEnumerable<string> Overlaps(Survey survey) => survey.Settled.GroupBy(pair => pair.Later, pair => pair.Earlier.Id).Select(cell => ModelException.Locate(
        cell.Key.Line, $"cell {cell.Key.Id} overlaps cell{(cell.Count() > 1 ? "s" : "")} {string.Join(", ", cell)}; the overlap counts only for the earlier cell"));

    public static ExitCode Report(Survey survey, Terminal terminal)
    {
        var cells = survey.Cells.Select(cell => (Name: FormattableString.Invariant($"cell {cell.Cell.Id}"), cell.Volume.Trouble));
        var materials = survey.Materials.Select(material => (Name: FormattableString.Invariant($"material {material.Id}"), material.Volume.Trouble));
        var defects = (survey.Defects ?? []).Select(defect => (Name: SurveyTables.Describe(defect), defect.Volume.Trouble));
        var troubled = cells.Concat(materials).Concat(defects).Where(item => item.Trouble is not null).ToList();
        foreach (var group in troubled.GroupBy(item => Describe(item.Trouble!), item => item.Name))
        {
            terminal.WriteError($"{string.Join(", ", group.Take(MostNamed))}{(group.Count() > MostNamed ? " and others" : "")}: {group.Key}");
        }

        if (Environment.GetEnvironmentVariable("STEINMETZ_TRACE") is { Length: > 0 })
        {
            terminal.Error.Write(string.Concat(troubled.Select(item => $"{item.Trouble}\n").Distinct()));
        }

        return troubled.Select(item => item.Trouble switch
        {
            TimeoutException => ExitCode.OutOfTime,
            ModelException => ExitCode.BadInput,
            _ => ExitCode.Fault,
        }).DefaultIfEmpty(ExitCode.Done).Max();
    }
}
