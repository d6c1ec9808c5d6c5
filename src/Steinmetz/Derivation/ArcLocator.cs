using Steinmetz.Algebra;
using Steinmetz.Work;
using static Steinmetz.Derivation.RationalCurve;

namespace Steinmetz.Derivation;

/// <summary>Finds the parameters between which a curve, known to lie on a face and over a shadow, runs along a side.</summary>
internal sealed class ArcLocator
{
    private readonly Dictionary<RealAlgebraic, List<RealAlgebraic>> parameters = [];
    private readonly CurveBalls balls;
    private readonly Polynomial slope;
    private readonly Job job;

    public ArcLocator(RationalCurve curve, Polynomial surface, IReadOnlyList<Side> sides, Job job)
    {
        (Curve, this.job) = (curve, job);
        for (var attempt = 0; !HasFiniteParameters(Curve, sides); attempt++)
        {
            Curve = curve.WithInfinityAt(attempt);
        }

        balls = new CurveBalls(Curve);
        slope = Curve.Restrict(surface.Derivative(Axis.Y), 1) * Curve.W;
    }

    /// <summary>The curve, reparametrised if an end would have had an infinite parameter.</summary>
    public RationalCurve Curve { get; }

    /// <summary>The side as an arc of the curve; null if it belongs to another curve over the same shadow.</summary>
    public Arc? TryLocate(Side side)
    {
        int[] signs = Curve.Radicand is null ? [0] : Curve.Radicand.At(Parameter, side.Sample.Z).Sign > 0 ? [1, -1] : [];
        foreach (var sample in ParametersAt(side.Sample.Height))
        {
            foreach (var sign in signs.Where(sign => IsOn(side, sample, sign)))
            {
                var rising = Curve.IsParametrisedByHeight ? 1 : SignAt((Curve.Rate(Curve.Z) * Curve.W) - (Curve.Z * Curve.Rate(Curve.W)), sample, sign);
                var (bottom, top) = (Next(side.Bottom, sample, -rising), Next(side.Top, sample, rising));
                var passes = rising * bottom.CompareTo(sample) > 0 || rising * sample.CompareTo(top) > 0;
                return new Arc(
                    new End(side.Bottom, bottom, sign, rising), new End(side.Top, top, sign, -rising), side.Weight, side.Sheet, passes ? rising : 0);
            }
        }

        return null;
    }

    private static bool HasFiniteParameters(RationalCurve curve, IReadOnlyList<Side> sides)
    {
        var weight = curve.W.Coefficient(Parameter, (int)curve.Kind);
        if (curve.IsParametrisedByHeight || weight.IsZero)
        {
            return true;
        }

        var height = curve.Z.Coefficient(Parameter, (int)curve.Kind) / weight;
        return sides.SelectMany(side => new[] { side.Bottom.Minimal, side.Top.Minimal, side.Sample.Height.Minimal })
            .All(minimal => !minimal.Substitute(Axis.Z, height).IsZero);
    }

    // The point is exactly one of the shadow's simple roots in x, and lies on exactly one sheet. Balls only tell which.
    private bool IsOn(Side side, RealAlgebraic sample, int sign)
    {
        for (var bits = 64; side.Branch.Count > 1; bits *= 2)
        {
            job.ThrowIfCancelled();
            var x = balls.At(Curve.X, sample, sign, bits) / balls.At(Curve.W, sample, sign, bits);
            if (side.Sample.Roots(bits) is { } roots && roots.Count(x.Overlaps) == 1)
            {
                if (!roots[side.Branch.Index].Overlaps(x))
                {
                    return false;
                }

                break;
            }
        }

        return side.Sheet == 0 || slope.IsZero || SignAt(slope, sample, sign) == side.Sheet;
    }

    /// <summary>The sign of a function that is not zero inside a side.</summary>
    private int SignAt(Polynomial function, RealAlgebraic parameter, int rootSign)
    {
        for (var bits = 64; ; bits *= 2)
        {
            job.ThrowIfCancelled();
            Invariant.Require(bits < 1 << 20, "a side is smooth and meets no silhouette between its ends");
            if (balls.At(function, parameter, rootSign, bits).Sign is not 0 and var sign)
            {
                return sign;
            }
        }
    }

    /// <summary>The height is monotonic along a side, so its end is the first point at that height on the way round the projective line.</summary>
    private RealAlgebraic Next(RealAlgebraic height, RealAlgebraic start, int direction)
    {
        var ordered = direction > 0 ? ParametersAt(height) : Enumerable.Reverse(ParametersAt(height));
        return ordered.FirstOrDefault(parameter => direction * parameter.CompareTo(start) > 0) ?? ordered.First();
    }

    private List<RealAlgebraic> ParametersAt(RealAlgebraic height)
    {
        if (Curve.IsParametrisedByHeight)
        {
            return [height];
        }

        if (!parameters.TryGetValue(height, out var found))
        {
            var conjugates = RealAlgebraic.RootsOfIrreducible(height.Minimal);
            parameters[height] = found = [.. Factoring.Factor(height.Minimal, Curve.Field)
                .Where(minimal => minimal.Factor.ToBalls(Axis.Z, height.Rough.Bits).At(height.Rough).Sign == 0)
                .SelectMany(minimal => Factoring.Factor(Curve.Restrict(minimal.Factor, minimal.Factor.TotalDegree), Curve.Field))
                .Where(equation => !Division.DivRem(Curve.W, equation.Factor, Parameter).Remainder.IsZero)
                .SelectMany(equation => Numbers.RootsOfIrreducible(equation.Factor, Parameter))
                .Where(root => HeightAt(root, conjugates).Equals(height)).Order()];
        }

        return found;
    }

    /// <summary>The height at a parameter, which is known to be one of the candidates.</summary>
    private RealAlgebraic HeightAt(RealAlgebraic parameter, RealAlgebraic[] candidates)
    {
        for (var bits = 64; ; bits *= 2)
        {
            job.ThrowIfCancelled();
            if (Numbers.Only(candidates, balls.At(Curve.Z, parameter, 0, bits) / balls.At(Curve.W, parameter, 0, bits)) is { } height)
            {
                return height;
            }
        }
    }
}
