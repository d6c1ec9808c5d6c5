using Steinmetz.Algebra;
using Steinmetz.Geometry;
using Steinmetz.Publishing.Figures.Formats;

namespace Steinmetz.Publishing.Figures;

/// <param name="Region">The solid.</param>
/// <param name="Name">Given if the piece is to have a label and one colour; otherwise each curved surface has its own.</param>
/// <param name="IsWire">Whether only its edges and outline are drawn, so that it hides nothing.</param>
internal sealed record FigurePiece(Region Region, string? Name = null, bool IsWire = false);

internal enum VertexLabels
{
    /// <summary>All of a few vertices, those in sight if there are more, and none if there are many.</summary>
    Auto,
    All,
    Visible,
    None,
}

internal sealed record FigureOptions
{
    public const double PointsPerCentimetre = 72 / 2.54;

    /// <summary>The longer side of the solid on the page, in points. Axes and labels come on top.</summary>
    public double Size { get; init; } = 7 * PointsPerCentimetre;

    /// <summary>The eye's direction in degrees: from the x axis towards the y axis, and above their plane.</summary>
    public (double Azimuth, double Elevation) View { get; init; } = (27, 20);

    public VertexLabels Labels { get; init; }

    public bool HasAxes { get; init; } = true;

    public bool HasHiddenEdges { get; init; } = true;

    public bool HasRulings { get; init; }

    /// <summary>Each piece moves away from the common centre by this fraction of its distance from it.</summary>
    public double Explosion { get; init; }

    /// <summary>A polynomial of degree 1 that is zero on the slicing plane.</summary>
    public Polynomial? Slice { get; init; }

    /// <summary>See <see cref="FigureFormat.Shades"/>.</summary>
    public int Shades { get; init; } = Svg.Shades;
}

/// <summary>There is nothing to draw. The message is for the user.</summary>
internal sealed class FigureException(string message) : Exception(message);
