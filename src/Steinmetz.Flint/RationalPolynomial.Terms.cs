using Steinmetz.Flint.Interop;

namespace Steinmetz.Flint;

// Operations that only pick or relabel terms and keep their order, so they work on the stored words.
internal sealed partial class RationalPolynomial
{
    /// <summary>Up to this many terms are gathered on the stack.</summary>
    private const int FewTerms = 128;

    private bool IsSmall => owner is null && exponentBits == 8 && TermCount <= FewTerms;

    /// <summary>The coefficient of a power of one variable, as a polynomial in the others.</summary>
    public RationalPolynomial Coefficient(int variable, int power)
    {
        if (!IsSmall)
        {
            using var own = Lend();
            var result = FmpqMpoly.Zero;
            Native.fmpq_mpoly_get_coeff_vars_ui(ref result, in own.Raw, Checked(variable), checked((ulong)power), 1, Context);
            return new RationalPolynomial(ref result);
        }

        Span<long> coefficients = stackalloc long[TermCount], monomials = stackalloc long[TermCount];
        var count = 0;
        for (var term = 0; term < TermCount; term++)
        {
            if (Exponent(term, (int)Checked(variable)) == power)
            {
                (coefficients[count], monomials[count]) = (words[term], MonomialWords[term] & ~(0xFFL << (8 * (Variables - 1 - variable))));
                count++;
            }
        }

        return count == TermCount && power == 0 ? this : FromSmall(coefficients[..count], monomials[..count]);
    }

    /// <summary>Replaces a variable by its negative.</summary>
    public RationalPolynomial Reflect(int variable)
    {
        if (!IsSmall)
        {
            return FromTerms(Terms.Select(term => term.Exponents[variable] % 2 == 0 ? term : (-term.Coefficient, term.Exponents)));
        }

        Span<long> coefficients = stackalloc long[TermCount];
        for (var term = 0; term < TermCount; term++)
        {
            coefficients[term] = Exponent(term, (int)Checked(variable)) % 2 == 0 ? words[term] : -words[term];
        }

        return FromSmall(coefficients, MonomialWords);
    }

    /// <summary>Divides each exponent of a variable by a number that divides them all.</summary>
    public RationalPolynomial Deflate(int variable, int stride)
    {
        var (word, place) = Math.DivRem(Variables - 1 - (int)Checked(variable), WordBits / exponentBits);
        long[] copy = [.. words];
        for (var term = 0; term < TermCount; term++)
        {
            var (quotient, remainder) = Math.DivRem(Exponent(term, variable), stride);
            ArgumentOutOfRangeException.ThrowIfNotEqual(remainder, 0, nameof(stride));
            copy[TermCount + (term * WordsPerMonomial) + word] -= (long)quotient * (stride - 1) << (place * exponentBits);
        }

        return new RationalPolynomial(content, copy, TermCount, exponentBits, owner);
    }

    /// <summary>This one's content times the terms, which are made primitive.</summary>
    private RationalPolynomial FromSmall(ReadOnlySpan<long> coefficients, ReadOnlySpan<long> monomials)
    {
        if (coefficients.IsEmpty)
        {
            return WithContent(Rational.Zero);
        }

        var common = 0L;
        for (var term = coefficients.Length - 1; term >= 0 && common != 1; term--)
        {
            common = Integers.GreatestCommonDivisor(common, Math.Abs(coefficients[term]));
        }

        common *= Math.Sign(coefficients[0]);
        long[] stored = [.. coefficients, .. monomials];
        for (var term = 0; term < coefficients.Length && common != 1; term++)
        {
            stored[term] /= common;
        }

        return new RationalPolynomial(common == 1 ? content : content * common, stored, coefficients.Length, exponentBits, null);
    }
}
