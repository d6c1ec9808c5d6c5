using System.CommandLine;
using Steinmetz.Cli.Shell;
using Steinmetz.Geometry;
using Steinmetz.Language;

namespace Steinmetz.Cli.Commands;

internal sealed class AreaCommand(Terminal terminal) : QuantityCommand("area", "Compute the area of a region in x and y.", "area", canProve: true, terminal)
{
    public override IReadOnlyList<string> Examples =>
    [
        "steinmetz area '0 <= y <= 2 - x^2/2'",
        "steinmetz area 'x^2 + y^2 <= 1, (x - 1)^2 + y^2 <= 1' --digits 40",
    ];

    protected override Measurement Measure(ParseResult arguments, InputText text, Computation work) =>
        work.Measure(text, Goal.Area, (region, options) => Sections.IsPlaneRegion(region)
            ? new Solid(Sections.OfPlaneRegion(region).UnitPrism).Volume(options, work.Cancellation)
            : throw new UsageException("the region depends on z; 'slice' gives the area of a solid's cross-section, and 'measure' its surface area"));
}
