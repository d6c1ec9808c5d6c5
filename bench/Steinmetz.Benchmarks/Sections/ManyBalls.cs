using Steinmetz.Benchmarks.Printing;
using Steinmetz.Benchmarks.Solids;
using Steinmetz.Benchmarks.Timing;

namespace Steinmetz.Benchmarks.Sections;

/// <summary>How the time grows with the number of surfaces.</summary>
internal static class ManyBalls
{
    public static Table Measure(LongJobs jobs)
    {
        var table = new Table("Unions of balls, 10 digits", "Solid", "Overlapping pairs per ball", "Time", "Time ÷ the row above");
        BallCloud[] clouds = [new(10), new(100), new(1000)];
        double? previous = null;
        foreach (var cloud in clouds)
        {
            var time = jobs.Time(cloud.Union, 10, warmUp: clouds[0].Union);
            table.Add(cloud.Union.Name, Table.Ratio(cloud.OverlappingPairsPerBall), Table.Time(time, jobs.Limit), Table.Ratio(time / previous));
            previous = time;
        }

        return table;
    }
}
