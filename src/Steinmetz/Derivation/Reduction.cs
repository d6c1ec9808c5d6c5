using Steinmetz.Algebra;
using static Steinmetz.Derivation.RationalCurve;

namespace Steinmetz.Derivation;

/// <summary>
/// Hermite's reduction of ∫ n ds / (d √Δ), where Δ is 1 or squarefree of degree 1 or 2. It takes out an algebraic part and leaves
/// only simple poles, none at a root of Δ.
/// </summary>
internal static class Reduction
{
    /// <summary>
    /// ∫ n / √Δ = Factor · √Δ + ∫ Left / √Δ, where Left is free of the variable, and zero unless Δ is quadratic in it.
    /// Δ's leading coefficient may depend on z if it divides n often enough.
    /// </summary>
    public static (Polynomial Factor, Polynomial Left) OfPolynomial(Polynomial n, Polynomial radicand, int variable)
    {
        var (factor, degree) = (Polynomial.Zero, radicand.Degree(variable));
        while (!n.IsZero && n.Degree(variable) - degree + 1 is >= 0 and var power)
        {
            var leading = radicand.LeadingCoefficient(variable) * ((2 * power) + degree) / 2;
            var step = Division.DivRem(n.LeadingCoefficient(variable), leading, Axis.Z).Quotient * Polynomial.Variable(variable).Pow(power);
            factor += step;
            n -= Rate(step, radicand, variable);
        }

        return (factor, n);
    }

    /// <summary>
    /// Lowers the pole of n / (q^power · others · √Δ) at an irreducible q by one, by subtracting the derivative of
    /// Factor · √Δ / q^Power. The new numerator is Left. Null if the pole is simple and has a residue.
    /// </summary>
    public static (Polynomial Factor, int Power, Polynomial Left)? OfPole(Polynomial n, Polynomial q, int power, Polynomial others, Polynomial radicand)
    {
        if (Division.DivRem(n, q, Parameter) is (var quotient, { IsZero: true }))
        {
            return (Polynomial.Zero, 0, quotient);
        }

        var (cofactor, remainder) = Division.DivRem(radicand, q, Parameter);
        if (power == 1 && !remainder.IsZero)
        {
            return null;
        }

        // The derivative of h √Δ / q^j, times q^power √Δ. A root of Δ takes one order off it.
        var j = remainder.IsZero ? power : power - 1;
        Polynomial Image(Polynomial h) => others * (remainder.IsZero
            ? Rate(h, radicand, Parameter) - (j * h * cofactor * q.Derivative(Parameter))
            : (Rate(h, radicand, Parameter) * q) - (j * h * radicand * q.Derivative(Parameter)));

        var factor = DivideModulo(n, Image(Polynomial.One), q);
        return (factor, j, Division.DivRem(n - Image(factor), q, Parameter).Quotient);
    }

    /// <summary>n / d modulo a polynomial in s that is coprime to d, by Euclid's algorithm.</summary>
    public static Polynomial DivideModulo(Polynomial n, Polynomial d, Polynomial modulus)
    {
        Polynomial Reduce(Polynomial p) => Division.DivRem(p, modulus, Parameter).Remainder;
        var (previous, current) = ((Value: modulus, Multiple: Polynomial.Zero), (Value: Reduce(d), Multiple: Polynomial.One));
        while (!current.Value.IsConstant)
        {
            var (quotient, remainder) = Division.DivRem(previous.Value, current.Value, Parameter);
            (previous, current) = (current, (remainder, previous.Multiple - (quotient * current.Multiple)));
        }

        return Reduce(Reduce(n) * current.Multiple).Over(current.Value);
    }

    /// <summary>The derivative of h √Δ, times √Δ.</summary>
    private static Polynomial Rate(Polynomial h, Polynomial radicand, int variable) =>
        (h.Derivative(variable) * radicand) + (h * radicand.Derivative(variable) / 2);
}
