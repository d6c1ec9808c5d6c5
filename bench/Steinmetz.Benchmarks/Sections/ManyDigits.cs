using Steinmetz.Benchmarks.Peers;
using Steinmetz.Benchmarks.Printing;
using Steinmetz.Benchmarks.Solids;
using Steinmetz.Benchmarks.Timing;

namespace Steinmetz.Benchmarks.Sections;

/// <summary>A thousand digits from the inequalities, beside PARI/GP's from the finished integral.</summary>
internal static class ManyDigits
{
    private const int Digits = 1000;
    private const int Runs = 5;

    public static Table Measure(LongJobs jobs)
    {
        var table = new Table("1,000 digits", "Solid", "Steinmetz", $"PARI/GP {Pari.Version} with", "Its time", "Its time ÷ ours");
        void Compare(Specimen solid, string closedForm, params (string Label, string Integral)[] settings)
        {
            var known = solid with { Volume = Pari.Time(closedForm, closedForm, Digits).Volume };
            Func<double?> Theirs(string integral) => () => Pari.Time(integral, closedForm, Digits).Milliseconds;
            var times = Turns.Fastest(Runs, [() => jobs.Time(known, Digits), .. settings.Select(setting => Theirs(setting.Integral))]);
            foreach (var (index, (label, _)) in settings.Index())
            {
                var (ours, time) = (times[0], times[index + 1]);
                table.Add(index == 0 ? solid.Name : "", index == 0 ? Table.Time(ours, jobs.Limit) : "", label, Table.Time(time), Table.Ratio(time / ours));
            }
        }

        // The numbers of panels are the fastest, and those of nodes about the least that reach the digits.
        Compare(
            Specimens.Revenge,
            "log(256)",
            ("`intnumgauss`, 3 panels of 458 nodes", "revenge(gauss(piece, 3, 458))"),
            ("`intnum`", "revenge(intnum(z = 0, 1, piece(z)))"));
        Compare(
            Specimens.UnequalCylinders,
            "16 * (5 * ellE(1/2) - 3 * ellK(1/2)) / 3",
            ("`intnum`", "intnum(x = 0, 1, slice(x))"),
            ("`intnumgauss`, 16 panels of 345 nodes, also handed x = 1 − u²", "gauss(smoothslice, 16, 345)"));
        return table;
    }
}
