using Steinmetz.Flint;

namespace Steinmetz.Algebra;

/// <summary>Resultants, discriminants and norms over a number field.</summary>
internal static class Elimination
{
    /// <summary>Vanishes where p and q share a root in the variable, or where both their leading coefficients vanish.</summary>
    public static Polynomial Resultant(Polynomial p, Polynomial q, int variable)
    {
        // Both are reduced, so their leading coefficients stay non-zero when the generator takes its value.
        var field = Polynomial.CommonField([p, q]);
        return new Polynomial(RationalPolynomial.Resultant(p.In(field).Lifted, q.In(field).Lifted, variable), field);
    }

    /// <summary>Vanishes where p has a repeated root in the variable. For a quadratic it is b² − 4ac.</summary>
    public static Polynomial Discriminant(Polynomial p, int variable)
    {
        var degree = p.Degree(variable);
        if (degree < 2)
        {
            return Polynomial.One;
        }

        if (degree == 2)
        {
            var c = p.Coefficients(variable);
            return (c[1] * c[1]) - (4 * c[2] * c[0]);
        }

        var resultant = RationalPolynomial.Resultant(p.Lifted, p.Lifted.Derivative(variable), variable);
        var quotient = new Polynomial(resultant.DivideExactly(p.Lifted.Coefficient(variable, degree))!, p.Field);
        return degree % 4 < 2 ? quotient : -quotient;
    }

    /// <summary>The product of p's conjugates over its own field: a rational polynomial that vanishes wherever p does.</summary>
    public static Polynomial Norm(Polynomial p) =>
        p.Field.Degree == 1 ? p : new Polynomial(RationalPolynomial.Resultant(p.Field.Modulus, p.Lifted, NumberField.Variable));
}
