using System.Runtime.InteropServices;

namespace Steinmetz.Flint.Interop;

// Algebraic numbers.
internal static unsafe partial class Native
{
    [LibraryImport(Flint)] public static partial void qqbar_init(ref Qqbar x);
    [LibraryImport(Flint)] public static partial void qqbar_clear(ref Qqbar x);
    [LibraryImport(Flint)] public static partial void qqbar_mul_2exp_si(ref Qqbar result, in Qqbar x, long exponent);
    [LibraryImport(Flint)] public static partial void qqbar_i(ref Qqbar result);
    [LibraryImport(Flint)] public static partial void qqbar_set_fmpq(ref Qqbar result, in Fmpq x);
    [LibraryImport(Flint)] public static partial void qqbar_get_fmpq(ref Fmpq result, in Qqbar x);
    [LibraryImport(Flint)] public static partial void qqbar_get_arb_re(ref Arb result, in Qqbar x, long bits);
    [LibraryImport(Flint)] public static partial void qqbar_get_arb_im(ref Arb result, in Qqbar x, long bits);
    [LibraryImport(Flint)] public static partial long qqbar_degree(in Qqbar x);
    [LibraryImport(Flint)] public static partial long qqbar_height_bits(in Qqbar x);
    [LibraryImport(Flint)] public static partial ulong qqbar_hash(in Qqbar x);
    [LibraryImport(Flint)] public static partial int qqbar_equal(in Qqbar x, in Qqbar y);
    [LibraryImport(Flint)] public static partial int qqbar_is_zero(in Qqbar x);
    [LibraryImport(Flint)] public static partial int qqbar_sgn_re(in Qqbar x);
    [LibraryImport(Flint)] public static partial int qqbar_sgn_im(in Qqbar x);
    [LibraryImport(Flint)] public static partial int qqbar_cmp_re(in Qqbar x, in Qqbar y);
    [LibraryImport(Flint)] public static partial void qqbar_neg(ref Qqbar result, in Qqbar x);
    [LibraryImport(Flint)] public static partial void qqbar_conj(ref Qqbar result, in Qqbar x);
    [LibraryImport(Flint)] public static partial void qqbar_add(ref Qqbar result, in Qqbar x, in Qqbar y);
    [LibraryImport(Flint)] public static partial void qqbar_sub(ref Qqbar result, in Qqbar x, in Qqbar y);
    [LibraryImport(Flint)] public static partial void qqbar_mul(ref Qqbar result, in Qqbar x, in Qqbar y);
    [LibraryImport(Flint)] public static partial void qqbar_div(ref Qqbar result, in Qqbar x, in Qqbar y);
    [LibraryImport(Flint)] public static partial void qqbar_pow_ui(ref Qqbar result, in Qqbar x, ulong exponent);
    [LibraryImport(Flint)] public static partial void qqbar_root_ui(ref Qqbar result, in Qqbar x, ulong order);
    [LibraryImport(Flint)] public static partial void qqbar_cos_pi(ref Qqbar result, long numerator, ulong denominator);
    [LibraryImport(Flint)] public static partial int qqbar_express_in_field(ref Opaque8 result, in Qqbar generator, in Qqbar x, long maxBits, int flags, long bits);
    [LibraryImport(Flint)] public static partial void qqbar_roots_fmpq_poly(Qqbar* result, in Opaque8 p, int flags);
}
