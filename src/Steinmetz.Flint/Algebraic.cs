using Steinmetz.Flint.Interop;

namespace Steinmetz.Flint;

/// <summary>An immutable, exact, possibly complex algebraic number. Arithmetic costs grow with the product of the degrees.</summary>
internal sealed partial class Algebraic : IEquatable<Algebraic>
{
    internal Qqbar Raw;

    internal Algebraic() => Native.qqbar_init(ref Raw);

    ~Algebraic() => Native.qqbar_clear(ref Raw);

    public int Degree => (int)Native.qqbar_degree(in Raw);

    /// <summary>The length of the longest coefficient of the minimal polynomial.</summary>
    public long HeightBits => Native.qqbar_height_bits(in Raw);

    public bool IsZero => Native.qqbar_is_zero(in Raw) != 0;

    public bool IsReal => Native.qqbar_sgn_im(in Raw) == 0;

    /// <summary>The sign of the real part.</summary>
    public int Sign => Native.qqbar_sgn_re(in Raw);

    public static implicit operator Algebraic(Rational value)
    {
        var result = new Algebraic();
        Native.qqbar_set_fmpq(ref result.Raw, in value.Raw);
        return result;
    }

    public static implicit operator Algebraic(long value) => new Rational(value);

    public static Algebraic operator -(Algebraic x)
    {
        var result = new Algebraic();
        Native.qqbar_neg(ref result.Raw, in x.Raw);
        return result;
    }

    public static Algebraic operator +(Algebraic x, Algebraic y)
    {
        var result = new Algebraic();
        Native.qqbar_add(ref result.Raw, in x.Raw, in y.Raw);
        return result;
    }

    public static Algebraic operator -(Algebraic x, Algebraic y)
    {
        var result = new Algebraic();
        Native.qqbar_sub(ref result.Raw, in x.Raw, in y.Raw);
        return result;
    }

    public static Algebraic operator *(Algebraic x, Algebraic y)
    {
        var result = new Algebraic();
        Native.qqbar_mul(ref result.Raw, in x.Raw, in y.Raw);
        return result;
    }

    public static Algebraic operator /(Algebraic x, Algebraic y)
    {
        if (y.IsZero)
        {
            throw new DivideByZeroException();
        }

        var result = new Algebraic();
        Native.qqbar_div(ref result.Raw, in x.Raw, in y.Raw);
        return result;
    }

    public static Algebraic ImaginaryUnit()
    {
        var result = new Algebraic();
        Native.qqbar_i(ref result.Raw);
        return result;
    }

    /// <summary>cos(π · numerator / denominator).</summary>
    public static Algebraic CosPi(int numerator, int denominator)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(denominator);
        var result = new Algebraic();
        Native.qqbar_cos_pi(ref result.Raw, numerator, (ulong)denominator);
        return result;
    }

    /// <summary>All complex roots, repeated by multiplicity, of a polynomial in the one variable.</summary>
    public static unsafe Algebraic[] Roots(RationalPolynomial polynomial, int variable)
    {
        // Arb's root finder starts near the unit circle, and in version 2.23 crashes on some polynomials whose roots are all huge.
        var log2Size = Log2MeanRoot(polynomial, variable);
        using var dense = RationalPolynomial.FromTerms(
            polynomial.Terms.Select(term => (term.Coefficient.Scale(log2Size * term.Exponents[variable]), term.Exponents))).ToDense(variable);
        var found = new Qqbar[Math.Max(0, polynomial.Degree(variable))];
        var roots = new Algebraic[found.Length];
        fixed (Qqbar* first = found)
        {
            foreach (ref var root in found.AsSpan())
            {
                Native.qqbar_init(ref root);
            }

            Native.qqbar_roots_fmpq_poly(first, in dense.Raw, 0);
        }

        for (var index = 0; index < roots.Length; index++)
        {
            roots[index] = new Algebraic();
            Native.qqbar_mul_2exp_si(ref roots[index].Raw, in found[index], log2Size);
            Native.qqbar_clear(ref found[index]);
        }

        return roots;
    }

    public Algebraic Conjugate()
    {
        var result = new Algebraic();
        Native.qqbar_conj(ref result.Raw, in Raw);
        return result;
    }

    public Algebraic Pow(int exponent)
    {
        // In these cases FLINT takes no short cut, and would evaluate a polynomial.
        if (exponent > 2 && Degree > 1 && Stride % exponent != 0 && !IsRootOfUnity)
        {
            return Evaluate(RationalPolynomial.FromCoefficients([.. Enumerable.Repeat(Rational.Zero, exponent), Rational.One], 0), 0);
        }

        var result = new Algebraic();
        Native.qqbar_pow_ui(ref result.Raw, in Raw, checked((ulong)exponent));
        return result;
    }

    /// <summary>The principal root, which is not real for a negative number.</summary>
    public Algebraic Root(int order)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(order);
        var result = new Algebraic();
        Native.qqbar_root_ui(ref result.Raw, in Raw, (ulong)order);
        return result;
    }

    public Algebraic Sqrt() => Root(2);

    /// <summary>The value if it is rational, otherwise null.</summary>
    public Rational? AsRational()
    {
        if (Degree != 1)
        {
            return null;
        }

        var result = Fmpq.Zero;
        Native.qqbar_get_fmpq(ref result, in Raw);
        return new Rational(result);
    }

    public Ball RealPart(int bits)
    {
        Arb result = default;
        Native.qqbar_get_arb_re(ref result, in Raw, bits);
        return new Ball(result, bits);
    }

    public Ball ImaginaryPart(int bits)
    {
        Arb result = default;
        Native.qqbar_get_arb_im(ref result, in Raw, bits);
        return new Ball(result, bits);
    }

    /// <summary>The minimal polynomial, with coprime integer coefficients.</summary>
    public RationalPolynomial MinimalPolynomial(int variable)
    {
        using var dense = new DensePolynomial();
        Native.fmpq_poly_set_fmpz_poly(ref dense.Raw, in Raw.MinimalPolynomial);
        return RationalPolynomial.FromDense(dense, variable);
    }

    /// <summary>
    /// A polynomial whose value at <paramref name="generator"/> is this number, found by LLL and confirmed exactly.
    /// Null means that there is none or that <paramref name="bits"/> were too few to find it.
    /// </summary>
    public RationalPolynomial? TryExpressIn(Algebraic generator, int variable, int bits)
    {
        using var dense = new DensePolynomial();
        return Native.qqbar_express_in_field(ref dense.Raw, in generator.Raw, in Raw, bits, 0, bits) != 0
            ? RationalPolynomial.FromDense(dense, variable)
            : null;
    }

    public int CompareRealPart(Algebraic other) => Native.qqbar_cmp_re(in Raw, in other.Raw);

    public bool Equals(Algebraic? other) => other is not null && Native.qqbar_equal(in Raw, in other.Raw) != 0;

    public override bool Equals(object? obj) => Equals(obj as Algebraic);

    public override int GetHashCode() => Native.qqbar_hash(in Raw).GetHashCode();

    public override string ToString() => $"root of {MinimalPolynomial(0)} near {RealPart(64)}";

    /// <summary>log₂ of the geometric mean of the roots that are not zero.</summary>
    private static long Log2MeanRoot(RationalPolynomial polynomial, int variable)
    {
        var last = polynomial.TermCount - 1;
        return last < 1 ? 0 : (long)(Ball.From(polynomial.CoefficientOfTerm(last) / polynomial.LeadingCoefficient, 64).Log2Size
            / (polynomial.Degree(variable) - polynomial.ExponentsOfTerm(last)[variable]));
    }
}
