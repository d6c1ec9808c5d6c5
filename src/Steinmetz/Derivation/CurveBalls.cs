using Steinmetz.Algebra;
using Steinmetz.Flint;
using static Steinmetz.Derivation.RationalCurve;

namespace Steinmetz.Derivation;

/// <summary>Encloses functions of s and v at points of one curve, rounding each function's coefficients only once.</summary>
internal sealed class CurveBalls(RationalCurve curve)
{
    private readonly Dictionary<(Polynomial, int), BallPolynomial[]> rounded = [];

    /// <summary>The ball is unbounded if the function depends on v and v may be zero.</summary>
    public Ball At(Polynomial function, RealAlgebraic parameter, int rootSign, int bits)
    {
        if (!rounded.TryGetValue((function, bits), out var parts))
        {
            rounded[(function, bits)] = parts = [.. function.Coefficients(Root).Select(part => part.ToBalls(Parameter, bits))];
        }

        var even = parts.Length == 0 ? Ball.From(0, bits) : parts[0].At(parameter.ToBall(bits));
        return parts.Length < 2 ? even : even + (parts[1].At(parameter.ToBall(bits)) * rootSign * At(curve.Radicand!, parameter, 0, bits).Sqrt());
    }
}
