using System.Globalization;

namespace Steinmetz.Flint.Loading;

/// <summary>The libraries that may be FLINT, in the order in which they are tried. Folders are read only as far as needed.</summary>
internal static class Candidates
{
    /// <summary>FLINT 3.0's number in file names, and one well beyond the newest.</summary>
    private const int OldestSoname = 18, NewestSoname = 32;

    /// <summary>Paths of files that exist, and bare names for the system's own search.</summary>
    public static IEnumerable<string> On(Host host) =>
        FilesIn(host.ProgramFolders, host.Platform).Concat(SystemNames(host.Platform)).Concat(FilesIn(PackageFolders(host), host.Platform)).Distinct();

    private static IEnumerable<string> SystemNames(Platform platform) => platform switch
    {
        Platform.Linux => Enumerable.Range(OldestSoname, NewestSoname - OldestSoname + 1).Reverse()
            .Select(number => FormattableString.Invariant($"libflint.so.{number}")).Append("libcalcium.so.0").Append("libflint.so"),
        Platform.MacOS => ["libflint.dylib"],
        _ => [],
    };

    /// <summary>The active conda environment, then Homebrew or MSYS2: where their variables say, and where they usually are.</summary>
    private static IEnumerable<string> PackageFolders(Host host)
    {
        string[] Under(string variable, string folder) => host.Variable(variable) is { Length: > 0 } prefix ? [Path.Combine(prefix, folder)] : [];

        if (host.Platform != Platform.Windows)
        {
            string[] usual = host.Platform == Platform.MacOS ? ["opt/homebrew", "usr/local"] : ["home/linuxbrew/.linuxbrew", "usr/local"];
            return [.. Under("CONDA_PREFIX", "lib"), .. Under("HOMEBREW_PREFIX", "lib"), .. usual.Select(prefix => Path.Combine(host.Root, prefix, "lib"))];
        }

        string[] toolchains = host.IsArm ? ["clangarm64"] : ["ucrt64", "mingw64", "clang64"];
        return
        [
            .. Under("CONDA_PREFIX", Path.Combine("Library", "bin")),
            .. (host.Variable("PATH") ?? "").Split(';'),
            .. toolchains.Select(toolchain => Path.Combine(host.Root, "msys64", toolchain, "bin")),
        ];
    }

    /// <summary>A relative folder would make the choice depend on where the program is started.</summary>
    private static IEnumerable<string> FilesIn(IEnumerable<string> folders, Platform platform) => folders.Where(Path.IsPathFullyQualified).SelectMany(folder =>
        List(folder).Where(path => IsFlint(Path.GetFileName(path), platform)).OrderByDescending(Soname).ThenBy(path => path, StringComparer.Ordinal));

    private static string[] List(string folder)
    {
        try
        {
            return Directory.Exists(folder) ? Directory.GetFiles(folder, "*flint*") : [];
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            return [];
        }
    }

    /// <summary>Such as libflint.so.19, libflint.20.dylib, MSYS2's libflint-20.dll and conda's flint-18.dll.</summary>
    private static bool IsFlint(string name, Platform platform) =>
        name.Split('.', '-').Where(part => !part.All(char.IsAsciiDigit)).ToArray() is ["flint" or "libflint", var extension]
        && extension == platform switch { Platform.Windows => "dll", Platform.MacOS => "dylib", _ => "so" };

    private static int Soname(string path) =>
        Path.GetFileName(path).Split('.', '-').Select(part => int.TryParse(part, CultureInfo.InvariantCulture, out var number) ? number : 0).FirstOrDefault(number => number > 0);
}
