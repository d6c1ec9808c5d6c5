using System.CommandLine;
using System.Globalization;

namespace Steinmetz.Cli.Shell;

internal static class WholeNumber
{
    /// <summary>Null if the option is not given.</summary>
    public static int? Read(ParseResult arguments, Option<string> option, int least, int most) => arguments.GetValue(option) switch
    {
        null => null,
        var text when int.TryParse(text, CultureInfo.InvariantCulture, out var number) && number >= least && number <= most => number,
        var text => throw new UsageException(FormattableString.Invariant($"{option.Name} takes a whole number from {least} to the limit of {most}, not '{text}'")),
    };
}
