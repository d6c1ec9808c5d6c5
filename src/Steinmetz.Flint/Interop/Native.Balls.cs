using System.Runtime.InteropServices;

namespace Steinmetz.Flint.Interop;

// Balls and polynomials of balls.
internal static unsafe partial class Native
{
    [LibraryImport(Flint)] public static partial void arb_clear(ref Arb x);
    [LibraryImport(Flint)] public static partial void arb_set(ref Arb result, in Arb x);
    [LibraryImport(Flint)] public static partial void arb_set_si(ref Arb result, long x);
    [LibraryImport(Flint)] public static partial void arb_set_d(ref Arb result, double x);
    [LibraryImport(Flint)] public static partial void arb_set_fmpq(ref Arb result, in Fmpq x, long bits);
    [LibraryImport(Flint)] public static partial void arb_set_round(ref Arb result, in Arb x, long bits);
    [LibraryImport(Flint)] public static partial void arb_indeterminate(ref Arb result);
    [LibraryImport(Flint)] public static partial void arb_get_mid_arb(ref Arb result, in Arb x);
    [LibraryImport(Flint)] public static partial void arb_get_rad_arb(ref Arb result, in Arb x);
    [LibraryImport(Flint)] public static partial void arb_get_mag(ref Mag result, in Arb x);
    [LibraryImport(Flint)] public static partial void arb_add_error(ref Arb x, in Arb error);
    [LibraryImport(Flint)] public static partial void arb_add_error_2exp_si(ref Arb x, long exponent);
    [LibraryImport(Flint)] public static partial void arb_union(ref Arb result, in Arb x, in Arb y, long bits);
    [LibraryImport(Flint)] public static partial void arb_neg(ref Arb result, in Arb x);
    [LibraryImport(Flint)] public static partial void arb_abs(ref Arb result, in Arb x);
    [LibraryImport(Flint)] public static partial void arb_add(ref Arb result, in Arb x, in Arb y, long bits);
    [LibraryImport(Flint)] public static partial void arb_sub(ref Arb result, in Arb x, in Arb y, long bits);
    [LibraryImport(Flint)] public static partial void arb_mul(ref Arb result, in Arb x, in Arb y, long bits);
    [LibraryImport(Flint)] public static partial void arb_addmul_si(ref Arb result, in Arb x, long y, long bits);
    [LibraryImport(Flint)] public static partial void arb_mul_si(ref Arb result, in Arb x, long y, long bits);
    [LibraryImport(Flint)] public static partial void arb_div_si(ref Arb result, in Arb x, long y, long bits);
    [LibraryImport(Flint)] public static partial void arb_div(ref Arb result, in Arb x, in Arb y, long bits);
    [LibraryImport(Flint)] public static partial void arb_mul_2exp_si(ref Arb result, in Arb x, long exponent);
    [LibraryImport(Flint)] public static partial void arb_pow_ui(ref Arb result, in Arb x, ulong exponent, long bits);
    [LibraryImport(Flint)] public static partial void arb_sqrtpos(ref Arb result, in Arb x, long bits);
    [LibraryImport(Flint)] public static partial void arb_root_ui(ref Arb result, in Arb x, ulong order, long bits);
    [LibraryImport(Flint)] public static partial void arb_exp(ref Arb result, in Arb x, long bits);
    [LibraryImport(Flint)] public static partial void arb_log(ref Arb result, in Arb x, long bits);
    [LibraryImport(Flint)] public static partial void arb_atan(ref Arb result, in Arb x, long bits);
    [LibraryImport(Flint)] public static partial void arb_atan2(ref Arb result, in Arb y, in Arb x, long bits);
    [LibraryImport(Flint)] public static partial void arb_const_pi(ref Arb result, long bits);
    [LibraryImport(Flint)] public static partial void arb_hypgeom_legendre_p_ui_root(ref Arb node, ref Arb weight, ulong order, ulong index, long bits);
    [LibraryImport(Flint)] public static partial int arb_sgn_nonzero(in Arb x);
    [LibraryImport(Flint)] public static partial int arb_is_finite(in Arb x);
    [LibraryImport(Flint)] public static partial int arb_is_zero(in Arb x);
    [LibraryImport(Flint)] public static partial int arb_contains(in Arb outer, in Arb inner);
    [LibraryImport(Flint)] public static partial int arb_overlaps(in Arb x, in Arb y);
    [LibraryImport(Flint)] public static partial long arb_rel_accuracy_bits(in Arb x);

    [LibraryImport(Flint)] public static partial int arf_sgn(in Arf x);
    [LibraryImport(Flint)] public static partial int arf_cmp(in Arf x, in Arf y);
    [LibraryImport(Flint)] public static partial double arf_get_d(in Arf x, int rounding);
    [LibraryImport(Flint)] public static partial void arf_get_fmpq(ref Fmpq result, in Arf x);
    [LibraryImport(Flint)] public static partial void mag_clear(ref Mag x);
    [LibraryImport(Flint)] public static partial double mag_get_d(in Mag x);

    [LibraryImport(Flint)] public static partial void arb_poly_clear(ref ArbPoly p);
    [LibraryImport(Flint)] public static partial long arb_poly_length(in ArbPoly p);
    [LibraryImport(Flint)] public static partial void _arb_poly_set_length(ref ArbPoly p, long length);
    [LibraryImport(Flint)] public static partial void _arb_poly_normalise(ref ArbPoly p);
    [LibraryImport(Flint)] public static partial void arb_poly_evaluate(ref Arb result, in ArbPoly p, in Arb x, long bits);
    [LibraryImport(Flint)] public static partial void arb_poly_derivative(ref ArbPoly result, in ArbPoly p, long bits);
    [LibraryImport(Flint)] public static partial void arb_poly_taylor_shift(ref ArbPoly result, in ArbPoly p, in Arb by, long bits);
    [LibraryImport(Flint)] public static partial void arb_poly_graeffe_transform(ref ArbPoly result, in ArbPoly p, long bits);
    [LibraryImport(Flint)] public static partial void arb_poly_root_bound_fujiwara(ref Mag result, in ArbPoly p);
}
