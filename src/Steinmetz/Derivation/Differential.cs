using Steinmetz.Algebra;

namespace Steinmetz.Derivation;

/// <summary>Numerator · ds / (v · Π Factor^Power) on a <see cref="RationalCurve"/>, without the v if the curve has none. It is not in lowest terms.</summary>
/// <param name="Numerator">A polynomial in s, at most linear in v.</param>
/// <param name="Denominator">Polynomials in s.</param>
/// <param name="Radicand">v², or null.</param>
internal sealed record Differential(Polynomial Numerator, IReadOnlyList<(Polynomial Factor, int Power)> Denominator, Polynomial? Radicand);
