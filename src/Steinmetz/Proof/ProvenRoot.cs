using Steinmetz.Flint;
using Steinmetz.Lanes;
using Steinmetz.Quadrature;
using Steinmetz.Sweeping;

namespace Steinmetz.Proof;

/// <summary>
/// Encloses a <see cref="Branch"/>. The kernel's formulas for degrees 1 and 2 run wholly in Arb. For higher degrees it starts
/// from hardware floating point, so its answer is only taken as a guess and is certified here. Not thread-safe.
/// </summary>
internal sealed class ProvenRoot(Branch branch, int variable)
{
    private readonly BranchKernel?[] kernels = new BranchKernel?[branch.Count];
    private readonly int stride = branch.Polynomial.Stride(variable);
    private Family? family;
    private Constant[][] kernelRows = [];

    /// <summary>Ascending points that lay between neighbouring roots at an earlier parameter, and most often still do.</summary>
    private Ball[]? fences;

    /// <summary>The root, in the open scope of the arena. Not finite if the precision is too low.</summary>
    /// <param name="rows">The branch's polynomial.</param>
    /// <param name="parameter">A real value at which the branch exists.</param>
    public ArbLane At(Family rows, ArbLane parameter)
    {
        if (family != rows)
        {
            (family, kernelRows) = (rows, [.. rows.Constants.Where((_, power) => power % stride == 0)]);
        }

        var guess = Guess(branch.Index, parameter);
        if (kernelRows.Length <= 3)
        {
            return guess;
        }

        ArbLane[] p = [.. rows.Constants.Select(row => Horner.Value(row, parameter))];
        var root = Enclose(p, guess.Centre());
        if (IsFencedIn(p, root))
        {
            return root;
        }

        fences = FindFences(parameter);
        return IsFencedIn(p, root) ? root : Unknown;
    }

    private static ArbLane Unknown => ArbLane.From(double.NaN);

    /// <summary>A ball that holds some root. If the slope keeps half its size within three Newton steps, there is one within two.</summary>
    private static ArbLane Enclose(ArbLane[] p, ArbLane x)
    {
        var derivative = Horner.Differentiate<ArbLane>(p, new ArbLane[p.Length]);
        var (value, slope) = (Horner.Value<ArbLane>(p, x), Horner.Value<ArbLane>(derivative, x));
        var nearby = Horner.Value<ArbLane>(derivative, x.Widen(ArbLane.From(3.0) * value / slope));
        return (nearby - slope.Scale(-1)).Value.Sign * slope.Value.Sign > 0 ? x - (value / nearby) : Unknown;
    }

    private ArbLane Guess(int index, ArbLane parameter) =>
        (kernels[index] ??= new BranchKernel(branch with { Index = index }, variable)).Evaluate(kernelRows, parameter);

    private Ball[]? FindFences(ArbLane parameter)
    {
        ArbLane[] roots = [.. Enumerable.Range(0, branch.Count).Select(index => Guess(index, parameter))];
        Ball[] between = [.. roots.Zip(roots.Skip(1), (low, high) => (low + high).Scale(-1).Centre().Value.ToBall())];
        return Algebra.RealRoots.AreAscending(between) ? between : null;
    }

    /// <summary>The number of real roots is known. If the sign alternates along the fences, each gap holds exactly one.</summary>
    private bool IsFencedIn(ArbLane[] p, ArbLane root)
    {
        var sign = p[^1].Value.Sign;
        if (fences is null || sign == 0 || !root.Value.IsFinite)
        {
            return false;
        }

        for (var index = fences.Length - 1; index >= 0; index--)
        {
            var fence = ArbLane.From(fences[index]);
            sign = -sign;
            if (Horner.Value<ArbLane>(p, fence).Value.Sign != sign || (root - fence).Value.Sign != (index < branch.Index ? 1 : -1))
            {
                return false;
            }
        }

        return true;
    }
}
