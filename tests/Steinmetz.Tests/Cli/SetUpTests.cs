using System.Diagnostics;

namespace Steinmetz.Tests.Cli;

/// <summary>Runs the scripts' installation of FLINT with shell functions in place of the system's commands.</summary>
public class SetUpTests
{
    private const string WithoutFlint = """
        set -eu
        . scripts/prerequisites.sh
        installed=false
        has_flint() { $installed; }
        has() { [ "$1" = dnf ] || [ "$1" = sudo ]; }
        dnf() { echo "dnf $*"; installed=true; }

        """;

    [Fact]
    public void AsRoot_SaysSoAndInstalls() => Assert.Equal(
        new Outcome(0, "", "steinmetz: FLINT is missing; installing it with: dnf install -y flint\ndnf install -y flint\n"),
        Shell(WithoutFlint + "id() { echo 0; }; require_flint"));

    [Fact]
    public void WithoutRights_PrintsTheCommand() =>
        Shell(WithoutFlint + "id() { echo 1000; }; sudo() { false; }; require_flint").AssertRefused(70, "try again: sudo dnf install -y flint");

    [Fact]
    public void WithoutAPackageManager_NamesTheVariable() =>
        Shell(WithoutFlint + "has() { false; }; require_flint").AssertRefused(70, "STEINMETZ_FLINT");

    [Fact]
    public void Installing_LeavesStandardInputForTheSolid() => Assert.Equal(
        "x <= 1\n",
        Shell(WithoutFlint + "id() { echo 0; }; dnf() { cat; installed=true; }; echo 'x <= 1' | { require_flint; cat; }").Output);

    [Theory]
    [InlineData("CONDA_PREFIX")]
    [InlineData("HOMEBREW_PREFIX")]
    public void FlintUnderAPrefix_IsFoundBeforeTheSystemIsAsked(string variable) => Assert.Equal(
        "its prefix/lib/libflint.so.22\n",
        Shell($"""
            set -eu
            . scripts/prerequisites.sh
            unset STEINMETZ_FLINT CONDA_PREFIX HOMEBREW_PREFIX
            top=$(mktemp -d)
            trap 'rm -r "$top"' EXIT
            cd "$top"
            {variable}='its prefix'
            mkdir -p 'its prefix/lib'
            touch 'its prefix/lib/libflint.so.22'
            has_flint && echo "$library"
            """).Output);

    private static Outcome Shell(string script)
    {
        var start = new ProcessStartInfo("sh", ["-c", script]) { WorkingDirectory = Repository.Root, RedirectStandardOutput = true, RedirectStandardError = true };
        using var process = Process.Start(start)!;
        var (output, error) = (process.StandardOutput.ReadToEnd(), process.StandardError.ReadToEnd());
        process.WaitForExit();
        return new Outcome(process.ExitCode, output, error);
    }
}
