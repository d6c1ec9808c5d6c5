using Steinmetz.Flint.Interop;

namespace Steinmetz.Flint;

// Divisors, factors and elimination.
internal sealed partial class RationalPolynomial
{
    /// <summary>The monic greatest common divisor.</summary>
    public static RationalPolynomial Gcd(RationalPolynomial p, RationalPolynomial q)
    {
        using var left = p.Lend();
        using var right = q.Lend();
        var result = FmpqMpoly.Zero;
        Succeed(Native.fmpq_mpoly_gcd(ref result, in left.Raw, in right.Raw, Context));
        return new RationalPolynomial(ref result);
    }

    public static RationalPolynomial Resultant(RationalPolynomial p, RationalPolynomial q, int variable)
    {
        using var left = p.Lend();
        using var right = q.Lend();
        var result = FmpqMpoly.Zero;
        Succeed(Native.fmpq_mpoly_resultant(ref result, in left.Raw, in right.Raw, Checked(variable), Context));
        return new RationalPolynomial(ref result);
    }

    /// <summary>The quotient, or null if there is a remainder.</summary>
    public RationalPolynomial? DivideExactly(RationalPolynomial divisor)
    {
        using var own = Lend();
        using var right = NonZero(divisor).Lend();
        var result = FmpqMpoly.Zero;
        var divides = Native.fmpq_mpoly_divides(ref result, in own.Raw, in right.Raw, Context) != 0;
        var quotient = new RationalPolynomial(ref result);
        return divides ? quotient : null;
    }

    /// <summary>For a polynomial in the one variable, one that has each of its roots once.</summary>
    public RationalPolynomial WithoutRepeatedRoots(int variable) => DivideExactly(Gcd(this, Derivative(variable)))!;

    /// <summary>A polynomial whose square is this, or null if there is none.</summary>
    public RationalPolynomial? TrySqrt()
    {
        using var own = Lend();
        var result = FmpqMpoly.Zero;
        var isSquare = Native.fmpq_mpoly_sqrt(ref result, in own.Raw, Context) != 0;
        var root = new RationalPolynomial(ref result);
        return isSquare ? root : null;
    }

    /// <summary>The irreducible factors that are not constant.</summary>
    public List<(RationalPolynomial Factor, int Power)> Factor()
    {
        using var own = Lend();
        Opaque8 found = default;
        Native.fmpq_mpoly_factor_init(ref found, Context);
        try
        {
            Succeed(Native.fmpq_mpoly_factor(ref found, in own.Raw, Context));
            var factors = new List<(RationalPolynomial, int)>();
            for (long index = 0, count = Native.fmpq_mpoly_factor_length(in found, Context); index < count; index++)
            {
                var factor = FmpqMpoly.Zero;
                Native.fmpq_mpoly_factor_get_base(ref factor, in found, index, Context);
                factors.Add((new RationalPolynomial(ref factor), (int)Native.fmpq_mpoly_factor_get_exp_si(in found, index, Context)));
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
        var result = FmpqMpoly.Zero;
        Native.fmpq_mpoly_set_fmpq_poly(ref result, in dense.Raw, Checked(variable), Context);
        return new RationalPolynomial(ref result);
    }

    internal DensePolynomial ToDense(int variable)
    {
        using var own = Lend();
        if (Enumerable.Range(0, Variables).Any(other => other != variable && Degree(other) > 0))
        {
            throw new InvalidOperationException("The polynomial has more than one variable.");
        }

        var dense = new DensePolynomial();
        Succeed(Native.fmpq_mpoly_get_fmpq_poly(ref dense.Raw, in own.Raw, Checked(variable), Context));
        return dense;
    }
}
