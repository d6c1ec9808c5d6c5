using System.Text.RegularExpressions;

namespace Steinmetz.Tests.Cli;

/// <summary>Runs what the README, the docs and the examples show.</summary>
public partial class DocumentationTests
{
    private static IEnumerable<string> Pages => Repository.Files("docs", "*.md").Prepend("README.md");

    /// <summary>Each command in a block marked <c>console</c>, with the lines after it.</summary>
    public static TheoryData<string, string> Commands
    {
        get
        {
            var commands = new TheoryData<string, string>();
            foreach (var match in Blocks("console").SelectMany(block => Prompt().Matches(block)).DistinctBy(match => match.Value))
            {
                commands.Add(match.Groups["command"].Value, match.Groups["shown"].Value);
            }

            return commands;
        }
    }

    public static TheoryData<string> Solids => [.. Blocks("solid")];

    public static TheoryData<string> Samples => [.. Blocks("csharp")];

    public static TheoryData<string> Examples => [.. Repository.Files("examples", "*.solid").Where(path => StatedVolume().IsMatch(Read(path)))];

    [Theory]
    [MemberData(nameof(Commands))]
    public void Command_PrintsWhatIsShown(string command, string shown)
    {
        string[] words = [.. Word().Matches(command).Select(match => match.Value.Trim('\''))];
        if (words is ["cat", var path])
        {
            Assert.Equal(shown, Read(path));
            return;
        }

        Assert.Equal("./steinmetz", words[0]);

        // What is shown has to appear however busy the machine is, so the search for a form is not held to its two seconds.
        words = words[1] == "volume" && !words.Intersect(["--exact", "--no-exact"]).Any() ? [.. words, "--exact"] : words;
        var outcome = Outcome.Of([.. words[1..].Select(word => word.StartsWith("examples/", StringComparison.Ordinal) ? Repository.PathOf(word) : word)]);
        Assert.Equal(shown, outcome.Error + outcome.Output);
    }

    [Theory]
    [MemberData(nameof(Solids))]
    public void Solid_HasAVolume(string text) => Assert.NotEqual("0", Solid.Parse(text).Volume(5).Value);

    [Theory]
    [MemberData(nameof(Samples))]
    public void CSharpSample_IsAmongTheTestedOnes(string sample)
    {
        var tested = string.Concat(Repository.Files("tests/Steinmetz.Tests/Library", "*Samples*.cs").Select(Read));
        var asTest = Printing().Replace(sample, "Shows($1, \"$2\");");
        Assert.Contains(Unindented(asTest), Unindented(tested), StringComparison.Ordinal);
    }

    [Theory]
    [MemberData(nameof(Examples))]
    public void Example_HasTheVolumeItStates(string path) =>
        Assert.Equal(StatedVolume().Match(Read(path)).Groups[1].Value, Solid.Parse(Read(path)).Volume(15).Value);

    private static string Read(string path) => File.ReadAllText(Repository.PathOf(path));

    private static string Unindented(string code) => string.Join('\n', code.Split('\n', StringSplitOptions.TrimEntries));

    private static IEnumerable<string> Blocks(string language) =>
        Pages.SelectMany(page => Fence().Matches(Read(page))).Where(match => match.Groups[1].Value == language).Select(match => match.Groups[2].Value);

    [GeneratedRegex(@"^```(\w*)\n(.*?)^```", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex Fence();

    [GeneratedRegex(@"^\$ (?<command>.*)\n(?<shown>(?:(?!\$ ).*\n)*)", RegexOptions.Multiline)]
    private static partial Regex Prompt();

    [GeneratedRegex(@"'[^']*'|\S+")]
    private static partial Regex Word();

    [GeneratedRegex(@"Console\.WriteLine\((.*)\); // (.*)")]
    private static partial Regex Printing();

    [GeneratedRegex(@"^# Volume: .* = ([\d.]+)$", RegexOptions.Multiline)]
    private static partial Regex StatedVolume();
}
