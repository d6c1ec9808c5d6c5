using System.CommandLine;
using System.Globalization;
using Steinmetz.Cli.Shell;
using Steinmetz.Geometry;
using Steinmetz.Language;
using Steinmetz.Publishing.Figures;
using Steinmetz.Publishing.Figures.Drawings;
using Steinmetz.Sweeping;
using Steinmetz.Work;

namespace Steinmetz.Cli.Commands;

internal sealed class FigureCommand : Subcommand
{
    private readonly SolidInput input;
    private readonly FigureFlags figureFlags;
    private readonly MeasureFlags flags;

    public FigureCommand(Terminal terminal)
        : base("figure", "Draw a solid, a slice or the graph of the slices' area: PNG, SVG or TikZ.", terminal)
    {
        input = new SolidInput(this);
        figureFlags = new FigureFlags(this);
        flags = MeasureFlags.WithoutDigits(this);
    }

    public override IReadOnlyList<string> Examples =>
    [
        "steinmetz figure examples/revenge.solid -o revenge.png",
        "steinmetz figure examples/paper.solid --pieces Pi1,Pi2,S1,S2,S3 --explode 0.6 -o pieces.svg",
        "steinmetz figure examples/revenge.solid --slice z=1/2 --flat -o slice.tex",
        "steinmetz figure examples/revenge.solid --graph z -o areas.svg",
    ];

    protected override ExitCode Run(ParseResult arguments)
    {
        var (format, style, axis, options) = (figureFlags.Format(arguments), figureFlags.Read(arguments), figureFlags.GraphAxis(arguments), flags.Read(arguments));
        var text = input.Read(arguments, Terminal);
        var file = new OutputFile(figureFlags.OutputPath(arguments), text.Path);
        var (drawing, contents) = Computation.Run(Terminal, options, work =>
        {
            var pieces = ReadPieces(arguments, text, work);
            var plane = arguments.GetValue(figureFlags.Slice) is null ? null : work.ReadOption(arguments, figureFlags.Slice, Fragment.Plane);
            return work.Step(cancellation =>
            {
                var drawn = Draw(pieces, style with { Slice = plane }, figureFlags.IsFlat(arguments), axis, work.JobFor(cancellation));
                return (drawn, format.Encode(drawn));
            });
        });
        file.Write(contents);
        Report(file, drawing, flags.WantsJson(arguments));
        return ExitCode.Done;
    }

    private static Drawing Draw(List<FigurePiece> pieces, FigureOptions options, bool isFlat, int? graphAxis, Job job)
    {
        var isPlaneRegion = options.Slice is null && pieces.TrueForAll(piece => Sections.IsPlaneRegion(piece.Region));
        try
        {
            return graphAxis is { } axis ? AreaGraph.Draw(pieces[0], axis, options, job)
                : !isFlat ? SolidFigure.Draw(pieces, options, job)
                : options.Slice is not null || isPlaneRegion ? SliceFigure.Draw(pieces, options, job)
                : throw new UsageException("--flat needs a plane, such as --slice z=1/2, unless the input is in x and y alone");
        }
        catch (UnboundedRegionException) when (isFlat && !isPlaneRegion)
        {
            // A slice's direction of escape is in the plane's own coordinates. Sweeping the solid throws with one in the user's.
            pieces.ForEach(piece => Sweep.Of(piece.Region, job));
            throw new UsageException("the slice is unbounded");
        }
    }

    private List<FigurePiece> ReadPieces(ParseResult arguments, InputText text, Computation work)
    {
        var (names, wires) = (figureFlags.Pieces(arguments), figureFlags.Wires(arguments));
        if (names.Length > 0 && text.SolidName is not null)
        {
            throw new UsageException("--pieces cannot be combined with --solid");
        }

        return names.Length + wires.Length == 0 ? [new FigurePiece(work.Parse(text, mayRound: true).Region)]
            : text.Cell is not null ? throw new UsageException("--pieces and --wire name solids, which a model does not have")
            : work.Read<List<FigurePiece>>(text, script =>
            [
                .. names.Length == 0 ? [new FigurePiece(script.RegionOf(text.SolidName))] : names.Select(name => new FigurePiece(script.RegionOf(name), name)),
                .. wires.Select(name => new FigurePiece(script.RegionOf(name), name, IsWire: true)),
            ]);
    }

    private void Report(OutputFile file, Drawing drawing, bool asJson)
    {
        static string Centimetres(float points) => (points / FigureOptions.PointsPerCentimetre).ToString("0.0", CultureInfo.InvariantCulture);
        var (width, height) = (Centimetres(drawing.Size.X), Centimetres(drawing.Size.Y));
        if (!asJson)
        {
            Terminal.Output.WriteLine($"wrote {file.Name}: {width} × {height} cm");
            return;
        }

        JsonOutput.WriteObject(Terminal, json =>
        {
            json.WriteString("file", file.Name);
            json.WriteString("widthCm", width);
            json.WriteString("heightCm", height);
        });
    }
}
