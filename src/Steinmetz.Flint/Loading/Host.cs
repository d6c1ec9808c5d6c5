using System.Runtime.InteropServices;

namespace Steinmetz.Flint.Loading;

internal enum Platform
{
    Linux,
    MacOS,
    Windows,
}

/// <summary>What the search for FLINT needs to know about a computer.</summary>
/// <param name="Platform">Any Unix but macOS counts as Linux.</param>
/// <param name="Root">The top of the file system, under which package managers have their usual folders.</param>
/// <param name="ProgramFolders">Where the program's own native libraries may be.</param>
/// <param name="Variable">Reads the environment.</param>
internal sealed record Host(Platform Platform, string Root, IReadOnlyList<string> ProgramFolders, Func<string, string?> Variable)
{
    public static Host Current => new(
        OperatingSystem.IsWindows() ? Platform.Windows : OperatingSystem.IsMacOS() ? Platform.MacOS : Platform.Linux,
        Path.GetPathRoot(Environment.SystemDirectory) ?? "/",
        OwnFolders(),
        Environment.GetEnvironmentVariable);

    public bool IsArm { get; init; } = RuntimeInformation.ProcessArchitecture == Architecture.Arm64;

    /// <summary>A program built for one platform has a package's native files beside it, and any other under "runtimes".</summary>
    private static string[] OwnFolders() =>
    [
        AppContext.BaseDirectory,
        Path.Combine(AppContext.BaseDirectory, "runtimes", "linux-x64", "native"),
        .. (AppContext.GetData("NATIVE_DLL_SEARCH_DIRECTORIES") as string ?? "").Split(Path.PathSeparator, StringSplitOptions.RemoveEmptyEntries),
    ];
}
