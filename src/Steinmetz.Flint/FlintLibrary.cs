using System.Runtime.InteropServices;

[assembly: System.Runtime.CompilerServices.DisableRuntimeMarshalling]

namespace Steinmetz.Flint;

/// <summary>Finds FLINT: version 3 as one library, or version 2.9 through Calcium, which pulls in FLINT and Arb.</summary>
internal static class FlintLibrary
{
    public const string PathVariable = "STEINMETZ_FLINT";

    private const int OldestSoname = 18;
    private const int NewestSoname = 30;

    private static readonly Lazy<nint> Loaded = new(Load);

    public static string Version => Marshal.PtrToStringAnsi(NativeLibrary.GetExport(Handle, "flint_version")) ?? "";

    public static nint Handle => Loaded.Value;

    /// <summary>Call before any other type here, so that a missing FLINT is reported as such and not from a type initialiser.</summary>
    /// <exception cref="FlintNotFoundException">No usable FLINT is installed.</exception>
    public static void Require() => _ = Handle;

    private static nint Load()
    {
        if (Environment.GetEnvironmentVariable(PathVariable) is { Length: > 0 } path)
        {
            return TryLoad(path) ?? throw new FlintNotFoundException(
                $"{PathVariable} names '{path}', which does not load as FLINT 3 or as Calcium for FLINT 2.9.");
        }

        foreach (var candidate in Candidates())
        {
            if (TryLoad(candidate) is { } handle)
            {
                return handle;
            }
        }

        throw new FlintNotFoundException(
            "FLINT was not found. Install FLINT 3 (or FLINT 2.9 with Arb and Calcium) from your system's packages, "
            + $"or set {PathVariable} to the library's path.");
    }

    private static nint? TryLoad(string name) =>
        NativeLibrary.TryLoad(name, out var handle) && NativeLibrary.TryGetExport(handle, "qqbar_init", out _) ? handle : null;

    private static IEnumerable<string> Candidates()
    {
        var sonames = Enumerable.Range(OldestSoname, NewestSoname - OldestSoname + 1).Reverse();
        if (OperatingSystem.IsWindows())
        {
            return ["flint.dll", "libflint.dll", .. sonames.SelectMany(n => new[] { $"libflint-{n}.dll", $"flint-{n}.dll" })];
        }

        return OperatingSystem.IsMacOS()
            ? ["libflint.dylib", "/opt/homebrew/lib/libflint.dylib", "/usr/local/lib/libflint.dylib"]
            : [.. sonames.Select(n => $"libflint.so.{n}"), "libcalcium.so.0", "libflint.so"];
    }
}
