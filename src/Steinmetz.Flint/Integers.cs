using System.Numerics;
using Steinmetz.Flint.Interop;

namespace Steinmetz.Flint;

/// <summary>Factors and roots of positive integers.</summary>
internal static class Integers
{
    /// <summary>Of two numbers that are not negative.</summary>
    public static long GreatestCommonDivisor(long first, long second)
    {
        while (second != 0)
        {
            (first, second) = (second, first % second);
        }

        return first;
    }

    /// <summary>Powers whose product is the number. Factors that would be dear to separate stay together.</summary>
    public static unsafe List<(BigInteger Base, int Exponent)> Factor(BigInteger value)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(value);
        long word = 0;
        FmpzFactor factors = default;
        Fmpz.Initialise(ref word, value);
        Native.fmpz_factor_init(ref factors);
        _ = Native.fmpz_factor_smooth(ref factors, in word, value.GetBitLength() <= 256 ? 28 : 15, 0);
        var found = new List<(BigInteger, int)>();
        for (var index = 0; index < factors.Count; index++)
        {
            found.Add((Fmpz.ToBigInteger(in factors.Bases[index]), (int)factors.Exponents[index]));
        }

        Native.fmpz_factor_clear(ref factors);
        Native.fmpz_clear(ref word);
        found.Sort();
        return found;
    }

    /// <summary>The root if it is an integer, otherwise null.</summary>
    public static BigInteger? ExactRoot(BigInteger value, int order)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(value);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(order);
        long word = 0;
        Fmpz.Initialise(ref word, value);
        Native.fmpz_root(ref word, in word, order);
        var root = Fmpz.ToBigInteger(in word);
        Native.fmpz_clear(ref word);
        return BigInteger.Pow(root, order) == value ? root : null;
    }

    public static BigInteger LeastCommonMultiple(BigInteger x, BigInteger y) => x / BigInteger.GreatestCommonDivisor(x, y) * y;
}
