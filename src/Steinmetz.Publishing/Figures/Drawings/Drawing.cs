using System.Drawing;
using System.Numerics;

namespace Steinmetz.Publishing.Figures.Drawings;

/// <summary>A finished figure, independent of its format. Lengths are in points of 1/72 inch, and y runs upwards.</summary>
/// <param name="Marks">In the order of painting.</param>
/// <param name="Low">The page's lower left corner.</param>
/// <param name="High">The page's upper right corner.</param>
internal sealed record Drawing(IReadOnlyList<Mark> Marks, Vector2 Low, Vector2 High)
{
    private const float Margin = 4;

    public Vector2 Size => High - Low;

    /// <summary>The marks on a page that just holds them.</summary>
    public static Drawing Of(IReadOnlyList<Mark> marks)
    {
        var points = marks.SelectMany(mark => mark.Extent).ToList();
        return new Drawing(marks, Vector2.Round(points.Aggregate(Vector2.Min) - new Vector2(Margin)), Vector2.Round(points.Aggregate(Vector2.Max) + new Vector2(Margin)));
    }
}

internal abstract record Mark
{
    /// <summary>Points whose bounding box is the mark's.</summary>
    public abstract IEnumerable<Vector2> Extent { get; }
}

/// <summary>Paints what an odd number of the rings enclose, with the colour's opacity.</summary>
internal sealed record Fill(IReadOnlyList<Vector2[]> Rings, Color Colour) : Mark
{
    public override IEnumerable<Vector2> Extent => Rings.SelectMany(ring => ring);
}

/// <summary>Lines with round ends and joints.</summary>
internal sealed record Stroke(IReadOnlyList<Vector2[]> Lines, Pen Pen) : Mark
{
    public override IEnumerable<Vector2> Extent => Lines.SelectMany(line => line);
}

/// <summary>A point: a disc, or a ring if it is hidden.</summary>
internal sealed record Dot(Vector2 Centre, bool IsHidden) : Mark
{
    public const float Radius = 1.35f;

    public const float RimWidth = 0.5f;

    public override IEnumerable<Vector2> Extent => [Centre];
}

internal sealed record Label(Lettering Text, Vector2 Centre) : Mark
{
    /// <summary>How far the baseline is below the centre.</summary>
    public const float Drop = 0.25f * Lettering.FontSize;

    public override IEnumerable<Vector2> Extent => [Centre - (Text.Size / 2), Centre + (Text.Size / 2)];
}

/// <summary>A dash's length and the gap after it are both 0 for an unbroken line.</summary>
internal sealed record Pen(Color Colour, float Width, float Dash = 0, float Gap = 0)
{
    /// <summary>Whether the line is broken off where a label lies over it.</summary>
    public bool GivesWay { get => field || Gap > 0; init; }
}
