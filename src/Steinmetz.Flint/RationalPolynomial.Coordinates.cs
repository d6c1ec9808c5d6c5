using Steinmetz.Flint.Interop;

namespace Steinmetz.Flint;

// Polynomials in one variable as vectors.
internal sealed partial class RationalPolynomial
{
    /// <summary>The polynomial in one variable with these coefficients, from the constant term up.</summary>
    public static RationalPolynomial FromCoefficients(IEnumerable<Rational> coefficients, int variable) =>
        FromTerms(coefficients.Select((coefficient, power) =>
        {
            var exponents = new int[Variables];
            exponents[variable] = power;
            return (coefficient, exponents);
        }));

    /// <summary>The first coefficients of a polynomial in the one variable, from the constant term up.</summary>
    public Rational[] FirstCoefficients(int variable, int count) =>
        [.. Enumerable.Range(0, count).Select(power => Coefficient(variable, power).LeadingCoefficient)];

    /// <summary>
    /// The coordinates in a basis of the polynomials of degree below n in the one variable. Dixon's lifting stops as soon
    /// as it has a solution, so the cost follows the size of the answer and not that of the determinant.
    /// </summary>
    public unsafe Rational[] CoordinatesIn(IReadOnlyList<RationalPolynomial> basis, int variable)
    {
        var size = basis.Count;
        Opaque8 matrix = default, target = default, solution = default;
        Native.fmpq_mat_init(ref matrix, size, size);
        Native.fmpq_mat_init(ref target, size, 1);
        Native.fmpq_mat_init(ref solution, size, 1);
        try
        {
            var scale = WriteColumn(in target, 0, size, variable);
            var scales = new Rational[size];
            for (var column = 0; column < size; column++)
            {
                scales[column] = basis[column].WriteColumn(in matrix, column, size, variable);
            }

            Succeed(Native.fmpq_mat_solve_dixon(ref solution, in matrix, in target));
            var coordinates = new Rational[size];
            for (var row = 0; row < size; row++)
            {
                // The rational takes over the native memory.
                var entry = Native.fmpq_mat_entry(in solution, row, 0);
                var taken = new Rational(*entry);
                *entry = Fmpq.Zero;
                coordinates[row] = taken * scale / scales[row];
            }

            return coordinates;
        }
        finally
        {
            Native.fmpq_mat_clear(ref matrix);
            Native.fmpq_mat_clear(ref target);
            Native.fmpq_mat_clear(ref solution);
        }
    }

    /// <summary>The characteristic polynomial of multiplying by this modulo another. Its roots are the values of this at the other's.</summary>
    public RationalPolynomial CharacteristicModulo(RationalPolynomial modulus, int variable)
    {
        var (size, column) = (modulus.Degree(variable), this % modulus);
        Opaque8 matrix = default;
        Native.fmpq_mat_init(ref matrix, size, size);
        try
        {
            for (var index = 0; index < size; index++, column = column * Variable(variable) % modulus)
            {
                column.CopyToColumn(in matrix, index, size, variable);
            }

            using var characteristic = new DensePolynomial();
            Native.fmpq_mat_charpoly(ref characteristic.Raw, in matrix);
            return FromDense(characteristic, variable);
        }
        finally
        {
            Native.fmpq_mat_clear(ref matrix);
        }
    }

    /// <summary>Writes coprime integer coefficients, and returns the factor that was taken out.</summary>
    private Rational WriteColumn(in Opaque8 matrix, int column, int size, int variable)
    {
        var content = IsZero ? Rational.One : Content;
        (this * (1 / content)).CopyToColumn(in matrix, column, size, variable);
        return content;
    }

    private unsafe void CopyToColumn(in Opaque8 matrix, int column, int size, int variable)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(Degree(variable), size);
        using var dense = ToDense(variable);
        for (var row = 0; row < size; row++)
        {
            Native.fmpq_poly_get_coeff_fmpq(Native.fmpq_mat_entry(in matrix, row, column), in dense.Raw, row);
        }
    }
}
