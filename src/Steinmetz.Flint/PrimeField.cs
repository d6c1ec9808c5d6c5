using System.Numerics;
using Steinmetz.Flint.Interop;

namespace Steinmetz.Flint;

/// <summary>The integers modulo a prime below 2³¹. Polynomials are lists of residues, from the constant term up.</summary>
internal sealed class PrimeField
{
    private PrimeField(long prime) => Prime = prime;

    public long Prime { get; }

    /// <summary>The fields of the primes above a bound, ascending.</summary>
    public static IEnumerable<PrimeField> Above(int bound)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(bound);
        for (var prime = Native.n_nextprime((ulong)bound, 1); prime <= int.MaxValue; prime = Native.n_nextprime(prime, 1))
        {
            yield return new PrimeField((long)prime);
        }
    }

    /// <summary>Null if the prime divides the denominator.</summary>
    public long? Reduce(Rational value) => (value.Denominator % Prime).IsZero
        ? null
        : (long)(((value.Numerator % Prime) + Prime) * BigInteger.ModPow(value.Denominator, Prime - 2, Prime) % Prime);

    /// <summary>A root that is not repeated, found by trying every residue; null if there is none.</summary>
    public long? SimpleRoot(long[] coefficients)
    {
        for (long x = 0; x < Prime; x++)
        {
            long value = 0, slope = 0;
            for (var power = coefficients.Length - 1; power >= 0; power--)
            {
                (value, slope) = (((value * x) + coefficients[power]) % Prime, ((slope * x) + value) % Prime);
            }

            if (value == 0 && slope != 0)
            {
                return x;
            }
        }

        return null;
    }

    /// <summary>Whether the last coefficient is not zero and the polynomial has no factors.</summary>
    public bool IsIrreducible(long[] coefficients)
    {
        var p = default(Opaque8);
        Native.nmod_poly_init(ref p, (ulong)Prime);
        foreach (var (power, coefficient) in coefficients.Index())
        {
            Native.nmod_poly_set_coeff_ui(ref p, power, (ulong)coefficient);
        }

        var isIrreducible = coefficients is [_, .., not 0] && Native.nmod_poly_is_irreducible(in p) != 0;
        Native.nmod_poly_clear(ref p);
        return isIrreducible;
    }
}
