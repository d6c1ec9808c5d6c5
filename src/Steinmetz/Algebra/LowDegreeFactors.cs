using Factors = System.Collections.Generic.List<(Steinmetz.Algebra.Polynomial Factor, int Power)>;

namespace Steinmetz.Algebra;

/// <summary>
/// Factors over the rationals by formula, at about a fiftieth of the cost of FLINT's general method. It needs a variable
/// whose leading coefficient is constant, so that every factor has that variable in it.
/// </summary>
internal static class LowDegreeFactors
{
    /// <summary>The monic irreducible factors of a rational polynomial, or null if no formula serves.</summary>
    public static Factors? Of(Polynomial p)
    {
        for (var variable = 0; variable < Axis.Count; variable++)
        {
            if (p.Degree(variable) is 1 or 2 or 4 && p.LeadingCoefficient(variable) is { IsConstant: true } leading && OfMonic(p / leading, variable) is { } factors)
            {
                return factors;
            }
        }

        return null;
    }

    private static Polynomial? Sqrt(Polynomial p) => p.Lifted.TrySqrt() is { } root ? new Polynomial(root) : null;

    private static Factors? OfMonic(Polynomial p, int variable) => p.Degree(variable) switch
    {
        1 => [(p.Monic(), 1)],
        2 => OfQuadratic(p, variable),
        _ when Sqrt(p) is { } root => OfQuadratic(root, variable).ConvertAll(found => (found.Factor, 2 * found.Power)),
        _ => p.Stride(variable) % 2 == 0 ? OfBiquadratic(p, variable) : null,
    };

    /// <summary>It splits exactly if its discriminant is a square.</summary>
    private static Factors OfQuadratic(Polynomial p, int variable)
    {
        if (Sqrt(Elimination.Discriminant(p, variable)) is not { } root)
        {
            return [(p.Monic(), 1)];
        }

        var slope = p.Derivative(variable);
        return root.IsZero ? [(slope.Monic(), 2)] : [((slope - root).Monic(), 1), ((slope + root).Monic(), 1)];
    }

    /// <summary>v⁴ + b v² + c, not a square, splits only as a quadratic in v², or as (v² + s)² − (t v)² with s² = c and t² = 2s − b.</summary>
    private static Factors OfBiquadratic(Polynomial p, int variable)
    {
        var (v, b, c) = (Polynomial.Variable(variable), p.Coefficient(variable, 2), p.Coefficient(variable, 0));
        if (Sqrt((b * b) - (4 * c)) is { } root)
        {
            return [.. OfQuadratic((2 * v * v) + b - root, variable), .. OfQuadratic((2 * v * v) + b + root, variable)];
        }

        foreach (var s in Sqrt(c) is { } either ? [either, -either] : Array.Empty<Polynomial>())
        {
            if (Sqrt((2 * s) - b) is { } t)
            {
                return [(((v * (v - t)) + s).Monic(), 1), (((v * (v + t)) + s).Monic(), 1)];
            }
        }

        return [(p.Monic(), 1)];
    }
}
