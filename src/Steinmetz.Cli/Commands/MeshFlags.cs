using System.CommandLine;
using System.Globalization;
using Steinmetz.Cli.Shell;
using Steinmetz.Meshing;
using Steinmetz.Publishing.MeshFiles;

namespace Steinmetz.Cli.Commands;

/// <summary>The options that say which mesh file to write.</summary>
internal sealed class MeshFlags
{
    private const double LeastTolerance = 1e-6;
    private const double MostTolerance = 0.1;

    private static readonly (string Name, double Millimetres)[] Units = [("mm", 1), ("cm", 10), ("in", 25.4), ("m", 1000), ("", 1)];

    private readonly Option<string> output = new("--output", "-o")
    {
        HelpName = "FILE",
        Description = $"The file to write. Its extension chooses the format: {Extensions}.",
        Required = true,
    };

    private readonly Option<string> tolerance = new("--tolerance")
    {
        HelpName = "FRACTION",
        Description = "How far the mesh's volume may be from the solid's, such as 0.01 or 1%. [default: 0.1%]",
    };

    private readonly Option<string> size = new("--size")
    {
        HelpName = "LENGTH",
        Description = "Scale for printing, so that the longest side is this long: 60mm, 6cm, 2.5in.",
    };

    public MeshFlags(Command command)
    {
        command.Add(output);
        command.Add(tolerance);
        command.Add(size);
    }

    private static string Extensions => string.Join(", ", MeshFormat.All.Select(format => format.Extension));

    public string OutputPath(ParseResult arguments) => arguments.GetRequiredValue(output);

    public MeshFormat Format(ParseResult arguments) => MeshFormat.ForExtension(Path.GetExtension(OutputPath(arguments)))
        ?? throw new UsageException($"{OutputPath(arguments)}: the name of a mesh file ends in one of {Extensions}");

    public double Tolerance(ParseResult arguments) => arguments.GetValue(tolerance) switch
    {
        null => Mesher.DefaultTolerance,
        var text when (text.EndsWith('%') ? Number(text[..^1]) / 100 : Number(text)) is >= LeastTolerance * 0.999 and <= MostTolerance and var fraction => fraction,
        var text => throw new UsageException($"--tolerance takes a fraction of the volume from 0.000001 to 0.1, such as 0.01 or 1%, not '{text}'"),
    };

    public double? Millimetres(ParseResult arguments)
    {
        if (arguments.GetValue(size) is not { } text)
        {
            return null;
        }

        var unit = Array.Find(Units, unit => text.EndsWith(unit.Name, StringComparison.OrdinalIgnoreCase));
        return Number(text[..^unit.Name.Length]) * unit.Millimetres is >= 1e-3 and <= 1e6 and var length
            ? length
            : throw new UsageException($"--size takes a length from 0.001mm to 1000m, in mm, cm, m or in, such as 60mm, not '{text}'");
    }

    private static double Number(string text) => double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) ? number : double.NaN;
}
