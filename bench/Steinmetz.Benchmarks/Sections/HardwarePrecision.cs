using System.Globalization;
using Steinmetz.Benchmarks.Peers;
using Steinmetz.Benchmarks.Printing;
using Steinmetz.Benchmarks.Solids;
using Steinmetz.Benchmarks.Timing;

namespace Steinmetz.Benchmarks.Sections;

/// <summary>The eight solids at 10 and 13 digits, beside OpenCASCADE and any other tool.</summary>
internal static class HardwarePrecision
{
    public static Table[] Measure(OtherTool? other)
    {
        var cascade = OpenCascade.Run();
        var ours = VolumeBenchmarks.Fastest();
        return other is null ? [Own(ours, cascade)] : [Own(ours, cascade), .. VolumeBenchmarks.Precisions.Select(digits => Beside(other, digits, ours))];
    }

    private static Table Own(Dictionary<(string, int), double> ours, OpenCascade cascade)
    {
        var precisions = VolumeBenchmarks.Precisions;
        var table = new Table("Eight solids", ["Solid", .. precisions.Select(digits => $"{digits} digits"), $"OpenCASCADE {cascade.Version}", "Its relative error"]);
        foreach (var solid in Specimens.Eight)
        {
            string[] theirs = cascade.Results.TryGetValue(solid.Name, out var result)
                ? [Table.Time(result.Milliseconds), solid.RelativeError(result.Volume).ToString("0e0", CultureInfo.InvariantCulture)]
                : ["cannot be modelled", ""];
            table.Add([solid.Name, .. precisions.Select(digits => Table.Time(ours[(solid.Name, digits)])), .. theirs]);
        }

        table.Add(["geometric mean", .. precisions.Select(digits => Table.Time(Mean(name => ours[(name, digits)]))), "", ""]);
        return table;
    }

    private static Table Beside(OtherTool other, int digits, Dictionary<(string, int), double> ours)
    {
        OtherTool.Timing? Theirs(string name) => other.Timings.GetValueOrDefault((name, digits));
        double? Ratio(string name) => Theirs(name)?.Milliseconds / ours[(name, digits)];

        var table = new Table($"{other.Name} at {digits} digits", "Solid", "Its settings", "Its time", "Its time ÷ ours");
        foreach (var name in VolumeBenchmarks.Names)
        {
            table.Add(name, Theirs(name)?.Settings ?? "", Table.Time(Theirs(name)?.Milliseconds), Table.Ratio(Ratio(name)));
        }

        table.Add("geometric mean", "", Table.Time(Mean(name => Theirs(name)?.Milliseconds)), Table.Ratio(Mean(Ratio)));
        return table;
    }

    private static double? Mean(Func<string, double?> figure) => VolumeBenchmarks.Names.Select(figure).GeometricMean();
}
