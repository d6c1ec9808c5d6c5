using System.Runtime.InteropServices;

namespace Steinmetz.Flint.Interop;

// Polynomials modulo a prime. An nmod_poly takes six words in either version.
internal static partial class Native
{
    [LibraryImport(Flint)] public static partial void nmod_poly_init(ref Opaque8 p, ulong modulus);
    [LibraryImport(Flint)] public static partial void nmod_poly_clear(ref Opaque8 p);
    [LibraryImport(Flint)] public static partial void nmod_poly_set_coeff_ui(ref Opaque8 p, long power, ulong coefficient);
    [LibraryImport(Flint)] public static partial int nmod_poly_is_irreducible(in Opaque8 p);
    [LibraryImport(Flint)] public static partial ulong n_nextprime(ulong n, int proved);
}
