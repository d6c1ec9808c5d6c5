using Steinmetz.Flint.Interop;

namespace Steinmetz.Flint;

internal static class FlintThread
{
    /// <summary>Frees what FLINT has cached for this thread, which is lost if the thread ends first. Numbers made here stay valid.</summary>
    public static void ReleaseCaches() => Native.flint_cleanup();
}
