using Steinmetz.Meshing;
using Steinmetz.Meshing.Space;
using Steinmetz.Work;

namespace Steinmetz.Publishing.Figures;

internal static class Meshes
{
    /// <summary>At this tolerance a mesh is within about a pixel of its solid.</summary>
    private const double Tolerance = 5e-4;

    public static Mesh Of(FigurePiece piece, Job job) => Mesher.Build(piece.Region, Tolerance, job) is { Triangles.Count: > 0 } mesh
        ? mesh
        : throw new FigureException($"{(piece.Name is null ? "the solid" : $"'{piece.Name}'")} is empty or flat, so there is nothing to draw");

    public static Point Centroid(Mesh mesh)
    {
        var (low, high) = mesh.Bounds();
        var (reach, moment, volume) = ((high - low).Reach, default(Point), 0.0);
        foreach (var triangle in mesh.Triangles)
        {
            var (a, b, c) = ((mesh.Positions[triangle.A] - low) / reach, (mesh.Positions[triangle.B] - low) / reach, (mesh.Positions[triangle.C] - low) / reach);
            var weight = a.Dot(b.Cross(c));
            (moment, volume) = (moment + (weight / 4 * (a + b + c)), volume + weight);
        }

        return low + (reach / volume * moment);
    }
}
