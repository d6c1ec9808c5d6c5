using System.Drawing;
using System.Numerics;
using Steinmetz.Meshing;

namespace Steinmetz.Publishing.MeshFiles;

/// <summary>The name and colour under which a file lists one surface, and the triangles on it.</summary>
internal sealed record SurfaceColour(string Name, Color Colour, IReadOnlyList<MeshTriangle> Triangles)
{
    private const double GoldenAngle = Math.PI * 0.7639320225002102;

    /// <summary>Red, green and blue from 0 to 1, in sRGB.</summary>
    public Vector3 Fractions => new Vector3(Colour.R, Colour.G, Colour.B) / 255;

    /// <summary>The surfaces that have triangles, in order.</summary>
    public static List<SurfaceColour> Of(Mesh mesh) =>
        [.. mesh.Triangles.GroupBy(triangle => triangle.Surface).OrderBy(group => group.Key)
            .Select((group, index) => new SurfaceColour(FormattableString.Invariant($"surface{index + 1}"), ColourAt(index), [.. group]))];

    /// <summary>Soft colours from blue on. Hues a golden angle apart never repeat, and the first few are far from each other.</summary>
    private static Color ColourAt(int index)
    {
        int Channel(int third) => (int)Math.Round(165 + (75 * Math.Cos(3.7 + (index * GoldenAngle) - (third * Math.Tau / 3))));
        return Color.FromArgb(Channel(0), Channel(1), Channel(2));
    }
}
