using System.CommandLine;
using Steinmetz.Cli.Shell;
using Steinmetz.Language;
using Steinmetz.Measures;

namespace Steinmetz.Cli.Commands;

internal sealed class IntegrateCommand : QuantityCommand
{
    private readonly Option<string> of = new("--of") { HelpName = "POLYNOMIAL", Description = "What to integrate, such as z^2 or 1+x*y.", Required = true };

    public IntegrateCommand(Terminal terminal)
        : base("integrate", "Integrate a polynomial over a solid, for a mass or a moment.", "integral", canProve: false, terminal) => Add(of);

    public override IReadOnlyList<string> Examples =>
    [
        "steinmetz integrate examples/revenge.solid --of z^2",
        "steinmetz integrate 'x^2 + y^2 <= z <= 1' --of '1 + x^2 + y^2' --digits 30",
    ];

    protected override Measurement Measure(ParseResult arguments, InputText text, Computation work)
    {
        var density = work.ReadOption(arguments, of, Fragment.Polynomial);
        return work.Measure(text, Goal.Shape, (region, options) => Integrals.Measure(region, density, options, work.Cancellation));
    }
}
