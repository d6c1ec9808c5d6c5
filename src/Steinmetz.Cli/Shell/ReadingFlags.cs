using System.Collections.Immutable;
using System.CommandLine;
using Steinmetz.Language;
using Steinmetz.Language.Syntax;

namespace Steinmetz.Cli.Shell;

/// <summary>The options that say what the letters of the input mean.</summary>
internal sealed class ReadingFlags
{
    private readonly Option<string[]> set = new("--set") { HelpName = "LETTER=VALUE", Description = "Give a letter a value, as in k=1/2. It can be repeated." };

    private readonly Option<string> vars = new("--vars") { HelpName = "LETTERS", Description = "The letters that are the coordinates, as in u,v,w." };

    public void AddTo(Command command)
    {
        command.Add(set);
        command.Add(vars);
    }

    /// <summary>The name that a word spells in any notation, such as theta for θ.</summary>
    public static string NameOf(string word, string option) =>
        SolidParser.NameOf(word) ?? throw new UsageException($"{option}: '{word}' is not a name");

    public ReadOptions Read(ParseResult arguments)
    {
        var options = new ReadOptions { Variables = Variables(arguments.GetValue(vars)) };
        foreach (var setting in (arguments.GetValue(set) ?? []).SelectMany(list => list.Split(',')))
        {
            if (setting.Split('=') is not [var word, var value])
            {
                throw new UsageException($"{set.Name} takes a letter and its value, as in k=2.5 (with a decimal point, not a comma), not '{setting}'");
            }

            var letter = NameOf(word, set.Name);
            options = options.Values.ContainsKey(letter)
                ? throw new UsageException($"{set.Name} gives {letter} two values")
                : options with { Values = options.Values.Add(letter, value) };
        }

        return options;
    }

    private ImmutableArray<string> Variables(string? list)
    {
        if (list is null)
        {
            return [];
        }

        var words = list.Split([',', ' '], StringSplitOptions.RemoveEmptyEntries);
        ImmutableArray<string> names = [.. (words is [var joined] ? joined.Select(char.ToString) : words).Select(word => NameOf(word, vars.Name))];
        return names.Length is 2 or 3 && names.Distinct().Count() == names.Length
            ? names
            : throw new UsageException($"{vars.Name} takes three different letters, or two for a plane region, as in u,v,w; not '{list}'");
    }
}
