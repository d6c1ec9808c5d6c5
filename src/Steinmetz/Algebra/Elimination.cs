using Steinmetz.Flint;

namespace Steinmetz.Algebra;

/// <summary>Resultants, discriminants and norms over a number field.</summary>
internal static class Elimination
{
    /// <summary>Vanishes where p and q share a root in the variable, or where both their leading coefficients vanish.</summary>
    public static Polynomial Resultant(Polynomial p, Polynomial q, int variable)
    {
        if (p.Degree(variable) is 1 or 2 && q.Degree(variable) is 1 or 2 && p.Lifted.HasShortCoefficients && q.Lifted.HasShortCoefficients)
        {
            return OfLowDegree(p.Coefficients(variable), q.Coefficients(variable));
        }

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

    /// <summary>
    /// Polynomials whose product, with these powers, is a constant multiple of the discriminant. For p(v) = q(vᵍ) that is
    /// (q(0) · lc q)^(g − 1) · (disc q)^g, which is far cheaper left in parts.
    /// </summary>
    public static (Polynomial Part, int Power)[] DiscriminantParts(Polynomial p, int variable)
    {
        var stride = p.Stride(variable);
        return stride <= 1
            ? [(Discriminant(p, variable), 1)]
            : [(p.Coefficient(variable, 0), stride - 1), (p.LeadingCoefficient(variable), stride - 1), (Discriminant(p.Deflate(variable, stride), variable), stride)];
    }

    /// <summary>A polynomial with the resultant's zeros. If both are polynomials in vᵍ, the resultant is its g-th power.</summary>
    public static Polynomial ReducedResultant(Polynomial p, Polynomial q, int variable)
    {
        var stride = (int)Integers.GreatestCommonDivisor(p.Stride(variable), q.Stride(variable));
        return Resultant(p.Deflate(variable, stride), q.Deflate(variable, stride), variable);
    }

    /// <summary>The product of p's conjugates over its own field: a rational polynomial that vanishes wherever p does.</summary>
    public static Polynomial Norm(Polynomial p) =>
        p.Field.Degree == 1 ? p : new Polynomial(RationalPolynomial.Resultant(p.Field.Modulus, p.Lifted, NumberField.Variable));

    /// <summary>Sylvester's determinant written out, which for short coefficients is several times cheaper than FLINT's general method.</summary>
    private static Polynomial OfLowDegree(Polynomial[] a, Polynomial[] b)
    {
        Polynomial Minor(int i, int j) => (a[i] * b[j]) - (a[j] * b[i]);
        return (a.Length, b.Length) switch
        {
            (2, 2) => Minor(1, 0),
            (2, 3) => OfLowDegree(b, a),
            (3, 2) => (a[2] * b[0] * b[0]) - (Minor(1, 0) * b[1]),
            _ => Minor(2, 0).Pow(2) - (Minor(2, 1) * Minor(1, 0)),
        };
    }
}
