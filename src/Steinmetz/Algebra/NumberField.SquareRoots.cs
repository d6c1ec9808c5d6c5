using Steinmetz.Flint;

namespace Steinmetz.Algebra;

// Joining a field of degree n to a square root of one of its elements as strangers factors a polynomial of degree up to 2n².
// Arithmetic on pairs u + v √d needs only degree 2n.
internal sealed partial class NumberField
{
    /// <summary>The positive root of a positive element of a real field: in this field if it lies there, otherwise in a quadratic extension.</summary>
    public Polynomial SquareRoot(Polynomial square)
    {
        for (var k = 1; ; k++)
        {
            if (TrySquareRoot(square.In(this) * (k * k)) is { } root)
            {
                return root / k;
            }
        }
    }

    /// <summary>Null for the few d at which conjugates of γ = α + √d coincide.</summary>
    private Polynomial? TrySquareRoot(Polynomial d)
    {
        var alpha = new Polynomial(Own, this);
        List<(Polynomial U, Polynomial V)> powers = [(Polynomial.One, Polynomial.Zero)];
        while (powers.Count <= 2 * Degree)
        {
            var (u, v) = powers[^1];
            powers.Add(((u * alpha) + (v * d), u + (v * alpha)));
        }

        Rational Trace(Polynomial u) => MeanOfConjugates(u.Lifted).LeadingCoefficient * (2 * Degree);
        var characteristic = FromPowerSums([.. powers.Skip(1).Select(power => Trace(power.U))]);
        var factors = characteristic.Factor();
        if (factors is [(_, 1)])
        {
            var field = new NumberField(Algebraic.FromMinimalPolynomial(characteristic, Variable, bits => Approximate(bits) + d.ToBall(bits).Sqrt()));
            var weighted = PolynomialPart(characteristic, [.. powers.SkipLast(1).Select(power => Trace(power.U * alpha))]);
            var image = field.Divide(weighted, characteristic.Derivative(Variable));
            field.parts = [(this, image)];
            return new Polynomial(Own - image, field);
        }

        if (factors is not [(var minimal, 1), (_, 1)])
        {
            return null;
        }

        // The root is in the field, and just one of α ± √d is a root of each factor.
        var terms = minimal.FirstCoefficients(Variable, minimal.Degree(Variable) + 1).Zip(powers).ToList();
        var root = terms.Aggregate(Polynomial.Zero, (sum, term) => sum + (term.First * term.Second.U))
            .Over(terms.Aggregate(Polynomial.Zero, (sum, term) => sum + (term.First * term.Second.V)));
        return root.Sign * root;
    }
}
