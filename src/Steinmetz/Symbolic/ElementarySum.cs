using Steinmetz.Flint;

namespace Steinmetz.Symbolic;

/// <summary>
/// An exact real number as a derivation leaves it: Σ constants + Σ c · log a + Σ c · arg d. Terms stay apart because a sum
/// of many small algebraic numbers has an enormous degree.
/// </summary>
/// <param name="Constants">Real numbers.</param>
/// <param name="Logarithms">Real coefficients and positive arguments.</param>
/// <param name="Angles">Real coefficients and non-zero complex directions, with arg in (−π, π]. The direction −1 gives π.</param>
internal sealed partial record ElementarySum(
    IReadOnlyList<Algebraic> Constants,
    IReadOnlyList<(Algebraic Coefficient, Algebraic Argument)> Logarithms,
    IReadOnlyList<(Algebraic Coefficient, Algebraic Direction)> Angles)
{
    public Ball ToBall(int bits) =>
        Constants.Select(constant => constant.RealPart(bits))
            .Concat(Logarithms.Select(term => term.Coefficient.RealPart(bits) * term.Argument.RealPart(bits).Log()))
            .Concat(Angles.Select(term =>
                term.Coefficient.RealPart(bits) * Ball.Atan2(term.Direction.ImaginaryPart(bits), term.Direction.RealPart(bits))))
            .Aggregate(Ball.From(0, bits), (sum, term) => sum + term);
}
