using System.CommandLine;
using System.Text;
using Steinmetz.Cli.Cells;
using Steinmetz.Cli.Shell;
using Steinmetz.Measuring;
using Steinmetz.Transport.Handover;
using Steinmetz.Transport.Models;
using Steinmetz.Transport.Reading;
using Steinmetz.Transport.Volumes;

namespace Steinmetz.Cli.Commands;

internal sealed class CellsCommand : Subcommand
{
    private readonly Argument<string> input = new("MODEL") { Description = "OpenMC's geometry.xml or model.xml, an MCNP deck, or - for standard input." };
    private readonly Option<bool> csv = new("--csv") { Description = "Write the result as CSV." };
    private readonly Option<bool> instances = new("--instances") { Description = "List each instance of each cell too." };
    private readonly Option<bool> overlaps = new("--overlaps") { Description = "Report overlaps and gaps between cells, each with its volume and a point inside." };
    private readonly Option<bool> volCard = new("--vol-card") { Description = "Write the result as MCNP's VOL card." };
    private readonly Option<string> materials = new("--materials") { HelpName = "FILE", Description = "Write a copy of OpenMC's materials.xml with the volumes filled in." };
    private readonly Option<string> output = new("--output", "-o") { HelpName = "FILE", Description = "Write the result to this file instead of standard output." };
    private readonly BoxOption box = new();
    private readonly MeasureFlags flags;

    public CellsCommand(Terminal terminal)
        : base("cells", "Compute the volume of each cell and material of an OpenMC or MCNP model.", terminal)
    {
        Add(input);
        flags = new MeasureFlags(this, SurveyOptions.DefaultDigits, "Give up on a piece of a cell after this long; the others go on.");
        foreach (var option in (Option[])[csv, instances, overlaps, box, volCard, materials, output])
        {
            Add(option);
        }
    }

    public override IReadOnlyList<string> Examples =>
    [
        "steinmetz cells examples/models/assembly.xml",
        "steinmetz cells examples/models/cask.mcnp --vol-card",
        "steinmetz cells geometry.xml --box -inf,-inf,0,inf,inf,1 --instances --csv",
        "steinmetz cells geometry.xml --materials materials.xml -o materials-with-volumes.xml",
    ];

    protected override ExitCode Run(ParseResult arguments)
    {
        var measure = flags.Read(arguments);
        var options = ReadOptions(arguments, measure);
        var file = ModelFile.Read(arguments.GetRequiredValue(input), Terminal);
        var original = arguments.GetValue(materials) is { } path ? ModelFile.Read(path, Terminal) : null;
        var copy = original?.Use(text => new MaterialsFile(text));

        // Each refuses to be written over one of the inputs.
        OutputFile[] targets = arguments.GetValue(output) is { } name ? [new(name, file.Path), new(name, original?.Path)] : [];
        var (model, survey) = file.Use(text => Computation.Run(Terminal, measure, work => Compute(text, options, work)));
        foreach (var note in model.Notes.Concat(Troubles.Overlaps(survey)))
        {
            Terminal.WriteNote(note);
        }

        var result = copy is null ? Format(arguments, survey, options.Digits) : copy.Fill(survey.Materials, options.Digits, Terminal.WriteNote);
        if (targets is [var target, ..])
        {
            target.Write(Encoding.UTF8.GetBytes(result));
        }
        else
        {
            Terminal.Output.Write(result);
        }

        return Troubles.Report(survey, Terminal);
    }

    // The work has a thread of its own for its deep stack and for Ctrl-C. The time limit is for each piece, not for the whole.
    private static (Model, Survey) Compute(string text, SurveyOptions options, Computation work) => Background.Run(
        cancellation =>
        {
            var model = ModelReader.Read(text, options.Digits);
            return (model, Survey.Of(model, options, work.JobFor(cancellation)));
        },
        null,
        work.Cancellation);

    private string Format(ParseResult arguments, Survey survey, int digits) =>
        flags.WantsJson(arguments) ? SurveyJson.Write(survey, digits)
        : arguments.GetValue(volCard) ? VolCard.Write(survey.Cells, digits)
        : arguments.GetValue(csv) ? SurveyCsv.Write(survey, digits)
        : SurveyTables.Write(survey, digits);

    private SurveyOptions ReadOptions(ParseResult arguments, MeasureOptions measure)
    {
        var options = new SurveyOptions
        {
            Digits = measure.Digits <= ModelLimits.Digits
                ? measure.Digits
                : throw new UsageException(FormattableString.Invariant($"for a model, the limit of --digits is {ModelLimits.Digits}")),
            TimeLimit = measure.TimeLimit,
            Box = box.Read(arguments),
            ListsInstances = arguments.GetValue(instances),
            FindsDefects = arguments.GetValue(overlaps),
        };
        bool[] handovers = [arguments.GetValue(volCard), arguments.GetValue(materials) is not null];
        if (handovers.Append(flags.WantsJson(arguments)).Append(arguments.GetValue(csv)).Count(chosen => chosen) > 1)
        {
            throw new UsageException("choose one of --json, --csv, --vol-card and --materials");
        }

        return handovers.Contains(true) && (options.ListsInstances || options.FindsDefects)
            ? throw new UsageException("--vol-card and --materials have no place for --instances or --overlaps")
            : options;
    }
}
