using Steinmetz.Benchmarks.Printing;
using Steinmetz.Benchmarks.Solids;
using Steinmetz.Benchmarks.Timing;

namespace Steinmetz.Benchmarks.Sections;

/// <summary>How the time grows with the number of surfaces.</summary>
internal static class ManyBalls
{
    public static Table Measure(LongJobs jobs)
    {
        var table = new Table("Unions of balls, 10 digits", "Solid", "In a", "Overlapping pairs per ball", "Time", "Time ÷ that of a tenth as many");
        foreach (var isBar in (bool[])[false, true])
        {
            BallCloud[] clouds = [new(10, isBar), new(100, isBar), new(1000, isBar)];
            Func<double?> Timer(Specimen union) => () => jobs.Time(union, 10, warmUp: clouds[0].Union);
            double? previous = null;
            foreach (var (cloud, time) in clouds.Zip(Turns.Fastest(LongJobs.Runs, [.. clouds.Select(cloud => Timer(cloud.Union))])))
            {
                table.Add(cloud.Union.Name, isBar ? "bar" : "cube", Table.Ratio(cloud.OverlappingPairsPerBall), Table.Time(time, jobs.Limit), Table.Ratio(time / previous));
                previous = time;
            }
        }

        return table;
    }
}
