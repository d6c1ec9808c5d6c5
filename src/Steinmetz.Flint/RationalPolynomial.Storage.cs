using System.Runtime.InteropServices;
using Steinmetz.Flint.Interop;

namespace Steinmetz.Flint;

// The terms are kept in FLINT's own layout, but in a managed array. So most polynomials need no finalizer, which would cost
// more than their arithmetic, and degrees, hashes and constant multiples need no native call.
internal sealed unsafe partial class RationalPolynomial : IEquatable<RationalPolynomial>
{
    private const int WordBits = 64;

    private readonly Rational content;

    /// <summary>The coefficients of the primitive part, as <c>fmpz</c>, and after them each term's packed exponents.</summary>
    private readonly long[] words;
    private readonly int exponentBits;

    /// <summary>Null unless some coefficient is too long for its word.</summary>
    private readonly Owner? owner;

    /// <summary>Takes over a finished result.</summary>
    private RationalPolynomial(ref FmpqMpoly result)
    {
        Succeed(result.ExponentBits <= WordBits ? 1 : 0);
        (content, TermCount, exponentBits) = (new Rational(result.Content), (int)result.Length, (int)result.ExponentBits);
        words = new long[TermCount * (1 + WordsPerMonomial)];
        var coefficients = new Span<long>(result.Coefficients, TermCount);
        coefficients.CopyTo(words);
        new Span<long>(result.Exponents, words.Length - TermCount).CopyTo(words.AsSpan(TermCount));
        owner = Fmpz.AreSmall(coefficients) ? null : new Owner(words, TermCount);
        coefficients.Clear();
        result.Content = Fmpq.Zero;
        Native.fmpq_mpoly_clear(ref result, Context);
    }

    private RationalPolynomial(Rational content, long[] words, int termCount, int exponentBits, Owner? owner) =>
        (this.content, this.words, TermCount, this.exponentBits, this.owner) = (content, words, termCount, exponentBits, owner);

    public int TermCount { get; }

    /// <summary>Whether, with the content taken out, a product of a few coefficients is likely to fit in a word.</summary>
    public bool HasShortCoefficients => !words.AsSpan(0, TermCount).ContainsAnyExceptInRange(-(1L << 24), 1L << 24);

    private int WordsPerMonomial => exponentBits == 8 ? 1 : (Variables - 1) / (WordBits / exponentBits) + 1;

    private ReadOnlySpan<long> MonomialWords => words.AsSpan(TermCount);

    /// <summary>The degree in one variable; −1 for the zero polynomial.</summary>
    public int Degree(int variable)
    {
        Checked(variable);
        if (exponentBits == 8 && TermCount > 0)
        {
            var (shift, highest) = (8 * (Variables - 1 - variable), 0);
            foreach (var monomial in MonomialWords)
            {
                highest = Math.Max(highest, (byte)(monomial >> shift));
            }

            return highest;
        }

        var degree = -1;
        for (var term = 0; term < TermCount; term++)
        {
            degree = Math.Max(degree, Exponent(term, variable));
        }

        return degree;
    }

    public Rational CoefficientOfTerm(int term)
    {
        var whole = words.AsSpan(0, TermCount)[term];
        if (Fmpz.IsSmall(whole))
        {
            return whole == 1 ? content : content * whole;
        }

        using var own = Lend();
        var result = Fmpq.Zero;
        Native.fmpq_mpoly_get_term_coeff_fmpq(ref result, in own.Raw, term, Context);
        return new Rational(result);
    }

    /// <summary>The same as a ball, without the cost of lowest terms.</summary>
    public Ball BallOfTerm(int term, int bits)
    {
        var fraction = new Fmpq { Denominator = content.Raw.Denominator };
        Native.fmpz_mul(ref fraction.Numerator, in content.Raw.Numerator, in words.AsSpan(0, TermCount)[term]);
        Arb result = default;
        Native.arb_set_fmpq(ref result, in fraction, bits);
        Native.fmpz_clear(ref fraction.Numerator);
        GC.KeepAlive(this);
        return new Ball(result, bits);
    }

    /// <summary>The exponent of one variable in one term. The first variable has the highest field.</summary>
    public int Exponent(int term, int variable)
    {
        var field = Variables - 1 - variable;
        if (exponentBits == 8)
        {
            return (byte)(MonomialWords[term] >> (8 * field));
        }

        var (word, place) = Math.DivRem(field, WordBits / exponentBits);
        return checked((int)((MonomialWords[(term * WordsPerMonomial) + word] >>> (place * exponentBits)) & (-1L >>> (WordBits - exponentBits))));
    }

    public int[] ExponentsOfTerm(int term)
    {
        var exponents = new int[Variables];
        for (var variable = 0; variable < Variables; variable++)
        {
            exponents[variable] = Exponent(term, variable);
        }

        return exponents;
    }

    public bool Equals(RationalPolynomial? other)
    {
        if (other is null || TermCount != other.TermCount || !content.Equals(other.content))
        {
            return false;
        }

        if (owner is null && exponentBits == other.exponentBits)
        {
            return words.AsSpan().SequenceEqual(other.words);
        }

        using var left = Lend();
        using var right = other.Lend();
        return Native.fmpq_mpoly_equal(in left.Raw, in right.Raw, Context) != 0;
    }

    public override bool Equals(object? obj) => Equals(obj as RationalPolynomial);

    // Equal polynomials may differ in how their exponents are packed, and in where their long coefficients lie.
    public override int GetHashCode()
    {
        const int TermsHashed = 12;
        var hash = default(HashCode);
        hash.Add(content);
        for (var term = TermCount - 1; term >= Math.Max(0, TermCount - TermsHashed); term--)
        {
            var monomial = 0;
            for (var variable = 0; variable < Variables; variable++)
            {
                monomial = (monomial * 31) + Exponent(term, variable);
            }

            hash.Add(monomial);
            hash.Add(Fmpz.Hash(in words[term]));
        }

        GC.KeepAlive(this);
        return hash.ToHashCode();
    }

    /// <summary>The polynomial 1, once FLINT is seen to lay polynomials out as this type expects.</summary>
    private static RationalPolynomial CheckedOne()
    {
        var probe = FromTerms([(new Rational(-3, 2), [2, 1]), (5, [0, 0, 300]), (7, [])]);
        return probe.TermCount == 3 && probe.CoefficientOfTerm(1) == 5 && (probe.Degree(0), probe.Degree(1), probe.Degree(2)) == (2, 1, 300)
            ? FromTerms([(1, [])])
            : throw new NotSupportedException("This version of FLINT stores polynomials in a way that Steinmetz does not know.");
    }

    private RationalPolynomial WithContent(Rational value) =>
        value.IsZero ? Zero : ReferenceEquals(value, content) ? this : new(value, words, TermCount, exponentBits, owner);

    private Loan Lend() => new(this);

    /// <summary>The polynomial as FLINT reads it, for as long as the loan lasts.</summary>
    private readonly ref struct Loan
    {
        public readonly FmpqMpoly Raw;
        private readonly RationalPolynomial lender;
        private readonly PinnedGCHandle<long[]> pin;

        public Loan(RationalPolynomial p)
        {
            (lender, pin) = (p, new PinnedGCHandle<long[]>(p.words));
            var first = pin.GetAddressOfArrayData();
            Raw = new FmpqMpoly
            {
                Content = p.content.Raw,
                Coefficients = first,
                Exponents = first + p.TermCount,
                Room = p.TermCount,
                Length = p.TermCount,
                ExponentBits = p.exponentBits,
            };
        }

        public void Dispose()
        {
            pin.Dispose();
            GC.KeepAlive(lender);
        }
    }

    private sealed class Owner(long[] words, int count)
    {
        ~Owner()
        {
            foreach (ref var coefficient in words.AsSpan(0, count))
            {
                Native.fmpz_clear(ref coefficient);
            }
        }
    }
}
