using Steinmetz.Flint.Interop;

namespace Steinmetz.Flint;

// Divisors, factors and elimination.
internal sealed partial class RationalPolynomial
{
    /// <summary>The monic greatest common divisor.</summary>
    public static RationalPolynomial Gcd(RationalPolynomial p, RationalPolynomial q)
    {
        var result = new RationalPolynomial();
        Succeed(Native.fmpq_mpoly_gcd(ref result.raw, in p.raw, in q.raw, Context));
        return result;
    }

    public static RationalPolynomial Resultant(RationalPolynomial p, RationalPolynomial q, int variable)
    {
        var result = new RationalPolynomial();
        Succeed(Native.fmpq_mpoly_resultant(ref result.raw, in p.raw, in q.raw, Checked(variable), Context));
        return result;
    }

    /// <summary>The quotient, or null if there is a remainder.</summary>
    public RationalPolynomial? DivideExactly(RationalPolynomial divisor)
    {
        var result = new RationalPolynomial();
        return Native.fmpq_mpoly_divides(ref result.raw, in raw, in NonZero(divisor).raw, Context) != 0 ? result : null;
    }

    /// <summary>The irreducible factors that are not constant.</summary>
    public List<(RationalPolynomial Factor, int Power)> Factor()
    {
        Opaque8 found = default;
        Native.fmpq_mpoly_factor_init(ref found, Context);
        try
        {
            Succeed(Native.fmpq_mpoly_factor(ref found, in raw, Context));
            var factors = new List<(RationalPolynomial, int)>();
            for (long index = 0, count = Native.fmpq_mpoly_factor_length(in found, Context); index < count; index++)
            {
                var factor = new RationalPolynomial();
                Native.fmpq_mpoly_factor_get_base(ref factor.raw, in found, index, Context);
                factors.Add((factor, (int)Native.fmpq_mpoly_factor_get_exp_si(in found, index, Context)));
            }

            return factors;
        }
        finally
        {
            Native.fmpq_mpoly_factor_clear(ref found, Context);
        }
    }

    /// <summary>The inverse modulo a polynomial coprime to this; both are in the one variable.</summary>
    public RationalPolynomial InverseModulo(RationalPolynomial modulus, int variable)
    {
        using DensePolynomial value = NonZero(this).ToDense(variable), divisor = modulus.ToDense(variable);
        using DensePolynomial gcd = new(), inverse = new(), unused = new();
        Native.fmpq_poly_xgcd(ref gcd.Raw, ref inverse.Raw, ref unused.Raw, in value.Raw, in divisor.Raw);
        return FromDense(inverse, variable);
    }

    internal static RationalPolynomial FromDense(DensePolynomial dense, int variable)
    {
        var result = new RationalPolynomial();
        Native.fmpq_mpoly_set_fmpq_poly(ref result.raw, in dense.Raw, Checked(variable), Context);
        return result;
    }

    internal DensePolynomial ToDense(int variable)
    {
        if (Enumerable.Range(0, Variables).Any(other => other != variable && Degree(other) > 0))
        {
            throw new InvalidOperationException("The polynomial has more than one variable.");
        }

        var dense = new DensePolynomial();
        Succeed(Native.fmpq_mpoly_get_fmpq_poly(ref dense.Raw, in raw, Checked(variable), Context));
        return dense;
    }
}
