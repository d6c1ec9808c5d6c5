using Steinmetz.Algebra;
using Steinmetz.Flint;
using Steinmetz.Work;

namespace Steinmetz.Quadrature;

/// <summary>The share of an integral that comes from some copies of one patch, which can be asked for again more exactly. Not thread-safe.</summary>
internal sealed class PatchIntegral
{
    /// <summary>Near its ends a double integral has to tell apart sides that close in on each other.</summary>
    private const int NestedGuardBits = 24;
    private const int MostDoublings = 12;

    private readonly LocalPatch patch;
    private readonly Column column;
    private readonly bool isHalved;
    private readonly int weight;
    private readonly RuleBook rules;
    private readonly Job job;
    private readonly ConicSheet? conic;

    /// <summary>Most ends are square-root singularities. Logarithms and other roots fall to tanh-sinh.</summary>
    private readonly Ending[] ends = [Ending.Guessed(2), Ending.Guessed(2)];

    /// <summary>After integration by parts there are no logarithms, and a fourth root is worth trying.</summary>
    private readonly Ending[] endsByParts = [Ending.Guessed(2, 4), Ending.Guessed(2, 4)];
    private readonly Ending[] sides;
    private Ball? best;

    public PatchIntegral(LocalPatch patch, Column column, int copies, RuleBook rules, Job job)
    {
        (this.patch, this.rules, this.job) = (patch, rules, job);
        (this.column, isHalved) = (column, patch.IsEvenInZ && column.IsEvenIn(Axis.Z));
        weight = copies * column.Sign * (isHalved ? 2 : 1);
        conic = column.Radicand is null ? ConicSheet.Of(patch) : null;
        sides = [NestedFlux.EndingAt(patch.Patch.Left, patch.Patch.Face), NestedFlux.EndingAt(patch.Patch.Right, patch.Patch.Face)];
    }

    public bool IsNested => conic is null;

    /// <summary>log₂ of the share's rough size.</summary>
    public double Log2Size => patch.Log2Width + column.Log2Size + patch.Log2Height + Log2Factor;

    /// <summary>The share's sign at the sample, or 0 if that is not known.</summary>
    public int RoughSign => Math.Sign(weight) * column.SignAtSample;

    private double Log2Factor => column.Log2Unit + Math.Log2(Math.Abs(weight));

    /// <summary>Copies · ∫∫ column dx dz, with a radius of about 2^log2Tolerance or less.</summary>
    public Ball Within(double log2Tolerance, Effort effort)
    {
        if (best is not null && best.Log2Radius <= log2Tolerance)
        {
            return best;
        }

        var bits = Effort.BitsFor(Log2Size - log2Tolerance + (IsNested ? NestedGuardBits : 0));
        var triesByParts = conic is not null && bits > RuleBook.HardwareBits && FluxByParts.Serves(patch, conic, column) ? 2 : 0;
        for (var doublings = 0; doublings <= MostDoublings; doublings++, bits *= 2)
        {
            var byParts = doublings < triesByParts;
            var flux = conic is null ? new NestedFlux(patch, column, new Integrator(rules, sides, Effort.Plain, job), bits, job.Cancellation)
                : byParts ? new FluxByParts(patch, conic, column, bits, job.Cancellation)
                : (Integrand)ConicFlux.Of(patch, conic, column, bits, job.Cancellation);
            var upward = new Integrator(rules, byParts ? endsByParts : ends, effort, job);
            var heights = isHalved ? patch.Heights(bits) with { Low = Ball.From(0, bits), RootAtLow = -1 } : patch.Heights(bits);
            if (upward.Integrate(flux, heights, column.Bound * patch.WidthBound, log2Tolerance - Log2Factor) is { IsFinite: true } local)
            {
                return best = (weight * local * column.Factor(bits)).Scale(column.Log2Unit);
            }
        }

        throw Invariant.Broken("the quadrature of a patch converges");
    }
}
