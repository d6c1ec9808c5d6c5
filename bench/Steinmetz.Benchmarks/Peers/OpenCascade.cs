using System.Globalization;
using Steinmetz.Benchmarks.Timing;

namespace Steinmetz.Benchmarks.Peers;

/// <summary>What OpenCASCADE gives for the solids of solids.tcl.</summary>
internal sealed record OpenCascade(string Version, Dictionary<string, (double Milliseconds, double Volume)> Results)
{
    private const int SolidsModelled = 6;

    public static OpenCascade Run()
    {
        var output = Tool.Output("occt-draw", ["-b", "-f", Path.Combine(AppContext.BaseDirectory, "Peers", "solids.tcl")]);
        var lines = output.Select(line => line.Split(' ')).ToLookup(words => words[0]);
        var results = lines["result"].GroupBy(words => words[1])
            .ToDictionary(runs => runs.Key, runs => (runs.Min(words => Number(words[2])), Number(runs.First()[3])));

        // Draw's exit code does not tell of a failed script, and a solid that is missing would be shown as one that cannot be modelled.
        return results.Count == SolidsModelled
            ? new OpenCascade(lines["version"].Single()[1], results)
            : throw new ComparisonException($"OpenCASCADE stopped early:\n{string.Join('\n', output.TakeLast(5))}");
    }

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);
}
