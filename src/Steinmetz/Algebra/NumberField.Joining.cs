using System.Collections.Concurrent;
using Steinmetz.Flint;

namespace Steinmetz.Algebra;

// A join depends only on the two generators. What a field remembers saves time and changes no result.
internal sealed partial class NumberField
{
    private readonly ConcurrentDictionary<NumberField, Compositum> composita = new();

    /// <summary>The fields that this one was made from, with their generators written in its own.</summary>
    private (NumberField Field, RationalPolynomial Image)[] parts = [];

    /// <summary>A field that holds both: this one if it holds the other, or else the other if that holds this one.</summary>
    public Compositum Join(NumberField other) => composita.GetOrAdd(other, FindCompositum);

    /// <summary>Σ termₙ xⁿ / n!.</summary>
    private static RationalPolynomial ExponentialSeries(IEnumerable<Rational> terms, Rational[] factorials) =>
        RationalPolynomial.FromCoefficients(terms.Zip(factorials, (term, factorial) => term / factorial), Variable);

    private Compositum FindCompositum(NumberField other)
    {
        if ((Recall(other) ?? TryExpress(other)) is { } right)
        {
            return new Compositum(this, Own, right);
        }

        if (other.Degree > Degree && (other.Recall(this) ?? other.TryExpress(this)) is { } left)
        {
            return new Compositum(other, left, Own);
        }

        var joined = PrimitiveCompositum(other);
        return joined.Field.Degree == Degree ? new Compositum(this, Own, joined.Field.Express(joined.Right, joined.Left))
            : joined.Field.Degree == other.Degree ? new Compositum(other, joined.Field.Express(joined.Left, joined.Right), Own)
            : joined;
    }

    /// <summary>The other's generator in terms of this one's, if it is known to be a subfield.</summary>
    private RationalPolynomial? Recall(NumberField other)
    {
        if (Equals(other))
        {
            return Own;
        }

        if (composita.TryGetValue(other, out var known) && ReferenceEquals(known.Field, this))
        {
            return known.Right;
        }

        foreach (var (part, image) in parts)
        {
            if (part.Degree % other.Degree == 0 && part.Recall(other) is { } inner)
            {
                return Enumerable.Reverse(inner.FirstCoefficients(Variable, part.Degree)).Select(RationalPolynomial.Constant)
                    .Aggregate((sum, coefficient) => Reduce(sum * image) + coefficient);
            }
        }

        return null;
    }

    /// <summary>The other's generator in terms of this one's, if LLL finds that at once.</summary>
    private RationalPolynomial? TryExpress(NumberField other)
    {
        const int SpareBits = 32;
        var heightBits = (int)Math.Max(other.Generator.HeightBits, Generator.HeightBits);
        return MayHold(other) ? other.Generator.TryExpressIn(Generator, Variable, (SpareBits + heightBits) * Degree) : null;
    }

    /// <summary>An element as a polynomial in another that generates the field.</summary>
    private RationalPolynomial Express(RationalPolynomial element, RationalPolynomial generator) =>
        RationalPolynomial.FromCoefficients(element.CoordinatesIn(Progression(RationalPolynomial.Constant(1), generator, Degree), Variable), Variable);

    /// <summary>
    /// Let R have the roots αᵢ + βⱼ, over the conjugates of this generator and of a multiple of the other. For all but finitely
    /// many multiples γ = α + β is a simple root. Then β = N(γ) / R′(γ), where N / R = Σ βⱼ / (t − αᵢ − βⱼ).
    /// </summary>
    private Compositum PrimitiveCompositum(NumberField other)
    {
        for (var k = 1; ; k++)
        {
            var multiple = new NumberField(k * other.Generator);
            var field = new NumberField(Generator + multiple.Generator);
            var sums = Algebraic.PolynomialOfSums(Generator, multiple.Generator, Variable);
            if (field.Degree > 1 && field.Reduce(sums.Derivative(Variable)) is { IsZero: false } slope)
            {
                var beta = field.Divide(field.Reduce(WeightedSums(multiple, sums)), slope);
                var joined = new Compositum(field, Own - beta, beta * new Rational(1, k));
                field.parts = [(this, joined.Left), (other, joined.Right)];
                return joined;
            }
        }
    }

    /// <summary>N, from the expansion of N / R at infinity. Its coefficients Σ βⱼ (αᵢ + βⱼ)ⁿ are binomial sums of power sums.</summary>
    private RationalPolynomial WeightedSums(NumberField other, RationalPolynomial sums)
    {
        var count = Degree * other.Degree;
        var factorials = new Rational[count];
        for (var n = 0; n < count; n++)
        {
            factorials[n] = n == 0 ? Rational.One : factorials[n - 1] * n;
        }

        var series = ExponentialSeries(PowerSums(count), factorials) * ExponentialSeries(other.PowerSums(count + 1).Skip(1), factorials);
        return PolynomialPart(sums, [.. series.FirstCoefficients(Variable, count).Zip(factorials, (term, factorial) => term * factorial)]);
    }

    /// <summary>A common field, with the two old generators written in its own.</summary>
    internal sealed record Compositum(NumberField Field, RationalPolynomial Left, RationalPolynomial Right);
}
