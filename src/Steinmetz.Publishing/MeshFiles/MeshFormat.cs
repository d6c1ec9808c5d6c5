using Steinmetz.Meshing;
using Steinmetz.Meshing.Space;
using Steinmetz.Work;

namespace Steinmetz.Publishing.MeshFiles;

/// <summary>A kind of mesh file. Equal meshes give equal bytes.</summary>
internal abstract class MeshFormat(string extension, string mediaType, bool hasDoubles)
{
    public static IReadOnlyList<MeshFormat> All { get; } = [new StlFormat(), new ThreeMfFormat(), new ObjFormat(), new GlbFormat()];

    /// <summary>In lower case, with its dot.</summary>
    public string Extension => extension;

    public string MediaType => mediaType;

    /// <summary>The format of files whose names end so, in any case, or null.</summary>
    public static MeshFormat? ForExtension(string extension) =>
        All.FirstOrDefault(format => format.Extension.Equals(extension, StringComparison.OrdinalIgnoreCase));

    /// <summary>The file for a mesh that is not empty, once it is found to be sound with its positions as the format stores them.</summary>
    /// <exception cref="MeshException">The format's precision cannot hold the mesh.</exception>
    public byte[] Encode(Mesh mesh, Job job, MeshFileOptions? options = null)
    {
        options ??= new MeshFileOptions();
        var sized = options.Millimetres is { } length ? mesh.Resized(length) : mesh;
        var stored = hasDoubles ? sized : sized with { Positions = [.. sized.Positions.Select(ToSingles)] };
        if (Inspection.FindFault(stored, mesh, job) is { } fault)
        {
            throw new MeshException(Explain(fault, sized));
        }

        using var bytes = new MemoryStream();
        Write(stored, options, bytes);
        return bytes.ToArray();
    }

    protected abstract void Write(Mesh mesh, MeshFileOptions options, Stream stream);

    private static Point ToSingles(Point point) => new((float)point.X, (float)point.Y, (float)point.Z);

    private string Explain(string fault, Mesh mesh)
    {
        var name = extension[1..].ToUpperInvariant();
        if (hasDoubles)
        {
            return $"the solid is too thin for the precision of {name}, which keeps about 16 digits: {fault}";
        }

        var (low, high) = mesh.Bounds();
        var (size, reach) = ((high - low).Reach, Math.Max(low.Reach, high.Reach));
        return reach > float.MaxValue || size < 1e-30
            ? $"the solid is too {(size < 1e-30 ? "small" : "large")} for the numbers of {name}\nScale it with --size, or write OBJ."
            : $"the solid is too thin for the precision of {name}, which keeps about 7 digits: {fault}\n"
                + (reach > 4 * size ? "It is small for its distance from the origin: --size moves it there, and OBJ keeps 16 digits." : "OBJ keeps 16 digits.");
    }
}

/// <summary>What a mesh file says besides the mesh.</summary>
/// <param name="Millimetres">The length to scale the longest side to. Without it the file has the solid's own coordinates.</param>
/// <param name="MaterialFile">For OBJ, the name of a file beside it that holds <see cref="ObjFormat.Materials"/>.</param>
internal sealed record MeshFileOptions(double? Millimetres = null, string? MaterialFile = null);
