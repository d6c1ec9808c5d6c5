using System.Runtime.InteropServices;

namespace Steinmetz.Flint.Interop;

// Integers and rationals.
internal static unsafe partial class Native
{
    [LibraryImport(Flint)] public static partial void fmpz_clear(ref long x);
    [LibraryImport(Flint)] public static partial long fmpz_size(in long x);
    [LibraryImport(Flint)] public static partial int fmpz_sgn(in long x);
    [LibraryImport(Flint)] public static partial ulong fmpz_fdiv_ui(in long x, ulong modulus);
    [LibraryImport(Flint)] public static partial void fmpz_mul(ref long result, in long x, in long y);
    [LibraryImport(Flint)] public static partial void fmpz_neg(ref long result, in long x);
    [LibraryImport(Flint)] public static partial void fmpz_abs(ref long result, in long x);
    [LibraryImport(Flint)] public static partial void fmpz_set_ui_array(ref long result, ulong* limbs, long count);
    [LibraryImport(Flint)] public static partial void fmpz_get_ui_array(ulong* limbs, long count, in long x);

    [LibraryImport(Flint)] public static partial void fmpq_clear(ref Fmpq x);
    [LibraryImport(Flint)] public static partial void fmpq_canonicalise(ref Fmpq x);
    [LibraryImport(Flint)] public static partial void fmpq_add(ref Fmpq result, in Fmpq x, in Fmpq y);
    [LibraryImport(Flint)] public static partial void fmpq_sub(ref Fmpq result, in Fmpq x, in Fmpq y);
    [LibraryImport(Flint)] public static partial void fmpq_mul(ref Fmpq result, in Fmpq x, in Fmpq y);
    [LibraryImport(Flint)] public static partial void fmpq_div(ref Fmpq result, in Fmpq x, in Fmpq y);
    [LibraryImport(Flint)] public static partial void fmpq_neg(ref Fmpq result, in Fmpq x);
    [LibraryImport(Flint)] public static partial void fmpq_pow_si(ref Fmpq result, in Fmpq x, long exponent);
    [LibraryImport(Flint)] public static partial void fmpq_mul_2exp(ref Fmpq result, in Fmpq x, ulong exponent);
    [LibraryImport(Flint)] public static partial void fmpq_div_2exp(ref Fmpq result, in Fmpq x, ulong exponent);
    [LibraryImport(Flint)] public static partial void fmpq_simplest_between(ref Fmpq result, in Fmpq low, in Fmpq high);
    [LibraryImport(Flint)] public static partial int fmpq_cmp(in Fmpq x, in Fmpq y);
    [LibraryImport(Flint)] public static partial long fmpq_height_bits(in Fmpq x);
}
