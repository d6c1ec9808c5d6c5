using System.Runtime.InteropServices;

namespace Steinmetz.Flint.Interop;

// Lattices, integer factors and the special functions that closed forms hold.
internal static unsafe partial class Native
{
    [LibraryImport(Flint)] public static partial void fmpz_mat_init(ref Opaque8 matrix, long rows, long columns);
    [LibraryImport(Flint)] public static partial void fmpz_mat_clear(ref Opaque8 matrix);
    [LibraryImport(Flint)] public static partial long* fmpz_mat_entry(in Opaque8 matrix, long row, long column);
    [LibraryImport(Flint)] public static partial void fmpz_lll_context_init_default(ref Opaque8 context);
    [LibraryImport(Flint)] public static partial void fmpz_lll(ref Opaque8 matrix, nint transform, in Opaque8 context);
    [LibraryImport(Flint)] public static partial int fmpz_lll_d(ref Opaque8 matrix, nint transform, in Opaque8 context);

    [LibraryImport(Flint)] public static partial void fmpz_factor_init(ref FmpzFactor factors);
    [LibraryImport(Flint)] public static partial void fmpz_factor_clear(ref FmpzFactor factors);
    [LibraryImport(Flint)] public static partial int fmpz_factor_smooth(ref FmpzFactor factors, in long x, long bits, int proved);
    [LibraryImport(Flint)] public static partial void fmpz_root(ref long result, in long x, long order);

    [LibraryImport(Flint)] public static partial int qqbar_is_root_of_unity(out long numerator, out ulong denominator, in Qqbar x);

    [LibraryImport(Flint)] public static partial void arb_cos(ref Arb result, in Arb x, long bits);
    [LibraryImport(Flint)] public static partial void arb_sin(ref Arb result, in Arb x, long bits);
    [LibraryImport(Flint)] public static partial void arb_cosh(ref Arb result, in Arb x, long bits);
    [LibraryImport(Flint)] public static partial void arb_sinh(ref Arb result, in Arb x, long bits);
    [LibraryImport(Flint)] public static partial void arb_acos(ref Arb result, in Arb x, long bits);
    [LibraryImport(Flint)] public static partial void arb_asin(ref Arb result, in Arb x, long bits);
    [LibraryImport(Flint)] public static partial void arb_atanh(ref Arb result, in Arb x, long bits);
    [LibraryImport(Flint)] public static partial void arb_gamma(ref Arb result, in Arb x, long bits);
    [LibraryImport(Flint)] public static partial void acb_elliptic_k(ref Acb result, in Acb parameter, long bits);
    [LibraryImport(Flint)] public static partial void acb_elliptic_e(ref Acb result, in Acb parameter, long bits);
}

/// <summary><c>fmpz_factor_struct</c>, which has no accessors and the same layout in both versions.</summary>
[StructLayout(LayoutKind.Sequential)]
internal unsafe struct FmpzFactor
{
    public int Sign;
    public long* Bases;
    public ulong* Exponents;
    public long Allocated;
    public long Count;
}
