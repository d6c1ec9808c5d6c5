using System.Text;
using Steinmetz.Transport.Volumes;
using static Steinmetz.Cli.Cells.SurveyTables;

namespace Steinmetz.Cli.Cells;

/// <summary>A survey as one table of comma-separated values, whose first column says what each row is about.</summary>
internal static class SurveyCsv
{
    public static string Write(Survey survey, int digits)
    {
        var text = new StringBuilder("kind,id,volume,radius,status,material,instance,where,name\n");
        void Row(string kind, string id, Amount amount, string material = "", string instance = "", string where = "", string? name = null)
        {
            var volume = amount.Round(digits);
            text.AppendJoin(',', kind, id, volume?.Value, volume?.Radius, SurveyJson.Word(amount.Status), material, instance, Quote(where), Quote(Inert(name ?? ""))).Append('\n');
        }

        foreach (var (cell, volume, _) in survey.Cells)
        {
            Row("cell", Text(cell.Id), volume, string.Join(' ', cell.Materials.OfType<int>().Distinct().Select(id => Text(id))), name: cell.Name);
        }

        foreach (var (id, volume) in survey.Materials)
        {
            Row("material", Text(id), volume, Text(id));
        }

        foreach (var (cell, number, path, material, volume) in survey.Instances ?? [])
        {
            Row("instance", Text(cell.Id), volume, Text(material), Text(number), path, cell.Name);
        }

        foreach (var defect in survey.Defects ?? [])
        {
            var where = defect.Point is { } point ? $"({string.Join(' ', point)})" : "";
            Row(defect.Cells.Length > 0 ? "overlap" : "gap", Text(defect.Container.Id), defect.Volume, where: where, name: Describe(defect));
        }

        return text.ToString();
    }

    /// <summary>A spreadsheet would run text that begins like a formula.</summary>
    private static string Inert(string text) => text is ['=' or '+' or '-' or '@', ..] ? "'" + text : text;

    private static string Quote(string field) => field.AsSpan().ContainsAny(",;\"\r\n") ? $"\"{field.Replace("\"", "\"\"", StringComparison.Ordinal)}\"" : field;
}
