using System.Numerics;
using System.Runtime.InteropServices;

namespace Steinmetz.Flint.Interop;

/// <summary>Converts FLINT's integers, which are one word: the value itself below 2^62, otherwise a tagged pointer.</summary>
internal static unsafe class Fmpz
{
    private const long Largest = (1L << 62) - 1;

    public static bool IsSmall(long word) => word is >= -Largest and <= Largest;

    public static bool AreSmall(ReadOnlySpan<long> words) => !words.ContainsAnyExceptInRange(-Largest, Largest);

    /// <summary>A hash of the value, wherever its limbs lie.</summary>
    public static long Hash(in long word) => IsSmall(word) ? word : (long)Native.fmpz_fdiv_ui(in word, int.MaxValue);

    /// <summary>Overwrites a word that owns no memory.</summary>
    public static void Initialise(ref long word, BigInteger value)
    {
        var magnitude = BigInteger.Abs(value);
        if (magnitude <= Largest)
        {
            word = (long)value;
            return;
        }

        var limbs = new ulong[(magnitude.GetByteCount(isUnsigned: true) + 7) / 8];
        magnitude.TryWriteBytes(MemoryMarshal.AsBytes(limbs.AsSpan()), out _, isUnsigned: true);
        fixed (ulong* first = limbs)
        {
            Native.fmpz_set_ui_array(ref word, first, limbs.Length);
        }

        if (value.Sign < 0)
        {
            Native.fmpz_neg(ref word, in word);
        }
    }

    public static BigInteger ToBigInteger(in long word)
    {
        if (IsSmall(word))
        {
            return word;
        }

        long magnitude = 0;
        Native.fmpz_abs(ref magnitude, in word);
        var limbs = new ulong[Native.fmpz_size(in magnitude)];
        fixed (ulong* first = limbs)
        {
            Native.fmpz_get_ui_array(first, limbs.Length, in magnitude);
        }

        Native.fmpz_clear(ref magnitude);
        return Native.fmpz_sgn(in word) * new BigInteger(MemoryMarshal.AsBytes(limbs.AsSpan()), isUnsigned: true);
    }
}
