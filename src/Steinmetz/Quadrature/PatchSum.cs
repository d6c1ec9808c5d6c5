using Steinmetz.Algebra;
using Steinmetz.Flint;
using Steinmetz.Sweeping;
using Steinmetz.Work;

namespace Steinmetz.Quadrature;

/// <summary>An integral over a solid or its boundary, as a sum over patches. For one caller at a time.</summary>
internal sealed class PatchSum
{
    private const int FewNested = 4;

    private readonly PatchIntegral[] shares;

    private PatchSum(IEnumerable<PatchIntegral> shares) => this.shares = [.. shares];

    public static PatchSum OfVolume(Sweep sweep, Job job) => new(Shares(sweep, [1, 1, 1], Column.OfDepth, job));

    /// <summary>The integral over the solid of a polynomial in the user's coordinates.</summary>
    public static PatchSum OfDensity(Sweep sweep, Polynomial density, Job job)
    {
        var p = sweep.FromUser(density);
        int[] parities = [.. Enumerable.Range(0, 3).Select(axis => p.Reflect(axis) switch { var q when q.Equals(p) => 1, var q when q.Equals(-p) => -1, _ => 0 })];
        return new PatchSum(p.IsZero ? [] : Shares(sweep, parities, patch => Column.OfDensity(patch, p, sweep.Box), job));
    }

    /// <summary>The area of the boundary, from three sweeps that each have another axis as y and watch <see cref="Column.SquaredGradient"/>.</summary>
    public static PatchSum OfSurface(IEnumerable<Sweep> sweeps, Job job) => new(sweeps.SelectMany(sweep => Shares(sweep, [1, 1, 1], Column.OfSlope, job)));

    /// <summary>
    /// Ever better estimates, in rounds of growing accuracy. The last has a relative error under 10^−(digits + 1), or is
    /// exactly zero, or cannot be told from zero and has an error under 2^log2Floor.
    /// </summary>
    public IEnumerable<Estimate> Refine(int digits, Job job, double log2Floor = double.NegativeInfinity)
    {
        if (shares.Length == 0)
        {
            yield return new Estimate(Rational.Zero, Rational.Zero);
            yield break;
        }

        var (nested, log2Largest) = (shares.Count(share => share.IsNested), shares.Max(share => share.Log2Size));
        var rounds = new Rounds(digits, log2Largest + Log2Gain(log2Largest), isSteep: nested > 0, isDear: nested > FewNested) { Log2Floor = log2Floor };
        for (var isLast = false; !isLast;)
        {
            var log2Each = rounds.Log2Tolerance - Math.Log2(shares.Length);
            var effort = Effort.For(log2Largest - log2Each, shares.Length, nested > 0);
            var total = job.Map(rounds.Stage, shares, share => share.Within(log2Each, effort)).Aggregate((sum, share) => sum + share);
            isLast = !rounds.TryAdvance(total);
            yield return isLast && total.AccurateBits < 2
                ? new Estimate(Rational.Zero, total.Midpoint.Abs() + total.Radius) { IsNegligible = true }
                : Estimate.Of(total);
        }
    }

    /// <summary>How much larger than its largest share the sum promises to be. With thousands of shares that saves many bits on each.</summary>
    private double Log2Gain(double log2Largest) =>
        Math.Log2(Math.Max(1, Math.Abs(shares.Sum(share => share.RoughSign * double.Exp2(share.Log2Size - log2Largest)))));

    private static PatchIntegral[] Shares(Sweep sweep, int[] parities, Func<LocalPatch, Column> columnOf, Job job)
    {
        if (sweep.Patches.Count == 0)
        {
            return [];
        }

        var rules = new RuleBook(job.Part);
        var level = new LocalPatch(sweep, sweep.Patches[0], null).Level;
        var kinds = Mirrors.Distinct(sweep.Patches, [parities[Axis.X], level.IsZero ? parities[Axis.Y] : 0, parities[Axis.Z]]);
        return job.Map("Preparing", kinds, kind =>
        {
            var patch = new LocalPatch(sweep, kind.Patch, level);
            return new PatchIntegral(patch, columnOf(patch), kind.Copies, rules, job.Part);
        });
    }
}
