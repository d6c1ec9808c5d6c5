using Steinmetz.Flint.Interop;

namespace Steinmetz.Flint;

internal sealed partial class Algebraic
{
    /// <summary>The real root of an irreducible polynomial in the one variable that the function encloses at every precision.</summary>
    public static Algebraic FromMinimalPolynomial(RationalPolynomial minimal, int variable, Func<int, Ball> valueAt) =>
        FromMinimalPolynomial(minimal, variable, bits => (valueAt(bits), 0));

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

    /// <summary>The value at this number of a polynomial in the one variable.</summary>
    /// <remarks>
    /// FLINT's own evaluation needs the minimal polynomial of a matrix. Before version 3.4 that can be wrong if the entries
    /// are long (flintlib/flint#2296 and #2480), and the search for its root then never ends.
    /// </remarks>
    public Algebraic Evaluate(RationalPolynomial polynomial, int variable)
    {
        var modulus = MinimalPolynomial(variable);
        var reduced = polynomial % modulus;
        var coefficients = reduced.FirstCoefficients(variable, Math.Max(2, reduced.Degree(variable) + 1));
        if (coefficients is [var constant, var slope])
        {
            return (this * slope) + constant;
        }

        (Ball, Ball) ValueAt(int bits)
        {
            var (x, y) = (RealPart(bits), ImaginaryPart(bits));
            return Enumerable.Reverse(coefficients).Aggregate(
                (Real: (Ball)0, Imaginary: (Ball)0),
                (sum, coefficient) => ((sum.Real * x) - (sum.Imaginary * y) + Ball.From(coefficient, bits), (sum.Real * y) + (sum.Imaginary * x)));
        }

        var characteristic = reduced.CharacteristicModulo(modulus, variable);
        return FromMinimalPolynomial(characteristic.WithoutRepeatedRoots(variable), variable, ValueAt);
    }

    private static Algebraic FromMinimalPolynomial(RationalPolynomial minimal, int variable, Func<int, (Ball Real, Ball Imaginary)> valueAt)
    {
        using var dense = (minimal * (minimal.LeadingCoefficient.Sign / minimal.Content)).ToDense(variable);
        var result = new Algebraic();
        Native.fmpq_poly_get_numerator(ref result.Raw.MinimalPolynomial, in dense.Raw);
        for (var bits = 128; ; bits *= 2)
        {
            var (real, imaginary) = valueAt(bits);
            var complex = new Acb { Real = real.Raw, Imaginary = imaginary.Raw };
            var isIsolated = Native.qqbar_validate_uniqueness(ref result.Raw.Enclosure, in result.Raw.MinimalPolynomial, in complex, 2L * bits) != 0;
            GC.KeepAlive(real);
            GC.KeepAlive(imaginary);
            if (isIsolated)
            {
                return result;
            }
        }
    }
}
