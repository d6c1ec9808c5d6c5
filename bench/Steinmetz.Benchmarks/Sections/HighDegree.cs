using Steinmetz.Benchmarks.Printing;
using Steinmetz.Benchmarks.Solids;
using Steinmetz.Benchmarks.Timing;

namespace Steinmetz.Benchmarks.Sections;

/// <summary>Thirty digits of solids whose slices have no formula for their area.</summary>
internal static class HighDegree
{
    public static Table Measure(LongJobs jobs)
    {
        var table = new Table("30 digits above degree 2", "Solid", "Time");
        foreach (var solid in new[] { Specimens.Named("l4-ball"), Specimens.Named("taubin-heart"), Specimens.LinkedToriUnion, Specimens.Named("linked-tori-touching") })
        {
            table.Add(solid.Name, Table.Time(Turns.Fastest(LongJobs.Runs, () => jobs.Time(solid, 30))[0], jobs.Limit));
        }

        return table;
    }
}
