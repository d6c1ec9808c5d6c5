using Steinmetz.Meshing.Checking;
using Steinmetz.Work;

namespace Steinmetz.Meshing;

/// <summary>The last check of a mesh before it is written, on the very numbers that the file will hold.</summary>
internal static class Inspection
{
    /// <summary>What scaling or rounding the original's positions has done to the mesh, in words, or null if it is sound.</summary>
    public static string? FindFault(Mesh stored, Mesh original, Job job)
    {
        Invariant.Require(IsClosed(stored), "each side of a mesh has one triangle on its left and one on its right");
        if (!stored.Positions.All(position => double.IsFinite(position.Reach)))
        {
            return "its coordinates overflow";
        }

        if (stored.Positions.Distinct().Count() < original.Positions.Distinct().Count())
        {
            return "rounding merges vertices";
        }

        Facet[] facets = [.. stored.Triangles.Select(triangle => new Facet(stored.Positions[triangle.A], stored.Positions[triangle.B], stored.Positions[triangle.C]))];
        if (Flaws.Find(facets, enough: 1, job) is [var (first, second), ..])
        {
            return first == second ? "rounding flattens triangles" : "rounding makes triangles cross";
        }

        return Math.Abs((stored.Volume() / stored.SolidVolume) - 1) <= stored.Tolerance ? null : "rounding changes the volume by more than the tolerance";
    }

    private static bool IsClosed(Mesh mesh)
    {
        long[] sides = new long[3 * mesh.Triangles.Count], reversed = new long[sides.Length];
        for (var index = 0; index < sides.Length; index++)
        {
            long from = mesh.Triangles[index / 3][index % 3], to = mesh.Triangles[index / 3][(index + 1) % 3];
            (sides[index], reversed[index]) = ((from << 32) + to, (to << 32) + from);
        }

        Array.Sort(sides);
        Array.Sort(reversed);
        return sides.AsSpan().SequenceEqual(reversed) && Enumerable.Range(1, sides.Length - 1).All(index => sides[index] != sides[index - 1]);
    }
}
