using Steinmetz.Algebra;
using Steinmetz.Flint;
using Steinmetz.Lanes;
using Steinmetz.Quadrature;
using Steinmetz.Sweeping;

namespace Steinmetz.Proof;

/// <summary>
/// Encloses a <see cref="Branch"/>. The kernel's formulas for degrees 1 and 2 run wholly in Arb. For higher degrees its
/// answer rests on lanes, whose radii only estimate, so it is taken as a guess and certified here. Not thread-safe.
/// </summary>
internal sealed class ProvenRoot(Branch branch, int variable)
{
    /// <summary>Where roots crowd too closely for doubles, fresh guesses are dear and do not help.</summary>
    private const int MissesPerRestart = 32;
    private const int MostWarmSteps = 40;

    private readonly BranchKernel?[] kernels = new BranchKernel?[branch.Count];
    private readonly int stride = branch.Polynomial.Stride(variable);
    private readonly RootFollower follower = new(branch.Index, branch.Count);
    private int misses;
    private Ball? lastCertified;

    /// <summary>Ascending points that lay between neighbouring roots at an earlier parameter, and most often still do.</summary>
    private Ball[]? fences;

    private static ArbLane Unknown => ArbLane.From(double.NaN);

    /// <summary>The root, in the open scope of the arena. Not finite if the precision is too low.</summary>
    /// <param name="family">The branch's polynomial.</param>
    /// <param name="parameter">A real value at which the branch exists.</param>
    /// <param name="log2Tolerance">log₂ of a radius that is small enough.</param>
    public ArbLane At(Family family, ArbLane parameter, double log2Tolerance)
    {
        var (hasFormula, tolerance) = (family.Degree <= 2 * stride, double.Exp2(log2Tolerance));
        if (hasFormula && tolerance < 1e-14)
        {
            return Guess(family, branch.Index, parameter);
        }

        if (Follow(family, parameter) is { } bracket)
        {
            var rough = ArbLane.From(bracket.Middle).Widen(ArbLane.From(bracket.Radius));
            if (bracket.Radius <= tolerance)
            {
                return rough;
            }

            if (!hasFormula && Tighten(family.Coefficients(parameter), rough, tolerance) is { } tight)
            {
                return tight;
            }
        }

        return hasFormula ? Guess(family, branch.Index, parameter) : Certify(family, parameter);
    }

    /// <summary>The interval Newton method, from a ball that holds the root. Null if it stalls.</summary>
    private static ArbLane? Tighten(ArbLane[] p, ArbLane root, double tolerance)
    {
        var derivative = Horner.Differentiate<ArbLane>(p, new ArbLane[p.Length]);
        for (var bits = 8; bits < 4 * ArbLane.Bits && root.Value.IsFinite; bits *= 2)
        {
            var value = Horner.Value<ArbLane>(p, root.Centre());
            root = root.Centre() - (value / Horner.Value<ArbLane>(derivative, root));
            if (root.Value.IsFinite && (value.Value.Sign == 0 || root.Value.RadiusToDouble() < tolerance))
            {
                return root;
            }
        }

        return null;
    }

    /// <summary>A point at which the value is lost in rounding, if Newton's method soon finds one.</summary>
    private static ArbLane Newton(ArbLane[] p, ReadOnlySpan<ArbLane> derivative, ArbLane x)
    {
        for (var steps = 0; steps < MostWarmSteps; steps++)
        {
            var value = Horner.Value<ArbLane>(p, x);
            if (value.Value.Sign == 0)
            {
                return x;
            }

            x = (x - (value / Horner.Value(derivative, x))).Centre();
        }

        return Unknown;
    }

    /// <summary>A ball that holds some root. If the slope keeps half its size within three Newton steps, there is one within two.</summary>
    private static ArbLane Enclose(ArbLane[] p, ReadOnlySpan<ArbLane> derivative, ArbLane x)
    {
        var (value, slope) = (Horner.Value<ArbLane>(p, x), Horner.Value<ArbLane>(derivative, x));
        var nearby = Horner.Value<ArbLane>(derivative, x.Widen(ArbLane.From(3.0) * value / slope));
        return (nearby - slope.Scale(-1)).Value.Sign * slope.Value.Sign > 0 ? x - (value / nearby) : Unknown;
    }

    private Interval? Follow(Family family, ArbLane parameter)
    {
        Span<Interval> p = stackalloc Interval[family.Degree + 1];
        family.Coefficients(Interval.Around(parameter.Value.ToDouble(), parameter.Value.RadiusToDouble()), p);
        var bracket = follower.Bracket(p);
        if (bracket is null && misses++ % MissesPerRestart == 0)
        {
            Restart(family, parameter);
            bracket = follower.Bracket(p);
        }

        misses = bracket is null ? misses : 0;
        return bracket;
    }

    private ArbLane Certify(Family family, ArbLane parameter)
    {
        var p = family.Coefficients(parameter);
        var derivative = Horner.Differentiate<ArbLane>(p, new ArbLane[p.Length]);
        var root = lastCertified is null ? Unknown : Enclose(p, derivative, Newton(p, derivative, ArbLane.From(lastCertified)));
        if (!IsFencedIn(p, root))
        {
            root = Enclose(p, derivative, Restart(family, parameter).Centre());
            if (!IsFencedIn(p, root))
            {
                return Unknown;
            }
        }

        lastCertified = root.Centre().Value.ToBall();
        return root;
    }

    private ArbLane Guess(Family family, int index, ArbLane parameter) =>
        (kernels[index] ??= new BranchKernel(branch with { Index = index }, variable)).Evaluate(family.Every(stride), parameter);

    /// <summary>Renews the fences and the follower's guesses from all real roots, and returns a guess at the wanted one.</summary>
    private ArbLane Restart(Family family, ArbLane parameter)
    {
        var roots = new ArbLane[branch.Count];
        for (var index = 0; index < roots.Length; index++)
        {
            roots[index] = Guess(family, index, parameter);
            follower.Guesses[index] = roots[index].Value.ToDouble();
        }

        if (family.Degree > 2 * stride)
        {
            Ball[] between = [.. roots.Zip(roots.Skip(1), (low, high) => (low + high).Scale(-1).Centre().Value.ToBall())];
            fences = RealRoots.AreAscending(between) ? between : null;
        }

        return roots[branch.Index];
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
