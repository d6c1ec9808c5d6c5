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

    /// <summary>A field that holds both; this one if it holds the other.</summary>
    public Compositum Join(NumberField other) => composita.GetOrAdd(other, FindCompositum);

    public bool Equals(NumberField? other) => ReferenceEquals(this, other) || Generator.Equals(other?.Generator);

    public override bool Equals(object? obj) => Equals(obj as NumberField);

    public override int GetHashCode() => Generator.GetHashCode();

    private Compositum FindCompositum(NumberField other)
    {
        // α + kβ generates the compositum for all but finitely many k, and LLL succeeds once it has enough bits.
        for (int k = 1, bits = 128; ; k++, bits *= 2)
        {
            var found = TryEmbedBoth(this, other, bits)
                ?? TryEmbedBoth(other, other, bits)
                ?? TryEmbedBoth(new NumberField(Generator + (k * other.Generator)), other, bits);
            if (found is not null)
            {
                return found.Field.Degree == Degree && !found.Field.Equals(this) ? EmbedSubfield(other, bits) : found;
            }
        }
    }

    private Compositum EmbedSubfield(NumberField subfield, int bits) => TryEmbedBoth(this, subfield, bits) ?? EmbedSubfield(subfield, 2 * bits);

    private Compositum? TryEmbedBoth(NumberField candidate, NumberField other, int bits) =>
        candidate.TryExpress(Generator, bits) is { } left && candidate.TryExpress(other.Generator, bits) is { } right
            ? new Compositum(candidate, left, right)
            : null;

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
