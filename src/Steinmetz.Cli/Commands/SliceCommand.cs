using System.CommandLine;
using Steinmetz.Algebra;
using Steinmetz.Cli.Shell;
using Steinmetz.Geometry;
using Steinmetz.Language;

namespace Steinmetz.Cli.Commands;

internal sealed class SliceCommand : QuantityCommand
{
    private readonly Option<string> at = new("--at") { HelpName = "PLANE", Description = "The plane, such as z=1/2 or x+y+z=0.", Required = true };

    public SliceCommand(Terminal terminal)
        : base("slice", "Compute the area of a solid's cross-section in a plane.", "area", canProve: true, terminal) => Add(at);

    public override IReadOnlyList<string> Examples =>
    [
        "steinmetz slice examples/revenge.solid --at z=1/2",
        "steinmetz slice 'abs(x) <= 1, abs(y) <= 1, abs(z) <= 1' --at x+y+z=0",
    ];

    protected override Measurement Measure(ParseResult arguments, InputText text, Computation work)
    {
        var plane = work.ReadOption(arguments, at, Fragment.Plane);
        return work.Measure(text, Goal.Shape, (region, options) => Area(region, plane, options, work));
    }

    private static Measurement Area(Region region, Polynomial plane, MeasureOptions options, Computation work)
    {
        var prism = work.Step(_ => Sections.Slice(region, plane).AreaPrism);
        try
        {
            return new Solid(prism).Volume(options with { TimeLimit = work.Options.TimeLimit }, work.Cancellation);
        }
        catch (UnboundedSolidException)
        {
            // The prism's direction of escape is in the plane's own coordinates; the solid's is in the user's.
            _ = new Solid(region).Volume(work.Options with { Digits = 1, Search = FormSearch.None, Prove = false }, work.Cancellation);
            throw;
        }
    }
}
