using System.Numerics;
using Steinmetz.Flint.Interop;

namespace Steinmetz.Flint;

/// <summary>Lattice reduction by LLL.</summary>
internal static unsafe class Lattice
{
    /// <summary>
    /// A reduced basis, shortest first, of the integer vectors n under the norm of (n, Σ nᵢ · weightᵢ).
    /// With large weights, its first vectors are those that nearly cancel them.
    /// </summary>
    public static BigInteger[][] ReduceKnapsack(IReadOnlyList<BigInteger> weights)
    {
        var count = weights.Count;
        ArgumentOutOfRangeException.ThrowIfZero(count);
        Opaque8 matrix = default, context = default;
        Native.fmpz_mat_init(ref matrix, count, count + 1);
        for (var row = 0; row < count; row++)
        {
            *Native.fmpz_mat_entry(in matrix, row, row) = 1;
            Fmpz.Initialise(ref *Native.fmpz_mat_entry(in matrix, row, count), weights[row]);
        }

        Native.fmpz_lll_context_init_default(ref context);

        // For short weights, doubles nearly always do, and certifying that the basis is reduced would cost more than reducing it.
        if (weights.Any(weight => weight.GetBitLength() > 250) || Native.fmpz_lll_d(ref matrix, 0, in context) < 0)
        {
            Native.fmpz_lll(ref matrix, 0, in context);
        }

        var basis = new BigInteger[count][];
        for (var row = 0; row < count; row++)
        {
            basis[row] = new BigInteger[count];
            for (var column = 0; column < count; column++)
            {
                basis[row][column] = Fmpz.ToBigInteger(in *Native.fmpz_mat_entry(in matrix, row, column));
            }
        }

        Native.fmpz_mat_clear(ref matrix);
        return basis;
    }
}
