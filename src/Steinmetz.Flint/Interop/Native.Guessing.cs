using System.Runtime.InteropServices;

namespace Steinmetz.Flint.Interop;

// Algebraic numbers from their digits.
internal static partial class Native
{
    [LibraryImport(Flint)] public static partial int qqbar_guess(ref Qqbar result, in Acb z, long maxDegree, long maxBits, int flags, long bits);
}
