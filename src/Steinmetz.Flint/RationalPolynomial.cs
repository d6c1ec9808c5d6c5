using System.Runtime.InteropServices;
using Steinmetz.Flint.Interop;

namespace Steinmetz.Flint;

/// <summary>An immutable polynomial with rational coefficients in variables numbered from 0. Terms are in lexical order.</summary>
internal sealed unsafe partial class RationalPolynomial : IEquatable<RationalPolynomial>
{
    /// <summary>Eight exponents below 128 pack into one word, which is FLINT's fastest case.</summary>
    public const int Variables = 8;

    private static readonly nint Context = NewContext();

    private Opaque8 raw;

    private RationalPolynomial() => Native.fmpq_mpoly_init(ref raw, Context);

    ~RationalPolynomial() => Native.fmpq_mpoly_clear(ref raw, Context);

    public int TermCount => (int)Native.fmpq_mpoly_length(in raw, Context);

    public bool IsZero => TermCount == 0;

    public bool IsConstant => Native.fmpq_mpoly_is_fmpq(in raw, Context) != 0;

    public Rational LeadingCoefficient => IsZero ? Rational.Zero : CoefficientOfTerm(0);

    /// <summary>The greatest common divisor of the coefficients.</summary>
    public Rational Content
    {
        get
        {
            var result = Fmpq.Zero;
            Native.fmpq_mpoly_content(ref result, in raw, Context);
            return new Rational(result);
        }
    }

    public IEnumerable<(Rational Coefficient, int[] Exponents)> Terms =>
        Enumerable.Range(0, TermCount).Select(term => (CoefficientOfTerm(term), ExponentsOfTerm(term)));

    public static RationalPolynomial operator -(RationalPolynomial p)
    {
        var result = new RationalPolynomial();
        Native.fmpq_mpoly_neg(ref result.raw, in p.raw, Context);
        return result;
    }

    public static RationalPolynomial operator +(RationalPolynomial p, RationalPolynomial q)
    {
        var result = new RationalPolynomial();
        Native.fmpq_mpoly_add(ref result.raw, in p.raw, in q.raw, Context);
        return result;
    }

    public static RationalPolynomial operator -(RationalPolynomial p, RationalPolynomial q)
    {
        var result = new RationalPolynomial();
        Native.fmpq_mpoly_sub(ref result.raw, in p.raw, in q.raw, Context);
        return result;
    }

    public static RationalPolynomial operator *(RationalPolynomial p, RationalPolynomial q)
    {
        var result = new RationalPolynomial();
        Native.fmpq_mpoly_mul(ref result.raw, in p.raw, in q.raw, Context);
        return result;
    }

    public static RationalPolynomial operator *(RationalPolynomial p, Rational factor)
    {
        var result = new RationalPolynomial();
        Native.fmpq_mpoly_scalar_mul_fmpq(ref result.raw, in p.raw, in factor.Raw, Context);
        return result;
    }

    public static RationalPolynomial operator %(RationalPolynomial p, RationalPolynomial divisor)
    {
        var (quotient, remainder) = (new RationalPolynomial(), new RationalPolynomial());
        Native.fmpq_mpoly_divrem(ref quotient.raw, ref remainder.raw, in p.raw, in NonZero(divisor).raw, Context);
        return remainder;
    }

    public static RationalPolynomial Constant(Rational value)
    {
        var result = new RationalPolynomial();
        Native.fmpq_mpoly_set_fmpq(ref result.raw, in value.Raw, Context);
        return result;
    }

    public static RationalPolynomial Variable(int variable)
    {
        var result = new RationalPolynomial();
        Native.fmpq_mpoly_gen(ref result.raw, Checked(variable), Context);
        return result;
    }

    public static RationalPolynomial FromTerms(IEnumerable<(Rational Coefficient, int[] Exponents)> terms)
    {
        var result = new RationalPolynomial();
        var packed = stackalloc ulong[Variables];
        foreach (var (coefficient, exponents) in terms.Where(term => !term.Coefficient.IsZero))
        {
            for (var variable = 0; variable < Variables; variable++)
            {
                packed[variable] = variable < exponents.Length ? checked((ulong)exponents[variable]) : 0;
            }

            Native.fmpq_mpoly_push_term_fmpq_ui(ref result.raw, in coefficient.Raw, packed, Context);
        }

        Native.fmpq_mpoly_sort_terms(ref result.raw, Context);
        Native.fmpq_mpoly_combine_like_terms(ref result.raw, Context);
        return result;
    }

    /// <summary>The degree in one variable; −1 for the zero polynomial.</summary>
    public int Degree(int variable) => (int)Native.fmpq_mpoly_degree_si(in raw, Checked(variable), Context);

    public Rational CoefficientOfTerm(int term)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual((uint)term, (uint)TermCount);
        var result = Fmpq.Zero;
        Native.fmpq_mpoly_get_term_coeff_fmpq(ref result, in raw, term, Context);
        return new Rational(result);
    }

    public int[] ExponentsOfTerm(int term)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual((uint)term, (uint)TermCount);
        var packed = stackalloc ulong[Variables];
        Native.fmpq_mpoly_get_term_exp_ui(packed, in raw, term, Context);
        var exponents = new int[Variables];
        for (var variable = 0; variable < Variables; variable++)
        {
            exponents[variable] = (int)packed[variable];
        }

        return exponents;
    }

    /// <summary>The coefficient of a power of one variable, as a polynomial in the others.</summary>
    public RationalPolynomial Coefficient(int variable, int power)
    {
        var result = new RationalPolynomial();
        Native.fmpq_mpoly_get_coeff_vars_ui(ref result.raw, in raw, Checked(variable), checked((ulong)power), 1, Context);
        return result;
    }

    public RationalPolynomial Derivative(int variable)
    {
        var result = new RationalPolynomial();
        Native.fmpq_mpoly_derivative(ref result.raw, in raw, Checked(variable), Context);
        return result;
    }

    public RationalPolynomial Antiderivative(int variable)
    {
        var result = new RationalPolynomial();
        Native.fmpq_mpoly_integral(ref result.raw, in raw, Checked(variable), Context);
        return result;
    }

    public RationalPolynomial At(int variable, Rational value)
    {
        var result = new RationalPolynomial();
        Succeed(Native.fmpq_mpoly_evaluate_one_fmpq(ref result.raw, in raw, Checked(variable), in value.Raw, Context));
        return result;
    }

    /// <summary>Replaces variable i by variable <c>images[i]</c>; variables past the list stay.</summary>
    public RationalPolynomial Rename(ReadOnlySpan<int> images)
    {
        var all = stackalloc long[Variables];
        for (var variable = 0; variable < Variables; variable++)
        {
            all[variable] = variable < images.Length ? Checked(images[variable]) : variable;
        }

        var result = new RationalPolynomial();
        Native.fmpq_mpoly_compose_fmpq_mpoly_gen(ref result.raw, in raw, all, Context, Context);
        return result;
    }

    public bool Equals(RationalPolynomial? other) => other is not null && Native.fmpq_mpoly_equal(in raw, in other.raw, Context) != 0;

    public override bool Equals(object? obj) => Equals(obj as RationalPolynomial);

    public override int GetHashCode()
    {
        const int TermsHashed = 12;
        var hash = default(HashCode);
        for (var term = TermCount - 1; term >= Math.Max(0, TermCount - TermsHashed); term--)
        {
            hash.Add(CoefficientOfTerm(term));
            hash.AddBytes(MemoryMarshal.AsBytes(ExponentsOfTerm(term).AsSpan()));
        }

        return hash.ToHashCode();
    }

    public override string ToString()
    {
        fixed (byte* letters = "x\0y\0z\0s\0t\0u\0v\0a\0"u8)
        {
            var names = stackalloc nint[Variables];
            for (var variable = 0; variable < Variables; variable++)
            {
                names[variable] = (nint)(letters + (2 * variable));
            }

            var text = Native.fmpq_mpoly_get_str_pretty(in raw, names, Context);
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
