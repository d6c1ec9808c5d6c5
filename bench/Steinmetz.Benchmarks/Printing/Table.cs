using System.Globalization;

namespace Steinmetz.Benchmarks.Printing;

/// <summary>A Markdown table under a heading.</summary>
internal sealed class Table(string title, params string[] columns)
{
    private readonly List<string[]> rows = [];

    /// <summary>Three significant digits; null is a job that passed the limit, or a missing figure if there is no limit.</summary>
    public static string Time(double? milliseconds, TimeSpan? limit = null) => milliseconds switch
    {
        null => limit is null ? "" : $"over {Time(limit.Value.TotalMilliseconds)}",
        < 999.5 => $"{Rounded(milliseconds.Value, 3)} ms",
        _ => $"{Rounded(milliseconds.Value / 1000, 3)} s",
    };

    public static string Ratio(double? ratio) => ratio is null ? "" : Rounded(ratio.Value, 3);

    public void Add(params string[] cells) => rows.Add(cells);

    public override string ToString() => $"### {title}\n\n{Line(columns)}|{string.Concat(columns.Select(_ => "---|"))}\n{string.Concat(rows.Select(Line))}";

    private static string Line(string[] cells) => $"| {string.Join(" | ", cells.Select(cell => cell.Replace("|", "\\|", StringComparison.Ordinal)))} |\n";

    private static string Rounded(double value, int digits) =>
        value.ToString($"F{Math.Clamp(digits - 1 - (int)Math.Floor(Math.Log10(value)), 0, 9)}", CultureInfo.InvariantCulture);
}
