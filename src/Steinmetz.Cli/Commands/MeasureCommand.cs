using System.CommandLine;
using Steinmetz.Cli.Shell;
using Steinmetz.Geometry;
using Steinmetz.Language;
using Steinmetz.Measures;

namespace Steinmetz.Cli.Commands;

internal sealed class MeasureCommand : Subcommand
{
    private readonly SolidInput input;
    private readonly MeasureFlags flags;
    private readonly ExactFlags exactFlags;

    public MeasureCommand(Terminal terminal)
        : base("measure", "Compute a solid's volume, surface area, centroid, inertia tensor and bounding box.", terminal)
    {
        input = new SolidInput(this);
        flags = new MeasureFlags(this);
        exactFlags = new ExactFlags(this, canProve: false);
    }

    public override IReadOnlyList<string> Examples =>
    [
        "steinmetz measure examples/revenge.solid",
        "steinmetz measure 'x^2 + y^2 + z^2 <= 1, z >= 0' --digits 30 --json",
    ];

    private static SolidProperties Survey(InputText text, Computation work)
    {
        SolidProperties Of(Region region, MeasureOptions options) => PropertySurvey.Measure(region, options, work.Cancellation);
        return text.Cell is not null
            ? Of(work.Parse(text).Region, work.Options)
            : work.Pose(text, Goal.Shape, mayRound: true).Measure(Of, found => found.Entries, (found, entries) => found.WithEntries(entries), work.Options, work.Cancellation);
    }

    protected override ExitCode Run(ParseResult arguments)
    {
        var options = exactFlags.Apply(arguments, flags.Read(arguments));
        var text = input.Read(arguments, Terminal);
        var properties = Computation.Run(Terminal, options, work => Survey(text, work));
        if (flags.WantsJson(arguments))
        {
            JsonOutput.WriteObject(Terminal, json => PropertiesOutput.WriteFields(json, properties));
        }
        else
        {
            PropertiesOutput.WriteText(Terminal.Output, properties);
        }

        if (!properties.IsComplete)
        {
            Terminal.WriteError("out of time: some values are missing or have fewer digits; allow more with --time-limit");
        }

        return properties.IsComplete ? ExitCode.Done : ExitCode.OutOfTime;
    }
}
