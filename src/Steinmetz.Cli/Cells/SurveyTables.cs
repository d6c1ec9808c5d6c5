using System.Globalization;
using System.Text;
using Steinmetz.Transport.Models;
using Steinmetz.Transport.Volumes;

namespace Steinmetz.Cli.Cells;

/// <summary>A survey as tables for people to read.</summary>
internal static class SurveyTables
{
    private const string Heading = "volume (estimated)";

    public static string Write(Survey survey, int digits)
    {
        string Show(Amount amount) => amount.Round(digits) is { } volume ? (volume.IsComplete ? volume.Value : volume.ToString()) : SurveyJson.Word(amount.Status);

        string[] tables =
        [
            Table(["cell", "holds", "instances", Heading, "name"], survey.Cells.Select(total => (string[])
                [Text(total.Cell.Id), Holds(total.Cell), total.Volume.Status == Status.Ok ? Text(total.Instances) : "", Show(total.Volume), Printable(total.Cell.Name)])),
            Table(["material", Heading], survey.Materials.Select(material => (string[])[Text(material.Id), Show(material.Volume)])),
            Table(["cell", "instance", "material", Heading, "path"], (survey.Instances ?? []).Select(instance => (string[])
                [Text(instance.Cell.Id), Text(instance.Number), Text(instance.Material), Show(instance.Volume), instance.Path])),
            survey.Defects is [] ? "no overlaps or gaps\n" : "",
            Table(["defect", Heading, "point inside"], (survey.Defects ?? []).Select(defect => (string[])
                [Describe(defect), Show(defect.Volume), string.Join(' ', defect.Point ?? [])])),
        ];
        return string.Join('\n', tables.Where(table => table.Length > 0));
    }

    public static string Describe(Defect defect) =>
        defect.Cells is [var first, var second] ? $"overlap of cells {Text(first.Id)} and {Text(second.Id)}" : $"gap in {defect.Container}";

    public static string Text(IFormattable? number) => number?.ToString(null, CultureInfo.InvariantCulture) ?? "";

    private static string Holds(Cell cell) => cell.Fill?.Content.ToString() ?? cell.Materials.Distinct().ToList() switch
    {
        [null] => "void",
        [var only] => $"material {Text(only)}",
        var several => $"{Text(several.Count)} materials",
    };

    private static string Printable(string? name) => string.Concat((name ?? "").Select(c => char.IsControl(c) ? ' ' : c));

    /// <summary>Leaves out a column that is empty, and the table if it has no rows.</summary>
    private static string Table(string[] headings, IEnumerable<string[]> items)
    {
        var rows = items.ToList();
        var columns = headings.Index().Select(heading => (heading.Index, heading.Item, Width: rows.Select(row => row[heading.Index].Length).DefaultIfEmpty().Max()))
            .Where(column => column.Width > 0).ToList();
        var text = new StringBuilder();
        foreach (var row in rows.Count > 0 ? rows.Prepend(headings) : [])
        {
            text.Append(string.Join("  ", columns.Select(column => row[column.Index].PadRight(Math.Max(column.Width, column.Item.Length)))).TrimEnd()).Append('\n');
        }

        return text.ToString();
    }
}
