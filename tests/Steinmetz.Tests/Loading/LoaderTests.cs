using Steinmetz.Flint;
using Steinmetz.Flint.Loading;

namespace Steinmetz.Tests.Loading;

/// <summary>Searches made-up computers, whose files have the names that the packages' recipes give them.</summary>
public sealed class LoaderTests : IDisposable
{
    private readonly string root = Directory.CreateTempSubdirectory("steinmetz-").FullName;
    private readonly Dictionary<string, string> variables = [];

    public void Dispose() => Directory.Delete(root, recursive: true);

    [Theory]
    [InlineData("MacOS", "opt/homebrew/lib/libflint.dylib")]
    [InlineData("MacOS", "usr/local/lib/libflint.19.0.dylib")]
    [InlineData("Linux", "home/linuxbrew/.linuxbrew/lib/libflint.so.19")]
    [InlineData("Windows", "msys64/ucrt64/bin/libflint-20.dll")]
    [InlineData("Windows", "msys64/mingw64/bin/libflint.25.dll")]
    public void UsualFolders_NeedNoVariable(string platform, string file)
    {
        Create(file);
        Assert.Equal([file], Found(platform));
    }

    [Theory]
    [InlineData("Linux", "CONDA_PREFIX", "prefix/lib/libflint.so")]
    [InlineData("MacOS", "CONDA_PREFIX", "prefix/lib/libflint.dylib")]
    [InlineData("Windows", "CONDA_PREFIX", "prefix/Library/bin/flint-18.dll")]
    [InlineData("MacOS", "HOMEBREW_PREFIX", "prefix/lib/libflint.dylib")]
    [InlineData("Windows", "PATH", "prefix/libflint-20.dll")]
    public void Variable_NamesAFolder(string platform, string variable, string file)
    {
        Create(file);
        Assert.Empty(Found(platform));
        variables[variable] = Path.Combine(root, "prefix");
        Assert.Equal([file], Found(platform));
    }

    [Fact]
    public void Bundled_ComesFirstAndNewestFirst()
    {
        Create("usr/local/lib/libflint.so.22", "program/libflint.so.19", "program/libflint.so.21");
        Assert.Equal(["program/libflint.so.21", "program/libflint.so.19", "usr/local/lib/libflint.so.22"], Found("Linux"));
        Assert.StartsWith(root, Candidates.On(Computer("Linux")).First(), StringComparison.Ordinal);
    }

    [Fact]
    public void OtherFiles_AreLeftAlone()
    {
        Create("program/libflint-arb.so.2", "program/libflint.a", "program/libflint.dylib", "program/Steinmetz.Flint.dll", "program/libflint.dll.a");
        Assert.Empty(Found("Linux"));
        Assert.Empty(Found("Windows"));
    }

    [Theory]
    [InlineData("MacOS", "", "brew install flint")]
    [InlineData("Windows", "", "pacman -S mingw-w64-ucrt-x86_64-flint")]
    [InlineData("Linux", "ID=debian\nVERSION_CODENAME=bookworm\n", "apt-get install libcalcium0")]
    [InlineData("Linux", "ID=linuxmint\nID_LIKE=\"ubuntu debian\"\nUBUNTU_CODENAME=noble\n", "apt-get install libflint-dev")]
    [InlineData("Linux", "ID=fedora\n", "dnf install flint")]
    [InlineData("Linux", "ID=gentoo\n", "conda install -c conda-forge libflint")]
    public void Advice_IsACommandForThatSystem(string platform, string release, string command)
    {
        Create("etc/os-release");
        File.WriteAllText(Path.Combine(root, "etc/os-release"), release);
        Assert.Contains(command, Advice.For(Computer(platform)), StringComparison.Ordinal);
    }

    [Fact]
    public void BrokenFile_IsNamedBesideTheAdvice()
    {
        Create("msys64/ucrt64/bin/libflint-20.dll");
        var message = Assert.Throws<FlintNotFoundException>(() => Loader.Load(Computer("Windows"))).Message;
        Assert.Contains("pacman -S", message, StringComparison.Ordinal);
        Assert.Contains("libflint-20.dll does not load", message, StringComparison.Ordinal);
    }

    [Fact]
    public void ChosenLibrary_HasNoFallback()
    {
        variables[Loader.PathVariable] = Path.Combine(root, "missing.so");
        Assert.Contains("missing.so", Assert.Throws<FlintNotFoundException>(() => Loader.Load(Computer("Linux"))).Message, StringComparison.Ordinal);
    }

    private Host Computer(string platform) => new(Enum.Parse<Platform>(platform), root, [Path.Combine(root, "program")], variables.GetValueOrDefault) { IsArm = false };

    private string[] Found(string platform) =>
        [.. Candidates.On(Computer(platform)).Where(Path.IsPathRooted).Select(path => Path.GetRelativePath(root, path).Replace('\\', '/'))];

    private void Create(params string[] files)
    {
        foreach (var path in files.Select(file => Path.Combine(root, file)))
        {
            Directory.CreateDirectory(Path.GetDirectoryName(path)!);
            File.WriteAllText(path, "not a library");
        }
    }
}
