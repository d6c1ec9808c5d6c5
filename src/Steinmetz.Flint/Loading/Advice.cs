namespace Steinmetz.Flint.Loading;

/// <summary>How to install FLINT on a computer that has none.</summary>
internal static class Advice
{
    private const string Conda = "conda install -c conda-forge libflint";

    /// <summary>Words of /etc/os-release, with the first match winning. Releases with FLINT 2 need Calcium.</summary>
    private static readonly (string[] Words, string Command)[] Distributions =
    [
        (["bookworm", "jammy"], "apt-get install libcalcium0"),
        (["debian", "ubuntu"], "apt-get install libflint-dev"),
        (["fedora"], "dnf install flint"),
        (["suse", "opensuse"], "zypper install flint-devel"),
        (["arch"], "pacman -S flint"),
        (["alpine"], "apk add flint"),
    ];

    public static string For(Host host) => host.Platform switch
    {
        Platform.MacOS => $"Install it with 'brew install flint', or with '{Conda}'.",
        Platform.Windows => $"Install it in MSYS2 (https://www.msys2.org) with 'pacman -S mingw-w64-{(host.IsArm ? "clang-aarch64" : "ucrt-x86_64")}-flint'.",
        _ => LinuxCommand(Path.Combine(host.Root, "etc", "os-release")) is { } command
            ? $"Install it with 'sudo {command}', or with '{Conda}'."
            : $"Install FLINT 3 from your system's packages, or with '{Conda}'.",
    };

    private static string? LinuxCommand(string release)
    {
        var words = File.Exists(release) ? File.ReadAllText(release).Split('=', '"', ' ', '\n') : [];
        return Distributions.FirstOrDefault(distribution => distribution.Words.Any(words.Contains)).Command;
    }
}
