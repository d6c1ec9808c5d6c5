using System.CommandLine;
using System.Globalization;
using Steinmetz.Cli.Shell;
using Steinmetz.Publishing.Figures;
using Steinmetz.Publishing.Figures.Formats;

namespace Steinmetz.Cli.Commands;

/// <summary>The options that say what a figure shows and how.</summary>
internal sealed class FigureFlags
{
    private const int MostPieces = 64;

    private static readonly (string Name, double Centimetres)[] Units = [("mm", 0.1), ("cm", 1), ("in", 2.54), ("pt", 2.54 / 72)];

    private readonly Option<string> output = new("--output", "-o")
    {
        HelpName = "FILE",
        Description = $"The file to write. Its extension chooses the format: {Extensions}.",
        Required = true,
    };

    private readonly Option<string> view = Text("--view", "AZIMUTH,ELEVATION", "Look from so many degrees round from the x axis and above the xy plane. [default: 27,20]");
    private readonly Option<string> size = Text("--size", "LENGTH", "The solid's longer side on the page: 50mm, 5cm, 2in. A PNG has 300 pixels an inch. [default: 7cm]");
    private readonly Option<string> labels = Text("--labels", "WHICH", "The vertices to label: all, visible, none, or auto to go by their number. [default: auto]");
    private readonly Option<bool> noAxes = new("--no-axes") { Description = "Leave out the axes." };
    private readonly Option<bool> noHidden = new("--no-hidden") { Description = "Leave out the hidden edges." };
    private readonly Option<bool> rulings = new("--rulings") { Description = "Draw the straight lines that lie on ruled quadrics." };
    private readonly Option<string> pieces = Text("--pieces", "NAMES", "Draw these named solids, each in its own colour: A,B,C.");
    private readonly Option<string> explode = Text("--explode", "FRACTION", "Pull the pieces apart by this fraction of their distance from the centre, such as 0.5.");
    private readonly Option<string> wire = Text("--wire", "NAMES", "Add these named solids as wire frames.");
    private readonly Option<bool> flat = new("--flat") { Description = "Draw only the slice, in its true shape." };
    private readonly Option<string> graph = Text("--graph", "AXIS", "Draw the graph of the area of the slices across x, y or z.");

    public FigureFlags(Command command) =>
        Array.ForEach<Option>([output, view, size, labels, noAxes, noHidden, rulings, pieces, explode, wire, Slice, flat, graph], command.Add);

    public Option<string> Slice { get; } = Text("--slice", "PLANE", "Show the slice by a plane, such as z=1/2 or x+y+z=0.");

    private static string Extensions => string.Join(", ", FigureFormat.All.Select(format => format.Extension));

    public string OutputPath(ParseResult arguments) => arguments.GetRequiredValue(output);

    public FigureFormat Format(ParseResult arguments) => FigureFormat.ForExtension(Path.GetExtension(OutputPath(arguments)))
        ?? throw new UsageException($"{OutputPath(arguments)}: the name of a figure ends in one of {Extensions}");

    public string[] Pieces(ParseResult arguments) => Names(arguments, pieces);

    public string[] Wires(ParseResult arguments) => Names(arguments, wire);

    public bool IsFlat(ParseResult arguments) => arguments.GetValue(flat);

    public int? GraphAxis(ParseResult arguments) => arguments.GetValue(graph) switch
    {
        null => null,
        [>= 'x' and <= 'z' and var letter] => letter - 'x',
        var text => throw new UsageException($"--graph takes x, y or z, not '{text}'"),
    };

    /// <summary>All but the slicing plane, which is written in the language. Options that would have no effect together are refused.</summary>
    public FigureOptions Read(ParseResult arguments)
    {
        Exclude(arguments, graph, [view, labels, noHidden, rulings, pieces, explode, wire, Slice, flat]);
        Exclude(arguments, flat, [view, noHidden, rulings, explode]);
        Exclude(arguments, explode, [Slice]);
        var defaults = new FigureOptions();
        return new FigureOptions
        {
            View = arguments.GetValue(view) is { } angles ? ReadView(angles) : defaults.View,
            Size = arguments.GetValue(size) is { } length ? ReadSize(length) : defaults.Size,
            Labels = ReadLabels(arguments.GetValue(labels) ?? "auto"),
            HasAxes = !arguments.GetValue(noAxes),
            HasHiddenEdges = !arguments.GetValue(noHidden),
            HasRulings = arguments.GetValue(rulings),
            Explosion = arguments.GetValue(explode) is { } fraction ? ReadExplosion(fraction, Pieces(arguments).Length) : 0,
            Shades = Format(arguments).Shades,
        };
    }

    private static Option<string> Text(string name, string helpName, string description) => new(name) { HelpName = helpName, Description = description };

    private static void Exclude(ParseResult arguments, Option option, Option[] others)
    {
        bool IsGiven(Option candidate) => arguments.GetResult(candidate) is { Implicit: false };
        if (IsGiven(option) && Array.Find(others, IsGiven) is { } other)
        {
            throw new UsageException($"{option.Name} cannot be combined with {other.Name}");
        }
    }

    private static string[] Names(ParseResult arguments, Option<string> option) => arguments.GetValue(option)?.Split(',', StringSplitOptions.TrimEntries) switch
    {
        null => [],
        { Length: <= MostPieces } names when !names.Contains("") && names.Distinct().Count() == names.Length => names,
        _ => throw new UsageException(FormattableString.Invariant($"{option.Name} takes up to {MostPieces} different names of solids with commas between them, such as A,B")),
    };

    private static (double, double) ReadView(string text) => Array.ConvertAll(text.Split(','), Number) is [>= -360 and <= 360 and var azimuth, >= -90 and <= 90 and var elevation]
        ? (azimuth, elevation)
        : throw new UsageException($"--view takes an azimuth from -360 to 360 and an elevation from -90 to 90, in degrees, such as 30,20, not '{text}'");

    private static double ReadSize(string text) =>
        Array.Find(Units, unit => text.EndsWith(unit.Name, StringComparison.OrdinalIgnoreCase)) is { Name: not null } unit
        && Number(text[..^unit.Name.Length]) * unit.Centimetres is >= 2 and <= 30 and var centimetres
            ? centimetres * FigureOptions.PointsPerCentimetre
            : throw new UsageException($"--size takes a length from 2cm to 30cm, in mm, cm, in or pt, such as 5cm, not '{text}'");

    private static VertexLabels ReadLabels(string text) => text switch
    {
        "auto" => VertexLabels.Auto,
        "all" => VertexLabels.All,
        "visible" => VertexLabels.Visible,
        "none" => VertexLabels.None,
        _ => throw new UsageException($"--labels takes all, visible, none or auto, not '{text}'"),
    };

    private static double ReadExplosion(string text, int pieceCount) =>
        pieceCount < 2 ? throw new UsageException("--explode needs two or more solids to pull apart; name them with --pieces")
        : Number(text) is >= 0 and <= 10 and var fraction ? fraction
        : throw new UsageException($"--explode takes a number from 0 to 10, such as 0.5, not '{text}'");

    private static double Number(string text) => double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) ? number : double.NaN;
}
