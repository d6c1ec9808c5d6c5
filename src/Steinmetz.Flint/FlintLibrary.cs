using System.Runtime.InteropServices;
using Steinmetz.Flint.Loading;

[assembly: System.Runtime.CompilerServices.DisableRuntimeMarshalling]

namespace Steinmetz.Flint;

/// <summary>The FLINT of this process: version 3 as one library, or version 2.9 through Calcium, which pulls in FLINT and Arb.</summary>
internal static class FlintLibrary
{
    private static readonly Lazy<nint> Loaded = new(() => Loader.Load(Host.Current));

    public static string Version => Marshal.PtrToStringAnsi(NativeLibrary.GetExport(Handle, "flint_version")) ?? "";

    public static nint Handle => Loaded.Value;

    /// <summary>Call before any other type here, so that a missing FLINT is reported as such and not from a type initialiser.</summary>
    /// <exception cref="FlintNotFoundException">No usable FLINT is installed.</exception>
    public static void Require() => _ = Handle;
}
