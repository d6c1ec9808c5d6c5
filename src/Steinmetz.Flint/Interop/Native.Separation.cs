using System.Runtime.InteropServices;

namespace Steinmetz.Flint.Interop;

// Complex root isolation. An acb is two arbs: the real part, then the imaginary part.
internal static unsafe partial class Native
{
    [LibraryImport(Flint)] public static partial void acb_poly_init(ref Opaque3 p);
    [LibraryImport(Flint)] public static partial void acb_poly_clear(ref Opaque3 p);
    [LibraryImport(Flint)] public static partial void acb_poly_set_coeff_acb(ref Opaque3 p, long power, Arb* value);
    [LibraryImport(Flint)] public static partial long acb_poly_find_roots(Arb* roots, in Opaque3 p, Arb* initial, long mostIterations, long bits);
}
