using System.CommandLine;
using Steinmetz.Cli.Cells;
using Steinmetz.Language;

namespace Steinmetz.Cli.Shell;

/// <summary>The text of a solid, the file it came from, if any, and what <c>--solid</c> or <c>--cell</c> picks from it.</summary>
internal sealed record InputText(string Text, string? Path, string? SolidName = null, int? Cell = null)
{
    /// <summary>What <c>--set</c> and <c>--vars</c> say.</summary>
    public ReadOptions Letters { get; init; } = new();
}

/// <summary>The INPUT argument: a file, <c>-</c> for standard input, or the text itself.</summary>
internal sealed class SolidInput
{
    private static readonly string[] TextMarks = ["hull(", "\\le", "\\ge", "\\lt", "\\gt", "\\in", "ntegrate[", "ntegrate("];

    private readonly Argument<string> argument = new("INPUT")
    {
        Description = "A .solid file, - for standard input, or the inequalities themselves in quotes.",
    };

    private readonly Option<string> solid = new("--solid") { HelpName = "NAME", Description = "The solid to take from an input that names several." };

    private readonly CellInput cell = new();

    private readonly ReadingFlags letters = new();

    public SolidInput(Command command, bool takesOneSolid = true)
    {
        command.Add(argument);
        letters.AddTo(command);
        if (takesOneSolid)
        {
            command.Add(solid);
            command.Add(cell);
        }
    }

    /// <summary>The parser of arguments passes an unknown option on as an argument, because text may begin with a minus sign.</summary>
    public static bool LooksLikeOption(string word) =>
        word is ['-', _, ..] && word.TrimStart('-').Split('=')[0] is [>= 'a' and <= 'z', ..] name
        && name.All(c => char.IsAsciiLetter(c) || c == '-') && (word[1] == '-' || !word.Contains('='));

    public InputText Read(ParseResult arguments, Terminal terminal) =>
        (cell.Read(arguments, arguments.GetRequiredValue(argument), terminal) ?? ReadText(arguments, terminal)) with { SolidName = arguments.GetValue(solid), Letters = letters.Read(arguments) };

    private InputText ReadText(ParseResult arguments, Terminal terminal)
    {
        var input = arguments.GetRequiredValue(argument);
        if (input == "-")
        {
            if (terminal.InputIsTyped)
            {
                terminal.WriteNote("reading the inequalities from the keyboard; end with Ctrl-D");
            }

            return new InputText(TextFiles.Read(terminal.Input, "standard input", Limits.TextLength), null);
        }

        if (Path.Exists(input) || !LooksLikeText(input))
        {
            return LooksLikeOption(input) && !Path.Exists(input)
                ? throw new UsageException($"unknown option '{input}'")
                : new InputText(TextFiles.Read(input, Limits.TextLength), input);
        }

        return new InputText(input, null);
    }

    /// <summary>Text has a comparison, a power or a hull in it, which file names seldom do.</summary>
    private static bool LooksLikeText(string input) =>
        string.IsNullOrWhiteSpace(input)
        || ((input.Any("<>=≤≥⩽⩾^*∈∫\n".Contains) || TextMarks.Any(mark => input.Contains(mark, StringComparison.Ordinal))) && !input.EndsWith(".solid", StringComparison.OrdinalIgnoreCase));
}
