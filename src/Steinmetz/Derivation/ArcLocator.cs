using Steinmetz.Algebra;
using Steinmetz.Work;
using static Steinmetz.Derivation.RationalCurve;

namespace Steinmetz.Derivation;

/// <summary>Finds the parameters between which a curve, known to lie on a face and over a shadow, runs along a side.</summary>
internal sealed class ArcLocator
{
    private readonly Dictionary<RealAlgebraic, List<RealAlgebraic>> parameters = [];
    private readonly Polynomial slope;
    private readonly Numbers numbers;
    private readonly Job job;

    public ArcLocator(RationalCurve curve, Polynomial surface, IReadOnlyList<Side> sides, Numbers numbers, Job job)
    {
        (Curve, this.numbers, this.job) = (curve, numbers, job);
        for (var attempt = 0; !HasFiniteParameters(Curve, sides); attempt++)
        {
            Curve = curve.WithInfinityAt(attempt);
        }

        slope = Curve.Restrict(surface.Derivative(Axis.Y), 1) * Curve.W;
    }

    /// <summary>The curve, reparametrised if an end would have had an infinite parameter.</summary>
    public RationalCurve Curve { get; }

    /// <summary>The side as an arc of the curve; null if it belongs to another curve over the same shadow.</summary>
    public Arc? TryLocate(Side side)
    {
        int[] signs = Curve.Radicand is null ? [0] : Curve.Radicand.At(Parameter, side.Sample).Sign > 0 ? [1, -1] : [];
        foreach (var sample in ParametersAt(RealAlgebraic.From(side.Sample)))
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
        return sides.SelectMany(side => new[] { side.Bottom.Minimal, side.Top.Minimal, Polynomial.Z - side.Sample })
            .All(minimal => !minimal.Substitute(Axis.Z, height).IsZero);
    }

    // The point is exactly one of the shadow's simple roots in x, and lies on exactly one sheet. Balls only tell which.
    private bool IsOn(Side side, RealAlgebraic sample, int sign)
    {
        for (var bits = 64; side.Branch.Count > 1; bits *= 2)
        {
            job.ThrowIfCancelled();
            var x = Curve.Enclose(Curve.X, sample, sign, bits) / Curve.Enclose(Curve.W, sample, sign, bits);
            if (RealRoots.Find(side.Branch.Polynomial.At(Axis.Z, side.Sample).ToBalls(Axis.X, bits)) is { } roots && roots.Count(x.Overlaps) == 1)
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
            if (Curve.Enclose(function, parameter, rootSign, bits).Sign is not 0 and var sign)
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
            var equation = Curve.Restrict(height.Minimal, height.Minimal.TotalDegree);
            parameters[height] = found = [.. Numbers.RealRootsOfNorm(equation, Parameter).Where(root => Reaches(root, height)).Order()];
        }

        return found;
    }

    private bool Reaches(RealAlgebraic parameter, RealAlgebraic height)
    {
        const int Bits = 128;
        job.ThrowIfCancelled();
        if ((Curve.Enclose(Curve.Z, parameter, 0, Bits) - (height.ToBall(Bits) * Curve.Enclose(Curve.W, parameter, 0, Bits))).Sign != 0)
        {
            return false;
        }

        var exact = numbers.Adjoin(Curve.Field, numbers.Value(parameter));
        var weight = Curve.W.Substitute(Parameter, exact);
        return !weight.IsZero && numbers.Value(Curve.Z.Substitute(Parameter, exact) / weight).Equals(numbers.Value(height));
    }
}
