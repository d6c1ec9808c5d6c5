using System.CommandLine;
using System.Globalization;

namespace Steinmetz.Cli.Shell;

/// <summary>The options of every command that measures something.</summary>
internal sealed class MeasureFlags
{
    private const double DefaultSeconds = 60;

    /// <summary>Thirty years, which stands in for anything longer.</summary>
    private const double MostSeconds = 1e9;

    private readonly int defaultDigits;

    // The values are taken as text and converted here, so that a message can give the range that is allowed.
    private readonly Option<string> digits = new("--digits") { HelpName = "N" };

    private readonly Option<string> timeLimit = new("--time-limit") { HelpName = "SECONDS" };

    private readonly Option<string> threads = new("--threads") { HelpName = "N", Description = "The most threads to use. [default: one for each core]" };

    private readonly Option<bool> json = new("--json") { Description = "Write the result as one JSON object." };

    /// <param name="command">Gets the options.</param>
    /// <param name="defaultDigits">Null if the command has no digits.</param>
    /// <param name="atTimeLimit">What happens then, for the help.</param>
    public MeasureFlags(Command command, int? defaultDigits = MeasureOptions.DefaultDigits, string atTimeLimit = "Stop after this long, and give the digits reached.")
    {
        this.defaultDigits = defaultDigits ?? MeasureOptions.DefaultDigits;
        if (defaultDigits is not null)
        {
            digits.Description = FormattableString.Invariant($"Significant digits to compute. [default: {defaultDigits}]");
            command.Add(digits);
        }

        timeLimit.Description = FormattableString.Invariant($"{atTimeLimit} [default: {DefaultSeconds}]");
        command.Add(timeLimit);
        command.Add(threads);
        command.Add(json);
    }

    /// <summary>For a command whose result is a file.</summary>
    public static MeasureFlags WithoutDigits(Command command) => new(command, null, "Stop after this long, and write nothing.");

    public bool WantsJson(ParseResult arguments) => arguments.GetValue(json);

    public MeasureOptions Read(ParseResult arguments)
    {
        var options = new MeasureOptions
        {
            Digits = WholeNumber.Read(arguments, digits, 1, Limits.Digits) ?? defaultDigits,
            TimeLimit = TimeSpan.FromSeconds(Seconds(arguments) ?? DefaultSeconds),
        };
        return WholeNumber.Read(arguments, threads, 1, Limits.Threads) is { } count ? options with { Threads = count } : options;
    }

    private double? Seconds(ParseResult arguments) => arguments.GetValue(timeLimit) switch
    {
        null => null,
        var text when double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var seconds) && seconds > 0 => Math.Min(seconds, MostSeconds),
        var text => throw new UsageException($"{timeLimit.Name} takes a positive number of seconds, such as 0.5 or 600, not '{text}'"),
    };
}
