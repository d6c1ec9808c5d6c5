using Steinmetz.Algebra;
using Steinmetz.Flint;
using Steinmetz.Work;

namespace Steinmetz.Quadrature;

/// <summary>The share of an integral that comes from some copies of one patch, which can be asked for again more exactly. Not thread-safe.</summary>
internal sealed class PatchIntegral
{
    private const int GuardBits = 40;
    private const int MostDoublings = 12;

    private readonly LocalPatch patch;
    private readonly Column column;
    private readonly bool isHalved;
    private readonly int weight;
    private readonly CancellationToken cancellation;
    private readonly Integrator upward;
    private readonly Integrator across;
    private readonly ConicSheet? conic;
    private Ball? best;

    public PatchIntegral(LocalPatch patch, Column column, int copies, RuleBook rules, CancellationToken cancellation)
    {
        (this.patch, this.cancellation) = (patch, cancellation);
        (this.column, isHalved) = (column, patch.IsEvenInZ && column.IsEvenIn(Axis.Z));
        weight = copies * column.Sign * (isHalved ? 2 : 1);

        // Most ends are square-root singularities. Logarithms and other roots fall to tanh-sinh.
        upward = new Integrator(rules, [Ending.Guessed(2), Ending.Guessed(2)], cancellation);
        var (face, left, right) = (patch.Patch.Face, patch.Patch.Left, patch.Patch.Right);
        conic = column.Radicand is null ? ConicSheet.Of(patch) : null;
        across = new Integrator(rules, [NestedFlux.EndingAt(left, face), NestedFlux.EndingAt(right, face)], cancellation);
    }

    public bool IsNested => conic is null;

    /// <summary>log₂ of the share's rough size.</summary>
    public double Log2Size => patch.Log2Width + column.Log2Size + patch.Log2Height + Log2Factor;

    private double Log2Factor => column.Log2Unit + Math.Log2(Math.Abs(weight));

    /// <summary>Copies · ∫∫ column dx dz, with a radius of about 2^log2Tolerance or less.</summary>
    public Ball Within(double log2Tolerance)
    {
        if (best is not null && best.Log2Radius <= log2Tolerance)
        {
            return best;
        }

        var accuracy = (int)Math.Max(0, Log2Size - log2Tolerance);
        var bits = (Math.Max(accuracy + GuardBits, IsNested ? 192 : 128) + 63) / 64 * 64;
        for (var doublings = 0; doublings <= MostDoublings; doublings++, bits *= 2)
        {
            Integrand flux = conic is not null ? ConicFlux.Of(patch, conic, column, bits, cancellation) : new NestedFlux(patch, column, across, bits, cancellation);
            var heights = isHalved ? patch.Heights(bits) with { Low = Ball.From(0, bits), RootAtLow = -1 } : patch.Heights(bits);
            if (upward.Integrate(flux, heights, column.Bound * patch.WidthBound, log2Tolerance - Log2Factor) is { IsFinite: true } local)
            {
                return best = (weight * local * column.Factor(bits)).Scale(column.Log2Unit);
            }
        }

        throw Invariant.Broken("the quadrature of a patch converges");
    }
}
