using System.CommandLine;
using Steinmetz.Cli.Shell;

namespace Steinmetz.Cli.Commands;

internal sealed class VolumeCommand : Subcommand
{
    private readonly SolidInput input;
    private readonly MeasureFlags flags;
    private readonly ExactFlags exactFlags;

    public VolumeCommand(Terminal terminal)
        : base("volume", "Compute the volume of a solid.", terminal)
    {
        input = new SolidInput(this);
        flags = new MeasureFlags(this);
        exactFlags = new ExactFlags(this, canProve: true);
    }

    public override IReadOnlyList<string> Examples =>
    [
        "steinmetz volume examples/revenge.solid --digits 50",
        "steinmetz volume 'x^2 + y^2 <= 1, y^2 + z^2 <= 1'",
        "steinmetz volume 'x^4 + y^4 + z^4 <= 1' --exact --prove --digits 8",
        "echo 'abs(x) + abs(y) + abs(z) <= 1' | steinmetz volume - --json",
    ];

    protected override ExitCode Run(ParseResult arguments)
    {
        var options = exactFlags.Apply(arguments, flags.Read(arguments));
        var text = input.Read(arguments, Terminal);
        var volume = Computation.MeasureOrNull(Terminal, options, work => work.Parse(text).Volume(work.Options, work.Cancellation));
        return MeasurementOutput.Write(Terminal, "volume", volume, options, flags.WantsJson(arguments));
    }
}
