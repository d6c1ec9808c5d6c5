using System.Globalization;
using Steinmetz.Benchmarks.Solids;
using Steinmetz.Benchmarks.Timing;

namespace Steinmetz.Benchmarks.Peers;

/// <summary>Timings taken elsewhere. The file is named after the tool, and a line holds a solid, digits, milliseconds and settings.</summary>
internal sealed record OtherTool(string Name, Dictionary<(string Solid, int Digits), OtherTool.Timing> Timings)
{
    public static OtherTool Read(FileInfo file)
    {
        var timings = new Dictionary<(string, int), Timing>();
        foreach (var (index, line) in File.ReadLines(file.FullName).Index())
        {
            var fields = line.Split((char[])[' ', '\t'], 4, StringSplitOptions.RemoveEmptyEntries);
            if (fields is not ([] or [['#', ..], ..]) && Add(fields, timings) is { } fault)
            {
                throw new ComparisonException($"{file.Name}, line {index + 1}: {fault}");
            }
        }

        return new OtherTool(Path.GetFileNameWithoutExtension(file.Name), timings);
    }

    /// <summary>What is wrong with the line, or null.</summary>
    private static string? Add(string[] fields, Dictionary<(string, int), Timing> timings)
    {
        if (fields.Length < 3 || !int.TryParse(fields[1], out var digits) || !double.TryParse(fields[2], NumberStyles.Float, CultureInfo.InvariantCulture, out var milliseconds)
            || !double.IsFinite(milliseconds) || milliseconds <= 0)
        {
            return "expected a solid, digits, a positive number of milliseconds, and settings";
        }

        if (Specimens.Eight.All(solid => solid.Name != fields[0]) || !VolumeBenchmarks.Precisions.Contains(digits))
        {
            return $"the table has no row for {fields[0]} at {digits} digits";
        }

        return timings.TryAdd((fields[0], digits), new Timing(milliseconds, fields.ElementAtOrDefault(3) ?? "")) ? null : "this row is given twice";
    }

    internal sealed record Timing(double Milliseconds, string Settings);
}
