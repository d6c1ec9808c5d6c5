using System.Diagnostics;
using BenchmarkDotNet.Attributes;
using BenchmarkDotNet.Columns;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Diagnosers;
using BenchmarkDotNet.Exporters;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Loggers;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using Perfolizer.Horology;
using Steinmetz.Benchmarks.Solids;

namespace Steinmetz.Benchmarks.Timing;

/// <summary>The eight solids at hardware precision. Public because BenchmarkDotNet derives from it.</summary>
public class VolumeBenchmarks
{
    /// <summary>Long enough for the runtime to have profiled and recompiled the hot methods.</summary>
    internal static readonly TimeSpan WarmUp = TimeSpan.FromSeconds(8);

    private const int Passes = 5;

    private string text = "";

    /// <summary>The values of <see cref="Name"/>.</summary>
    public static IEnumerable<string> Names => Specimens.Eight.Select(solid => solid.Name);

    /// <summary>The values of <see cref="Digits"/>.</summary>
    public static IEnumerable<int> Precisions => [10, 13];

    /// <summary>The solid.</summary>
    [ParamsSource(nameof(Names))]
    public string Name { get; set; } = "";

    /// <summary>The significant digits asked for.</summary>
    [ParamsSource(nameof(Precisions))]
    public int Digits { get; set; }

    /// <summary>Looks the text up outside the timing.</summary>
    [GlobalSetup]
    public void Choose() => text = Specimens.Eight.Single(solid => solid.Name == Name).Text;

    /// <summary>From text to number, on one thread.</summary>
    [Benchmark]
    public Measurement Volume() => Specimen.Measure(text, Digits, 1);

    /// <summary>
    /// Each case's least median in milliseconds, over passes through them all, for the reason given in <see cref="Turns"/>.
    /// BenchmarkDotNet's own reports, with the spread and the allocations, go to a folder beside the program.
    /// </summary>
    internal static Dictionary<(string Name, int Digits), double> Fastest()
    {
        for (var clock = Stopwatch.StartNew(); clock.Elapsed < WarmUp;)
        {
            foreach (var (solid, digits) in Specimens.Eight.SelectMany(_ => Precisions, (solid, digits) => (solid, digits)))
            {
                solid.Check(Specimen.Measure(solid.Text, digits, 1).Value, digits);
            }
        }

        var folder = Path.Combine(AppContext.BaseDirectory, "report");
        Console.Error.WriteLine($"compare: BenchmarkDotNet's reports are in {folder}");
        return Enumerable.Range(1, Passes).SelectMany(pass => Medians(Path.Combine(folder, $"pass-{pass}")))
            .GroupBy(median => median.Key).ToDictionary(medians => medians.Key, medians => medians.Min(median => median.Value));
    }

    private static Dictionary<(string Name, int Digits), double> Medians(string folder)
    {
        var job = Job.Default.WithToolchain(InProcessEmitToolchain.Instance).WithWarmupCount(2).WithIterationCount(7)
            .WithIterationTime(TimeInterval.FromMilliseconds(100)).WithUnrollFactor(1).WithMinInvokeCount(1);
        var summary = BenchmarkRunner.Run<VolumeBenchmarks>(ManualConfig.CreateEmpty().AddJob(job).WithArtifactsPath(folder).AddLogger(NullLogger.Instance)
            .AddDiagnoser(MemoryDiagnoser.Default).AddColumnProvider(DefaultColumnProviders.Instance).AddExporter(MarkdownExporter.GitHub));
        return summary.Reports.Length == 0 || summary.Reports.Any(report => report.ResultStatistics is null)
            ? throw new ComparisonException("BenchmarkDotNet failed; its log says why")
            : summary.Reports.ToDictionary(
                report => ((string)report.BenchmarkCase.Parameters[nameof(Name)], (int)report.BenchmarkCase.Parameters[nameof(Digits)]),
                report => report.ResultStatistics!.Median / 1e6);
    }
}
