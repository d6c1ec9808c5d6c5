using System.Collections.Concurrent;
using Steinmetz.Flint;

namespace Steinmetz.Algebra;

/// <summary>
/// The rationals extended by one algebraic number. Its elements are polynomials in one extra variable, reduced by that
/// number's minimal polynomial.
/// </summary>
internal sealed partial class NumberField : IEquatable<NumberField>
{
    /// <summary>The variable that stands for the generator.</summary>
    public const int Variable = Axis.Count;

    private readonly ConcurrentDictionary<int, Ball> approximations = new();
    private Rational[]? powerSums;

    public NumberField(Algebraic generator)
    {
        Generator = generator;
        Degree = generator.Degree;
        var minimal = generator.MinimalPolynomial(Variable);
        Modulus = minimal * (1 / minimal.LeadingCoefficient);
    }

    public static NumberField Rationals { get; } = new(0);

    public Algebraic Generator { get; }

    public int Degree { get; }

    /// <summary>Whether arithmetic is dear enough to repay methods that take some setting up.</summary>
    public bool IsLarge => Degree >= 8;

    /// <summary>The generator's monic minimal polynomial.</summary>
    public RationalPolynomial Modulus { get; }

    private static RationalPolynomial Own { get; } = RationalPolynomial.Variable(Variable);

    public RationalPolynomial Reduce(RationalPolynomial p) => Degree == 1 || p.Degree(Variable) < Degree ? p : p % Modulus;

    /// <summary>The generator of a real field as a ball.</summary>
    public Ball Approximate(int bits) => approximations.GetOrAdd(bits, Generator.RealPart);

    /// <summary>The trace of a reduced polynomial over the degree.</summary>
    public RationalPolynomial MeanOfConjugates(RationalPolynomial p) => Degree == 1
        ? p
        : (powerSums ??= PowerSums(Degree)).Select((sum, power) => p.Coefficient(Variable, power) * (sum / Degree)).Aggregate((a, b) => a + b);

    /// <summary>The quotient of two elements. From a moderate degree on, this is far cheaper than a product with the inverse.</summary>
    public RationalPolynomial Divide(RationalPolynomial element, RationalPolynomial divisor) =>
        RationalPolynomial.FromCoefficients(element.CoordinatesIn(Progression(divisor, Own, Degree), Variable), Variable);

    /// <summary>The minimal polynomial of an element, from the traces of its powers.</summary>
    public RationalPolynomial MinimalPolynomial(RationalPolynomial element) =>
        FromPowerSums(Progression(element, element, Degree).ConvertAll(power => MeanOfConjugates(power).LeadingCoefficient * Degree)).WithoutRepeatedRoots(Variable);

    public bool Equals(NumberField? other) => ReferenceEquals(this, other) || Generator.Equals(other?.Generator);

    public override bool Equals(object? obj) => Equals(obj as NumberField);

    public override int GetHashCode() => Generator.GetHashCode();

    /// <summary>The monic polynomial whose n roots have these sums of first to n-th powers, by Newton's identities.</summary>
    private static RationalPolynomial FromPowerSums(List<Rational> sums)
    {
        List<Rational> c = [1];
        for (var k = 1; k <= sums.Count; k++)
        {
            c.Add(-Enumerable.Range(0, k).Aggregate(Rational.Zero, (sum, i) => sum + (c[i] * sums[k - i - 1])) / k);
        }

        return RationalPolynomial.FromCoefficients(Enumerable.Reverse(c), Variable);
    }

    /// <summary>The polynomial part of p(t) · Σ termₙ / tⁿ⁺¹, from as many terms as p's degree.</summary>
    private static RationalPolynomial PolynomialPart(RationalPolynomial p, Rational[] terms)
    {
        var shifted = p * RationalPolynomial.FromCoefficients(Enumerable.Reverse(terms), Variable);
        return RationalPolynomial.FromCoefficients(
            Enumerable.Range(terms.Length, terms.Length).Select(power => shifted.Coefficient(Variable, power).LeadingCoefficient), Variable);
    }

    /// <summary>The sums of the powers of the generator's conjugates, by Newton's identities.</summary>
    private Rational[] PowerSums(int count)
    {
        Rational[] c = [.. Enumerable.Reverse(Modulus.FirstCoefficients(Variable, Degree + 1))];
        var sums = new Rational[count];
        sums[0] = Degree;
        for (var k = 1; k < count; k++)
        {
            sums[k] = -Enumerable.Range(1, Math.Min(k - 1, Degree)).Aggregate(k <= Degree ? k * c[k] : Rational.Zero, (sum, i) => sum + (c[i] * sums[k - i]));
        }

        return sums;
    }

    /// <summary>The first terms of a geometric progression in the field.</summary>
    private List<RationalPolynomial> Progression(RationalPolynomial first, RationalPolynomial ratio, int count)
    {
        List<RationalPolynomial> terms = [first];
        while (terms.Count < count)
        {
            terms.Add(Reduce(terms[^1] * ratio));
        }

        return terms;
    }
}
