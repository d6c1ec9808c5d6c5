using System.CommandLine;
using Steinmetz.Cli.Shell;
using Steinmetz.Language;

namespace Steinmetz.Cli.Commands;

internal sealed class VolumeCommand(Terminal terminal) : QuantityCommand("volume", "Compute the volume of a solid.", "volume", canProve: true, terminal)
{
    public override IReadOnlyList<string> Examples =>
    [
        "steinmetz volume examples/revenge.solid --digits 50",
        "steinmetz volume 'x^2 + y^2 <= 1, y^2 + z^2 <= 1'",
        "steinmetz volume 'z = x^2 + y^2, z = 2y'",
        "steinmetz volume 'x^4 + y^4 + z^4 <= 1' --exact --prove --digits 8",
        "echo 'abs(x) + abs(y) + abs(z) <= 1' | steinmetz volume - --json",
    ];

    protected override Measurement Measure(ParseResult arguments, InputText text, Computation work) =>
        work.Measure(text, Goal.Volume, (region, options) => new Solid(region).Volume(options, work.Cancellation));
}
