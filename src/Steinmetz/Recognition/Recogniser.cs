using Steinmetz.Quadrature;
using Steinmetz.Sweeping;
using Steinmetz.Symbolic;
using Steinmetz.Work;

namespace Steinmetz.Recognition;

/// <summary>Looks for a closed form that matches the digits of a quantity, at growing precision, since digits are dear.</summary>
/// <param name="sweep">The solid that the quantity belongs to, which is not empty.</param>
/// <param name="refine">Ever better estimates of the quantity, up to so many digits.</param>
/// <param name="job">Its cancellation is the only limit on the time taken.</param>
internal sealed class Recogniser(Sweep sweep, Func<int, Job, IEnumerable<Estimate>> refine, Job job)
{
    private const int LeastConfirmingDigits = 15;

    /// <summary>With the confirming digits, this is about what double-doubles reach.</summary>
    private const int FirstSearchDigits = 10;

    /// <summary>The first form that holds, or null.</summary>
    /// <param name="known">An estimate that is already at hand.</param>
    /// <param name="rounds">How many precisions to try, each half as high again as the last.</param>
    public Form? Find(Estimate known, int rounds)
    {
        var confirming = Math.Max(LeastConfirmingDigits, Resolution.Digits(sweep, VolumeIntegral.Refine(sweep, 1, job.Part).Last().Value));
        var bases = new Bases(new Clues([sweep]));
        for (int round = 0, digits = confirming + FirstSearchDigits; round < rounds && digits <= RelationSearch.MostDigits; round++, digits += digits / 2)
        {
            known = RelationSearch.DigitsOf(known) >= digits ? known : refine(digits, job).Last();
            if (RelationSearch.DigitsOf(known) < digits)
            {
                return null;
            }

            job.Report("Looking for a closed form", (double)round / rounds);
            var search = new RelationSearch(known, digits - confirming, job);
            if ((search.Find(bases) ?? (round == 0 && IsSmall() ? search.Find(bases = FromAllAxes()) : null)) is { } form)
            {
                return form;
            }
        }

        return null;
    }

    /// <summary>Whether sweeping along the other axes is likely to be quick.</summary>
    private bool IsSmall() => sweep.Region.Surfaces.Sum(surface => surface.TotalDegree - 1) <= 6 && sweep.Region.Surfaces.All(surface => surface.TotalDegree <= 4);

    private Bases FromAllAxes() =>
        new(new Clues([sweep, Sweep.Along(sweep.Region, [2, 1, 0], job.Part), Sweep.Along(sweep.Region, [0, 2, 1], job.Part)]));
}
