using System.CommandLine;
using System.Globalization;

namespace Steinmetz.Cli.Shell;

/// <summary>A letter and the values that it takes in turn.</summary>
internal sealed record SweepRange(string Letter, IReadOnlyList<decimal> Values, OutputFile? Plot);

/// <summary>The options that measure a solid for a range of values of one letter.</summary>
internal sealed class SweepFlags
{
    private const int MostValues = 1000;

    /// <summary>Within this size, sums and differences of decimals cannot overflow.</summary>
    private const decimal Largest = 1e20m;

    private readonly Option<string> sweep = new("--sweep") { HelpName = "LETTER=FROM:TO:STEP", Description = "Write a CSV table for a range of values, as in k=0.1:1.5:0.1." };

    private readonly Option<string> plot = new("--plot") { HelpName = "FILE.svg", Description = "Draw the table of --sweep into this file." };

    public SweepFlags(Command command)
    {
        command.Add(sweep);
        command.Add(plot);
    }

    /// <summary>Null if no sweep is asked for.</summary>
    public SweepRange? Read(ParseResult arguments, InputText input)
    {
        var path = arguments.GetValue(plot);
        if (arguments.GetValue(sweep) is not { } text)
        {
            return path is null ? null : throw new UsageException($"{plot.Name} draws the table of {sweep.Name}, which is not given");
        }

        if (text.Split('=') is not [var word, var range] || range.Split(':').Select(Number).ToList() is not [{ } from, { } to, { } step] || step <= 0 || to < from)
        {
            throw new UsageException($"{sweep.Name} takes a letter, two decimals in rising order and a positive step, as in k=0.1:1.5:0.1; not '{text}'");
        }

        var letter = ReadingFlags.NameOf(word, sweep.Name);
        var problem = (to - from) / MostValues >= step ? FormattableString.Invariant($"{sweep.Name} has too many steps: the limit is {MostValues:N0} values")
            : input.Letters.Values.ContainsKey(letter) ? $"{letter} is given both by --set and by {sweep.Name}"
            : path is not null && !path.EndsWith(".svg", StringComparison.OrdinalIgnoreCase) ? $"{plot.Name} writes SVG, so the file's name has to end in .svg"
            : null;
        return problem is not null ? throw new UsageException(problem) : new SweepRange(
            letter,
            [.. Enumerable.Range(0, MostValues).Select(index => from + (index * step)).TakeWhile(value => value <= to)],
            path is null ? null : new OutputFile(path, input.Path));
    }

    private static decimal? Number(string text) =>
        decimal.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var value) && Math.Abs(value) <= Largest ? value : null;
}
