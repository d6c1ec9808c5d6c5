using Steinmetz.Algebra;
using Steinmetz.Flint;
using static Steinmetz.Derivation.RationalCurve;

namespace Steinmetz.Derivation;

/// <summary>Integrates what Hermite's reduction leaves, by partial fractions over the reals. No complex logarithm, and so no choice of branch, arises.</summary>
/// <param name="Radicand">Δ = v², or 1 for a rational function.</param>
/// <param name="Field">Holds all the coefficients.</param>
/// <param name="Numbers">The derivation's store.</param>
internal sealed record SimplePoles(Polynomial Radicand, NumberField Field, Numbers Numbers)
{
    /// <summary>∫ (constant + numerator / Π poles) ds / √Δ, for a proper fraction with distinct monic irreducible poles.</summary>
    public IEnumerable<(Polynomial Coefficient, Transcendental Function)> Integrate(Polynomial constant, Polynomial numerator, IReadOnlyList<Polynomial> poles)
    {
        if (!constant.IsZero)
        {
            yield return Matching(constant, Radicand.Derivative(Parameter) / 2, 1 / Radicand.LeadingCoefficient(Parameter));
        }

        var product = poles.Aggregate(Polynomial.One, (all, pole) => all * pole);
        foreach (var q in SharesOneAngle(product) ? [product] : poles.SelectMany(RealFactors))
        {
            var part = Reduction.DivideModulo(numerator, Division.DivRem(product, q, Parameter).Quotient, q);
            foreach (var term in Radicand.IsConstant ? OfRational(part, q) : q.TotalDegree == 1 ? [OverLinear(part, q)] : OverQuadratic(part, q))
            {
                yield return term;
            }
        }
    }

    private static List<(Polynomial, Transcendental)> OfRational(Polynomial n, Polynomial q)
    {
        var logarithm = new Logarithm(q, Polynomial.One);
        if (q.TotalDegree == 1)
        {
            return [(n, logarithm)];
        }

        // The sector of (1, q′, 1/δ) has the differential −δ ds / 2q, where δ is the discriminant.
        var (slope, discriminant) = (n.Coefficient(Parameter, 1) / 2, Elimination.Discriminant(q, Parameter));
        var rest = n - (slope * q.Derivative(Parameter));
        return [(slope, logarithm), (-2 * rest.Over(discriminant), new Sector(Polynomial.One, q.Derivative(Parameter), Polynomial.One.Over(discriminant)))];
    }

    /// <summary>Whether two poles are best taken together, as those of a sphere are: they then give one angle and need no new root.</summary>
    private bool SharesOneAngle(Polynomial product) =>
        !Radicand.IsConstant && product.TotalDegree == 2 && Separation(product) is { Sign: > 0 } square
        && Numbers.AdjoinRoot(Field, square).Field.Degree <= Field.Degree;

    /// <summary>Δ(p₁) Δ(p₂) over the roots of q. Where it is positive, q and Δ can be diagonalised together over the reals.</summary>
    private Polynomial Separation(Polynomial q) => Elimination.Resultant(q, Radicand, Parameter);

    private IEnumerable<Polynomial> RealFactors(Polynomial q)
    {
        if (q.TotalDegree == 1 || (q.TotalDegree == 2 && (Radicand.IsConstant || Separation(q).Sign > 0)))
        {
            return [q];
        }

        var norm = Factoring.Factor(Elimination.Norm(q), NumberField.Rationals)[0].Factor;
        var pairs = Algebraic.Roots(norm.Lifted, Parameter).Where(root => !root.IsReal && root.ImaginaryPart(64).Sign > 0).Select(root =>
        {
            var sum = Numbers.Adjoin(Field, root + root.Conjugate());
            return (S * S) - (sum * S) + Numbers.Adjoin(sum.Field.Degree > 1 ? sum.Field : Field, root * root.Conjugate());
        });
        return Numbers.RealRoots(q, Parameter).Select(root => S - root).Concat(pairs.Where(pair => Division.DivRem(q, pair, Parameter).Remainder.IsZero));
    }

    // With the polar line ℓ of the pole p, Δ − ℓ² / Δ(p) is a multiple of (s − p)².
    private (Polynomial, Transcendental) OverLinear(Polynomial n, Polynomial q)
    {
        var p = S - q;
        var value = Radicand.Substitute(Parameter, p);
        return Matching(n, value + (Radicand.Derivative(Parameter).Substitute(Parameter, p) * q / 2), Polynomial.One.Over(value));
    }

    // For two values of λ, Δ − λq is a square μℓ². The sectors of (v, ℓ, μ) span the differentials with poles at q.
    private List<(Polynomial, Transcendental)> OverQuadratic(Polynomial n, Polynomial q)
    {
        var pencil = Elimination.Discriminant(Radicand - (Polynomial.Z * q), Parameter).Coefficients(Axis.Z);
        var spread = Numbers.AdjoinRoot(Field, (pencil[1] * pencil[1]) - (4 * pencil[2] * pencil[0]));
        (Sector Sector, Polynomial Numerator) For(Polynomial offset)
        {
            var lambda = (offset - pencil[1]).Over(2 * pencil[2]);
            var square = Radicand - (lambda * q);
            var line = square.IsConstant ? Polynomial.One : square.Derivative(Parameter).Monic();
            return (new Sector(V, line, square.LeadingCoefficient(Parameter)), Wronskian(line).Over(lambda));
        }

        static Polynomial Cross(Polynomial f, Polynomial g) => (f * g.Derivative(Parameter)) - (g * f.Derivative(Parameter));
        var (first, second) = (For(spread), For(-spread));
        var determinant = Cross(first.Numerator, second.Numerator);
        return [(Cross(n, second.Numerator).Over(determinant), first.Sector), (Cross(first.Numerator, n).Over(determinant), second.Sector)];
    }

    /// <summary>The sector of (v, ℓ, μ), whose differential is known to be a constant times ds / (q v), scaled to n ds / (q v).</summary>
    private (Polynomial, Transcendental) Matching(Polynomial n, Polynomial line, Polynomial scale) =>
        (n * (Radicand - (scale * line * line)).LeadingConstant.Over(Wronskian(line).LeadingConstant), new Sector(V, line, scale));

    /// <summary>v · (v ℓ′ − ℓ v′).</summary>
    private Polynomial Wronskian(Polynomial line) => (Radicand * line.Derivative(Parameter)) - (line * Radicand.Derivative(Parameter) / 2);
}
