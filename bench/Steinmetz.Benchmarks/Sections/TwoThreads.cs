using Steinmetz.Benchmarks.Printing;
using Steinmetz.Benchmarks.Solids;
using Steinmetz.Benchmarks.Timing;

namespace Steinmetz.Benchmarks.Sections;

/// <summary>Long jobs of three kinds: many digits, a high degree, many surfaces.</summary>
internal static class TwoThreads
{
    public static Table Measure(LongJobs jobs)
    {
        var table = new Table("Two threads", "Solid", "Digits", "One thread", "Two threads", "One ÷ two");
        void Compare(Specimen solid, int digits, Specimen? warmUp = null)
        {
            var times = Turns.Fastest(LongJobs.Runs, () => jobs.Time(solid, digits, 1, warmUp), () => jobs.Time(solid, digits, 2, warmUp));
            var (one, two) = (times[0], times[1]);
            table.Add(solid.Name, $"{digits:N0}", Table.Time(one, jobs.Limit), Table.Time(two, jobs.Limit), Table.Ratio(one / two));
        }

        Compare(Specimens.Revenge, 3000);
        Compare(Specimens.Named("taubin-heart"), 50);
        Compare(new BallCloud(1000).Union, 10, new BallCloud(10).Union);
        return table;
    }
}
