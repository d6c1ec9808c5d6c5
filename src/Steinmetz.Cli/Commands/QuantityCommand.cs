using System.CommandLine;
using Steinmetz.Cli.Shell;

namespace Steinmetz.Cli.Commands;

/// <summary>A command whose result is one number, with its closed form where one is found.</summary>
internal abstract class QuantityCommand : Subcommand
{
    private readonly string quantity;
    private readonly SolidInput input;
    private readonly MeasureFlags flags;
    private readonly ExactFlags exactFlags;
    private readonly SweepFlags sweepFlags;

    protected QuantityCommand(string name, string description, string quantity, bool canProve, Terminal terminal)
        : base(name, description, terminal)
    {
        this.quantity = quantity;
        input = new SolidInput(this);
        flags = new MeasureFlags(this);
        exactFlags = new ExactFlags(this, canProve);
        sweepFlags = new SweepFlags(this);
    }

    protected sealed override ExitCode Run(ParseResult arguments)
    {
        var options = exactFlags.Apply(arguments, flags.Read(arguments));
        var text = input.Read(arguments, Terminal);
        if (sweepFlags.Read(arguments, text) is { } range)
        {
            // Two seconds of searching for each row would add up, so a table has closed forms only on request.
            var brisk = options.Search == FormSearch.Brief ? options with { Search = FormSearch.None } : options;
            return Computation.Run(Terminal, brisk, work => new SweepTable(quantity, range).Fill(text, row => Measure(arguments, row, work)))
                .Write(Terminal, flags.WantsJson(arguments));
        }

        var result = Computation.MeasureOrNull(Terminal, options, work => Measure(arguments, text, work));
        return MeasurementOutput.Write(Terminal, quantity, result, options, flags.WantsJson(arguments));
    }

    protected abstract Measurement Measure(ParseResult arguments, InputText text, Computation work);
}
