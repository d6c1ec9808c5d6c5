using System.Runtime.InteropServices;
using Steinmetz.Flint.Interop;

namespace Steinmetz.Flint;

/// <summary>An immutable polynomial with rational coefficients in variables numbered from 0. Terms are in lexical order.</summary>
internal sealed unsafe partial class RationalPolynomial
{
    /// <summary>Eight exponents below 128 pack into one word, which is FLINT's fastest case.</summary>
    public const int Variables = 8;

    private static readonly nint Context = NewContext();
    private static readonly RationalPolynomial Zero = new(Rational.Zero, [], 0, 8, null);
    private static readonly RationalPolynomial One = CheckedOne();

    public bool IsZero => TermCount == 0;

    public bool IsConstant => IsZero || (TermCount == 1 && !MonomialWords.ContainsAnyExcept(0));

    public Rational LeadingCoefficient => IsZero ? Rational.Zero : CoefficientOfTerm(0);

    /// <summary>The greatest common divisor of the coefficients.</summary>
    public Rational Content => content.Abs();

    public IEnumerable<(Rational Coefficient, int[] Exponents)> Terms =>
        Enumerable.Range(0, TermCount).Select(term => (CoefficientOfTerm(term), ExponentsOfTerm(term)));

    public static RationalPolynomial operator -(RationalPolynomial p) => p.WithContent(-p.content);

    public static RationalPolynomial operator +(RationalPolynomial p, RationalPolynomial q)
    {
        if (p.IsZero || q.IsZero)
        {
            return p.IsZero ? q : p;
        }

        using var left = p.Lend();
        using var right = q.Lend();
        var result = FmpqMpoly.Zero;
        Native.fmpq_mpoly_add(ref result, in left.Raw, in right.Raw, Context);
        return new RationalPolynomial(ref result);
    }

    public static RationalPolynomial operator -(RationalPolynomial p, RationalPolynomial q) => q.IsZero ? p : p + -q;

    public static RationalPolynomial operator *(RationalPolynomial p, RationalPolynomial q)
    {
        if (p.IsConstant || q.IsConstant)
        {
            return p.IsConstant ? q * p.content : p * q.content;
        }

        using var left = p.Lend();
        using var right = q.Lend();
        var result = FmpqMpoly.Zero;
        Native.fmpq_mpoly_mul(ref result, in left.Raw, in right.Raw, Context);
        return new RationalPolynomial(ref result);
    }

    public static RationalPolynomial operator *(RationalPolynomial p, Rational factor) => p.WithContent(p.content * factor);

    public static RationalPolynomial operator %(RationalPolynomial p, RationalPolynomial divisor)
    {
        using var left = p.Lend();
        using var right = NonZero(divisor).Lend();
        var (quotient, remainder) = (FmpqMpoly.Zero, FmpqMpoly.Zero);
        Native.fmpq_mpoly_divrem(ref quotient, ref remainder, in left.Raw, in right.Raw, Context);
        Native.fmpq_mpoly_clear(ref quotient, Context);
        return new RationalPolynomial(ref remainder);
    }

    public static RationalPolynomial Constant(Rational value) => One.WithContent(value);

    public static RationalPolynomial Variable(int variable) => new(Rational.One, [1, 1L << (8 * (Variables - 1 - (int)Checked(variable)))], 1, 8, null);

    public static RationalPolynomial FromTerms(IEnumerable<(Rational Coefficient, int[] Exponents)> terms)
    {
        var nonZero = terms.Where(term => !term.Coefficient.IsZero).ToList();
        var result = FmpqMpoly.Zero;
        var packed = stackalloc ulong[Variables];
        foreach (var (coefficient, exponents) in nonZero)
        {
            for (var variable = 0; variable < Variables; variable++)
            {
                packed[variable] = variable < exponents.Length ? checked((ulong)exponents[variable]) : 0;
            }

            Native.fmpq_mpoly_push_term_fmpq_ui(ref result, in coefficient.Raw, packed, Context);
        }

        Native.fmpq_mpoly_sort_terms(ref result, Context);
        Native.fmpq_mpoly_combine_like_terms(ref result, Context);
        return new RationalPolynomial(ref result);
    }

    public RationalPolynomial Derivative(int variable)
    {
        using var own = Lend();
        var result = FmpqMpoly.Zero;
        Native.fmpq_mpoly_derivative(ref result, in own.Raw, Checked(variable), Context);
        return new RationalPolynomial(ref result);
    }

    public RationalPolynomial Antiderivative(int variable)
    {
        using var own = Lend();
        var result = FmpqMpoly.Zero;
        Native.fmpq_mpoly_integral(ref result, in own.Raw, Checked(variable), Context);
        return new RationalPolynomial(ref result);
    }

    public RationalPolynomial At(int variable, Rational value)
    {
        using var own = Lend();
        var result = FmpqMpoly.Zero;
        Succeed(Native.fmpq_mpoly_evaluate_one_fmpq(ref result, in own.Raw, Checked(variable), in value.Raw, Context));
        return new RationalPolynomial(ref result);
    }

    /// <summary>Replaces variable i by variable <c>images[i]</c>; variables past the list stay.</summary>
    public RationalPolynomial Rename(ReadOnlySpan<int> images)
    {
        using var own = Lend();
        var all = stackalloc long[Variables];
        for (var variable = 0; variable < Variables; variable++)
        {
            all[variable] = variable < images.Length ? Checked(images[variable]) : variable;
        }

        var result = FmpqMpoly.Zero;
        Native.fmpq_mpoly_compose_fmpq_mpoly_gen(ref result, in own.Raw, all, Context, Context);
        return new RationalPolynomial(ref result);
    }

    public override string ToString()
    {
        using var own = Lend();
        fixed (byte* letters = "x\0y\0z\0s\0t\0u\0v\0a\0"u8)
        {
            var names = stackalloc nint[Variables];
            for (var variable = 0; variable < Variables; variable++)
            {
                names[variable] = (nint)(letters + (2 * variable));
            }

            var text = Native.fmpq_mpoly_get_str_pretty(in own.Raw, names, Context);
            var copy = Marshal.PtrToStringAnsi(text) ?? "";
            Native.flint_free(text);
            return copy;
        }
    }

    private static nint NewContext()
    {
        // The context is about 1.1 kB in both versions, is only read from here on, and lasts as long as the process.
        const int Room = 4096;
        const int LexicalOrder = 0;
        var context = (nint)NativeMemory.AllocZeroed(Room);
        Native.fmpq_mpoly_ctx_init(context, Variables, LexicalOrder);
        return context;
    }

    private static long Checked(int variable) =>
        (uint)variable < Variables ? variable : throw new ArgumentOutOfRangeException(nameof(variable));

    private static RationalPolynomial NonZero(RationalPolynomial divisor) => divisor.IsZero ? throw new DivideByZeroException() : divisor;

    private static void Succeed(int status)
    {
        if (status == 0)
        {
            throw new OverflowException("FLINT gave up on a polynomial that is too large.");
        }
    }
}
