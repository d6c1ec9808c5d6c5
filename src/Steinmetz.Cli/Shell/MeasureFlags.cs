using System.CommandLine;
using System.Globalization;

namespace Steinmetz.Cli.Shell;

/// <summary>The options of every command that measures something.</summary>
internal sealed class MeasureFlags
{
    private const double DefaultSeconds = 60;

    /// <summary>Thirty years, which stands in for anything longer.</summary>
    private const double MostSeconds = 1e9;

    private readonly MeasureOptions defaults;

    // The values are taken as text and converted here, so that a message can give the range that is allowed.
    private readonly Option<string> digits = new("--digits") { HelpName = "N" };

    private readonly Option<string> timeLimit = new("--time-limit")
    {
        HelpName = "SECONDS",
        Description = FormattableString.Invariant($"Stop after this long, and give the digits reached. [default: {DefaultSeconds}]"),
    };

    private readonly Option<string> threads = new("--threads") { HelpName = "N", Description = "The most threads to use. [default: one for each core]" };

    private readonly Option<bool> json = new("--json") { Description = "Write the result as one JSON object." };

    public MeasureFlags(Command command, MeasureOptions? defaults = null)
    {
        this.defaults = defaults ?? new MeasureOptions();
        digits.Description = FormattableString.Invariant($"Significant digits to compute. [default: {this.defaults.Digits}]");
        command.Add(digits);
        command.Add(timeLimit);
        command.Add(threads);
        command.Add(json);
    }

    public bool WantsJson(ParseResult arguments) => arguments.GetValue(json);

    public MeasureOptions Read(ParseResult arguments) => defaults with
    {
        Digits = Count(arguments, digits, Limits.Digits) ?? defaults.Digits,
        Threads = Count(arguments, threads, Limits.Threads) ?? defaults.Threads,
        TimeLimit = TimeSpan.FromSeconds(Seconds(arguments) ?? DefaultSeconds),
    };

    private static int? Count(ParseResult arguments, Option<string> option, int limit) => arguments.GetValue(option) switch
    {
        null => null,
        var text when int.TryParse(text, CultureInfo.InvariantCulture, out var count) && count >= 1 && count <= limit => count,
        var text => throw new UsageException(FormattableString.Invariant($"{option.Name} takes a whole number from 1 to the limit of {limit}, not '{text}'")),
    };

    private double? Seconds(ParseResult arguments) => arguments.GetValue(timeLimit) switch
    {
        null => null,
        var text when double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var seconds) && seconds > 0 => Math.Min(seconds, MostSeconds),
        var text => throw new UsageException($"{timeLimit.Name} takes a positive number of seconds, such as 0.5 or 600, not '{text}'"),
    };
}
