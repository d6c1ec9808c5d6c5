using Steinmetz.Flint;
using Steinmetz.Quadrature;
using Steinmetz.Sweeping;
using Steinmetz.Work;

namespace Steinmetz.Proof;

/// <summary>The volume with a proven error bound, for surfaces of any degree. docs/proof.md says what the bound rests on.</summary>
internal static class VolumeProof
{
    /// <summary>The first round only finds the volume's size, and asks for so many bits of the largest share.</summary>
    private const int FirstBits = 4;
    private const int LeastRoundBits = 12;

    /// <summary>Ever tighter rigorous enclosures. The last has a relative error under 10^−(digits + 1), or is exactly zero.</summary>
    public static IEnumerable<Estimate> Refine(Sweep sweep, int digits, Job job)
    {
        if (sweep.Patches is not [var first, ..])
        {
            yield return new Estimate(Rational.Zero, Rational.Zero);
            yield break;
        }

        var integrator = new ProvenIntegrator(job);
        var level = new LocalPatch(sweep, first, null).Level;
        var shares = job.Map(
            "Preparing",
            Mirrors.Distinct(sweep.Patches, acrossY: level.IsZero),
            kind => new Share(new LocalPatch(sweep, kind.Patch, level), kind.Copies, integrator));
        var wantedBits = (digits + 1) * Math.Log2(10);
        var ratio = shares.Length > 2000 || !sweep.Patches.All(ProvenFlux.HasFormula) ? 2 : 3;
        var (log2Tolerance, lostBits) = (shares.Max(share => share.Log2Size) - FirstBits, FirstBits);
        for (var stage = "Proving a first bound"; ;)
        {
            var log2Each = log2Tolerance - Math.Log2(shares.Length);
            var total = job.Map(stage, shares, share => share.Within(log2Each)).Aggregate((sum, share) => sum + share);
            Invariant.Require(total.Sign >= 0, "a volume is not negative");
            yield return Estimate.Of(total);
            if (total.Radius * new Rational(10).Pow(digits + 1) < total.Lower)
            {
                yield break;
            }

            if (total.Sign == 0)
            {
                // The shares cancel by an unknown amount. Digging twice as deep each time finds it in few rounds.
                log2Tolerance -= lostBits *= 2;
                continue;
            }

            // Rounds grow geometrically up to the bits wanted, so all but the last add little to the cost.
            var bits = wantedBits;
            while (bits / ratio >= Math.Max(LeastRoundBits, 1.3 * total.AccurateBits))
            {
                bits /= ratio;
            }

            log2Tolerance = Math.Min(Log2.Least(total) - bits, log2Tolerance - 1);
            stage = FormattableString.Invariant($"Proving {Math.Round(bits / Math.Log2(10)) - 1} digits");
        }
    }

    /// <summary>The share of the volume of a patch and its mirror images. It remembers its best enclosure, and how much precision that took.</summary>
    private sealed class Share(LocalPatch patch, int copies, ProvenIntegrator integrator)
    {
        private const int GuardBits = 48;
        private const int MostDoublings = 12;

        private Ball? best;
        private int doublings;

        public double Log2Size => patch.Log2Width + patch.Log2Depth + patch.Log2Height + patch.Log2Volume;

        public Ball Within(double log2Tolerance)
        {
            // Towards a singular end, the bound has to tell apart points that close in faster than the height does.
            var leastBits = ((int)(1.5 * Math.Max(0, Log2Size - log2Tolerance)) + GuardBits + 63) / 64 * 64;
            if (best is not null && best.Log2Radius <= log2Tolerance)
            {
                return best;
            }

            var log2Local = log2Tolerance - patch.Log2Volume - Math.Log2(copies);
            for (doublings = Math.Min(doublings, 1); doublings <= MostDoublings; doublings++)
            {
                var bits = leastBits << doublings;
                if (integrator.Integrate(new ProvenFlux(patch, integrator, bits), patch.Heights(bits), log2Local, bits) is { } local)
                {
                    return best = (copies * patch.Patch.Outward * local).Scale(patch.Log2Volume);
                }
            }

            throw Invariant.Broken("the proven quadrature of a patch converges");
        }
    }
}
