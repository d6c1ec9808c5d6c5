using System.Runtime.InteropServices;

namespace Steinmetz.Flint.Interop;

// Polynomials with rational coefficients.
internal static unsafe partial class Native
{
    [LibraryImport(Flint)] public static partial void fmpq_mpoly_ctx_init(nint context, long variables, int order);
    [LibraryImport(Flint)] public static partial void fmpq_mpoly_clear(ref FmpqMpoly p, nint context);
    [LibraryImport(Flint)] public static partial int fmpq_mpoly_equal(in FmpqMpoly p, in FmpqMpoly q, nint context);
    [LibraryImport(Flint)] public static partial void fmpq_mpoly_get_term_coeff_fmpq(ref Fmpq result, in FmpqMpoly p, long term, nint context);
    [LibraryImport(Flint)] public static partial void fmpq_mpoly_get_coeff_vars_ui(ref FmpqMpoly result, in FmpqMpoly p, in long variable, in ulong exponent, long count, nint context);
    [LibraryImport(Flint)] public static partial void fmpq_mpoly_push_term_fmpq_ui(ref FmpqMpoly p, in Fmpq coefficient, ulong* exponents, nint context);
    [LibraryImport(Flint)] public static partial void fmpq_mpoly_sort_terms(ref FmpqMpoly p, nint context);
    [LibraryImport(Flint)] public static partial void fmpq_mpoly_combine_like_terms(ref FmpqMpoly p, nint context);
    [LibraryImport(Flint)] public static partial void fmpq_mpoly_add(ref FmpqMpoly result, in FmpqMpoly p, in FmpqMpoly q, nint context);
    [LibraryImport(Flint)] public static partial void fmpq_mpoly_mul(ref FmpqMpoly result, in FmpqMpoly p, in FmpqMpoly q, nint context);
    [LibraryImport(Flint)] public static partial int fmpq_mpoly_divides(ref FmpqMpoly result, in FmpqMpoly p, in FmpqMpoly q, nint context);
    [LibraryImport(Flint)] public static partial void fmpq_mpoly_divrem(ref FmpqMpoly quotient, ref FmpqMpoly remainder, in FmpqMpoly p, in FmpqMpoly q, nint context);
    [LibraryImport(Flint)] public static partial void fmpq_mpoly_derivative(ref FmpqMpoly result, in FmpqMpoly p, long variable, nint context);
    [LibraryImport(Flint)] public static partial void fmpq_mpoly_integral(ref FmpqMpoly result, in FmpqMpoly p, long variable, nint context);
    [LibraryImport(Flint)] public static partial int fmpq_mpoly_evaluate_one_fmpq(ref FmpqMpoly result, in FmpqMpoly p, long variable, in Fmpq x, nint context);
    [LibraryImport(Flint)] public static partial void fmpq_mpoly_compose_fmpq_mpoly_gen(ref FmpqMpoly result, in FmpqMpoly p, long* images, nint from, nint to);
    [LibraryImport(Flint)] public static partial int fmpq_mpoly_sqrt(ref FmpqMpoly result, in FmpqMpoly p, nint context);
    [LibraryImport(Flint)] public static partial int fmpq_mpoly_gcd(ref FmpqMpoly result, in FmpqMpoly p, in FmpqMpoly q, nint context);
    [LibraryImport(Flint)] public static partial int fmpq_mpoly_resultant(ref FmpqMpoly result, in FmpqMpoly p, in FmpqMpoly q, long variable, nint context);
    [LibraryImport(Flint)] public static partial int fmpq_mpoly_get_fmpq_poly(ref Opaque8 result, in FmpqMpoly p, long variable, nint context);
    [LibraryImport(Flint)] public static partial void fmpq_mpoly_set_fmpq_poly(ref FmpqMpoly result, in Opaque8 p, long variable, nint context);
    [LibraryImport(Flint)] public static partial nint fmpq_mpoly_get_str_pretty(in FmpqMpoly p, nint* names, nint context);

    [LibraryImport(Flint)] public static partial void fmpq_mpoly_factor_init(ref Opaque8 factors, nint context);
    [LibraryImport(Flint)] public static partial void fmpq_mpoly_factor_clear(ref Opaque8 factors, nint context);
    [LibraryImport(Flint)] public static partial int fmpq_mpoly_factor(ref Opaque8 factors, in FmpqMpoly p, nint context);
    [LibraryImport(Flint)] public static partial long fmpq_mpoly_factor_length(in Opaque8 factors, nint context);
    [LibraryImport(Flint)] public static partial void fmpq_mpoly_factor_get_base(ref FmpqMpoly result, in Opaque8 factors, long index, nint context);
    [LibraryImport(Flint)] public static partial long fmpq_mpoly_factor_get_exp_si(in Opaque8 factors, long index, nint context);

    [LibraryImport(Flint)] public static partial void fmpq_poly_init(ref Opaque8 p);
    [LibraryImport(Flint)] public static partial void fmpq_poly_clear(ref Opaque8 p);
    [LibraryImport(Flint)] public static partial void fmpq_poly_set_fmpz_poly(ref Opaque8 result, in Opaque3 p);
    [LibraryImport(Flint)] public static partial void fmpq_poly_xgcd(ref Opaque8 gcd, ref Opaque8 s, ref Opaque8 t, in Opaque8 p, in Opaque8 q);
    [LibraryImport(Flint)] public static partial void flint_free(nint memory);
}
