using System.Collections.Concurrent;
using Steinmetz.Flint;

namespace Steinmetz.Algebra;

/// <summary>
/// The rationals extended by one algebraic number. Its elements are polynomials in one extra variable, reduced by that
/// number's minimal polynomial.
/// </summary>
internal sealed class NumberField : IEquatable<NumberField>
{
    /// <summary>The variable that stands for the generator.</summary>
    public const int Variable = Axis.Count;

    private readonly ConcurrentDictionary<NumberField, Compositum> composita = new();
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

    /// <summary>The generator's monic minimal polynomial.</summary>
    public RationalPolynomial Modulus { get; }

    public RationalPolynomial Reduce(RationalPolynomial p) => Degree == 1 || p.Degree(Variable) < Degree ? p : p % Modulus;

    /// <summary>The generator of a real field as a ball.</summary>
    public Ball Approximate(int bits) => approximations.GetOrAdd(bits, Generator.RealPart);

    /// <summary>The trace of a reduced polynomial over the degree.</summary>
    public RationalPolynomial MeanOfConjugates(RationalPolynomial p) => Degree == 1
        ? p
        : (powerSums ??= PowerSums()).Select((sum, power) => p.Coefficient(Variable, power) * (sum / Degree)).Aggregate((a, b) => a + b);

    /// <summary>A field that holds both; this one if it holds the other.</summary>
    public Compositum Join(NumberField other) => composita.GetOrAdd(other, FindCompositum);

    public bool Equals(NumberField? other) => ReferenceEquals(this, other) || Generator.Equals(other?.Generator);

    public override bool Equals(object? obj) => Equals(obj as NumberField);

    public override int GetHashCode() => Generator.GetHashCode();

    /// <summary>The sums of the powers of the generator's conjugates, by Newton's identities.</summary>
    private Rational[] PowerSums()
    {
        Rational[] c = [.. Enumerable.Range(0, Degree + 1).Select(k => Modulus.Coefficient(Variable, Degree - k).LeadingCoefficient)];
        var sums = new Rational[Degree];
        sums[0] = Degree;
        for (var k = 1; k < Degree; k++)
        {
            sums[k] = -Enumerable.Range(1, k - 1).Aggregate(k * c[k], (sum, i) => sum + (c[i] * sums[k - i]));
        }

        return sums;
    }

    private Compositum FindCompositum(NumberField other)
    {
        const int FirstBits = 32;
        var own = RationalPolynomial.Variable(Variable);
        if (TryExpress(other.Generator, FirstBits) is { } right)
        {
            return new Compositum(this, own, right);
        }

        if (other.Degree > Degree && other.TryExpress(Generator, FirstBits) is { } left)
        {
            return new Compositum(other, left, own);
        }

        var joined = PrimitiveCompositum(other);
        for (var bits = 2 * FirstBits; joined.Field.Degree == Degree; bits *= 2)
        {
            // The other is a subfield after all, so LLL finds it once it has enough bits.
            if (TryExpress(other.Generator, bits) is { } found)
            {
                return new Compositum(this, own, found);
            }
        }

        return joined;
    }

    /// <summary>
    /// For all but finitely many k, γ = α + kβ generates both. Then β is the only common root of its own minimal
    /// polynomial and of α's taken at γ − kx, and their gcd over the new field gives it.
    /// </summary>
    private Compositum PrimitiveCompositum(NumberField other)
    {
        for (var k = 1; ; k++)
        {
            var field = new NumberField(Generator + (k * other.Generator));
            if (field.Degree < Math.Max(2, Math.Max(Degree, other.Degree)))
            {
                continue;
            }

            var gamma = new Polynomial(RationalPolynomial.Variable(Variable), field);
            var ofAlpha = new Polynomial(Generator.MinimalPolynomial(Axis.X)).Substitute(Axis.X, gamma - (k * Polynomial.X));
            var common = Division.Gcd(ofAlpha, new Polynomial(other.Generator.MinimalPolynomial(Axis.X)), Axis.X);
            if (common.Degree(Axis.X) == 1)
            {
                var beta = -common.Coefficient(Axis.X, 0);
                return new Compositum(field, (gamma - (k * beta)).Lifted, beta.Lifted);
            }
        }
    }

    private RationalPolynomial? TryExpress(Algebraic number, int bits)
    {
        if (number.Equals(Generator))
        {
            return RationalPolynomial.Variable(Variable);
        }

        var heightBits = (int)Math.Max(number.HeightBits, Generator.HeightBits);
        return Degree % number.Degree == 0 ? number.TryExpressIn(Generator, Variable, (bits + heightBits) * Degree) : null;
    }

    /// <summary>A common field, with the two old generators written in its own.</summary>
    internal sealed record Compositum(NumberField Field, RationalPolynomial Left, RationalPolynomial Right);
}
