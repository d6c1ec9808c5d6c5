using System.CommandLine;

namespace Steinmetz.Cli.Shell;

/// <summary>The options of every command that can give a closed form.</summary>
internal sealed class ExactFlags
{
    private readonly Option<bool> exact = new("--exact") { Description = "Look for a closed form until the time limit, not just for 2 seconds." };

    private readonly Option<bool> noExact = new("--no-exact") { Description = "Give digits only, with no closed form." };

    private readonly Option<bool> prove = new("--prove") { Description = "Give a rigorous error bound, not an estimated one." };

    /// <param name="command">Gets the options.</param>
    /// <param name="canProve">Whether its quantity has a rigorous quadrature.</param>
    public ExactFlags(Command command, bool canProve)
    {
        command.Add(exact);
        command.Add(noExact);
        if (canProve)
        {
            command.Add(prove);
        }
    }

    public MeasureOptions Apply(ParseResult arguments, MeasureOptions options) => options with
    {
        Prove = arguments.GetValue(prove),
        Search = (arguments.GetValue(exact), arguments.GetValue(noExact)) switch
        {
            (true, true) => throw new UsageException($"{exact.Name} and {noExact.Name} contradict each other"),
            (true, false) => FormSearch.Thorough,
            (false, true) => FormSearch.None,
            (false, false) => FormSearch.Brief,
        },
    };
}
