using System.CommandLine;
using System.Globalization;
using Steinmetz.Cli.Shell;
using Steinmetz.Meshing;
using Steinmetz.Publishing.MeshFiles;

namespace Steinmetz.Cli.Commands;

internal sealed class MeshCommand : Subcommand
{
    private readonly SolidInput input;
    private readonly MeshFlags meshFlags;
    private readonly MeasureFlags flags;

    public MeshCommand(Terminal terminal)
        : base("mesh", "Write a solid as a closed mesh with sharp edges: STL, 3MF, OBJ or GLB.", terminal)
    {
        input = new SolidInput(this);
        meshFlags = new MeshFlags(this);
        flags = MeasureFlags.WithoutDigits(this);
    }

    public override IReadOnlyList<string> Examples =>
    [
        "steinmetz mesh examples/revenge.solid -o revenge.stl --size 60mm",
        "steinmetz mesh 'x^2 + y^2 <= 1, y^2 + z^2 <= 1' -o bicylinder.glb --tolerance 0.01%",
    ];

    protected override ExitCode Run(ParseResult arguments)
    {
        var (format, tolerance, length) = (meshFlags.Format(arguments), meshFlags.Tolerance(arguments), meshFlags.Millimetres(arguments));
        var options = flags.Read(arguments);
        var text = input.Read(arguments, Terminal);
        var file = new OutputFile(meshFlags.OutputPath(arguments), text.Path);
        var materials = format is ObjFormat ? new OutputFile(MaterialPath(file.Name), text.Path) : null;
        var (mesh, contents) = Computation.Run(Terminal, options, work =>
        {
            var region = work.Parse(text, mayRound: true).Region;
            return work.Step(cancellation =>
            {
                var job = work.JobFor(cancellation);
                return Mesher.Build(region, tolerance, job) is { Triangles.Count: > 0 } built
                    ? (built, format.Encode(built, job, new MeshFileOptions(length, Path.GetFileName(materials?.Name))))
                    : throw new UsageException("the solid is empty or flat, so it has no mesh");
            });
        });
        materials?.Write(ObjFormat.Materials(mesh));
        file.Write(contents);
        Report(length is null ? mesh : mesh.Resized(length.Value), file, materials, length is not null, flags.WantsJson(arguments));
        return ExitCode.Done;
    }

    /// <summary>Beside the OBJ file, under a name that fits into one word of it.</summary>
    private static string MaterialPath(string path) => Path.Combine(
        Path.GetDirectoryName(path) ?? "",
        string.Concat(Path.GetFileNameWithoutExtension(path).Select(c => char.IsWhiteSpace(c) || char.IsControl(c) || c == '#' ? '_' : c)) + ".mtl");

    private static string Decimal(double value, string format) => value.ToString(format, CultureInfo.InvariantCulture);

    private void Report(Mesh mesh, OutputFile file, OutputFile? materials, bool isSized, bool asJson)
    {
        var (low, high) = mesh.Bounds();
        string[] size = [.. Enumerable.Range(0, 3).Select(axis => Decimal((high - low)[axis], "g4"))];
        var (volume, tolerance) = (Decimal(mesh.Volume(), "g6"), Decimal(100 * mesh.Tolerance, "0.########"));
        if (!asJson)
        {
            Terminal.Output.WriteLine(FormattableString.Invariant($"wrote {file.Name}{(materials is null ? "" : " and " + materials.Name)}: {mesh.Triangles.Count:N0} triangles"));
            Terminal.Output.WriteLine($"size {string.Join(" × ", size)}{(isSized ? " mm" : "")}");
            Terminal.Output.WriteLine($"mesh volume {volume}{(isSized ? " mm³" : "")}, within {tolerance}% of the solid's");
            return;
        }

        JsonOutput.WriteObject(Terminal, json =>
        {
            json.WriteString("file", file.Name);
            json.WriteString("materialFile", materials?.Name);
            json.WriteNumber("triangles", mesh.Triangles.Count);
            json.WriteString("meshVolume", volume);
            json.WriteString("tolerance", Decimal(mesh.Tolerance, "0.##########"));
            json.WriteStartArray("size");
            Array.ForEach(size, json.WriteStringValue);
            json.WriteEndArray();
        });
    }
}
