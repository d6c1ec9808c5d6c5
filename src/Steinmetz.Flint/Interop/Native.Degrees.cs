using System.Runtime.InteropServices;

namespace Steinmetz.Flint.Interop;

// Angles that are rational multiples of π.
internal static partial class Native
{
    [LibraryImport(Flint)] public static partial void arb_cos_pi_fmpq(ref Arb result, in Fmpq x, long bits);
}
