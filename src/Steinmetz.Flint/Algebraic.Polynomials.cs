using Steinmetz.Flint.Interop;

namespace Steinmetz.Flint;

internal sealed partial class Algebraic
{
    /// <summary>The real root of an irreducible polynomial in the one variable that the function encloses at every precision.</summary>
    public static Algebraic FromMinimalPolynomial(RationalPolynomial minimal, int variable, Func<int, Ball> valueAt)
    {
        using var dense = (minimal * (minimal.LeadingCoefficient.Sign / minimal.Content)).ToDense(variable);
        var result = new Algebraic();
        Native.fmpq_poly_get_numerator(ref result.Raw.MinimalPolynomial, in dense.Raw);
        for (var bits = 128; ; bits *= 2)
        {
            var value = valueAt(bits);
            var complex = new Acb { Real = value.Raw };
            var isIsolated = Native.qqbar_validate_uniqueness(ref result.Raw.Enclosure, in result.Raw.MinimalPolynomial, in complex, 2L * bits) != 0;
            GC.KeepAlive(value);
            if (isIsolated)
            {
                return result;
            }
        }
    }

    /// <summary>The polynomial with a root for each sum of a conjugate of x and a conjugate of y.</summary>
    public static RationalPolynomial PolynomialOfSums(Algebraic x, Algebraic y, int variable)
    {
        const int Addition = 0;
        Opaque3 sums = default;
        using var dense = new DensePolynomial();
        Native.qqbar_fmpz_poly_composed_op(ref sums, in x.Raw.MinimalPolynomial, in y.Raw.MinimalPolynomial, Addition);
        Native.fmpq_poly_set_fmpz_poly(ref dense.Raw, in sums);
        Native.fmpz_poly_clear(ref sums);
        return RationalPolynomial.FromDense(dense, variable);
    }
}
