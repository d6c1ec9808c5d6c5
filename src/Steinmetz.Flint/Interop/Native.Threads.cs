using System.Runtime.InteropServices;

namespace Steinmetz.Flint.Interop;

// The caches of a thread.
internal static partial class Native
{
    [LibraryImport(Flint)] public static partial void flint_cleanup();
}
