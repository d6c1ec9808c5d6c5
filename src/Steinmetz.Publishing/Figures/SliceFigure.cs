using System.Numerics;
using Steinmetz.Algebra;
using Steinmetz.Meshing.Space;
using Steinmetz.Publishing.Figures.Cuts;
using Steinmetz.Publishing.Figures.Drawings;
using Steinmetz.Work;
using Plane = Steinmetz.Publishing.Figures.Cuts.Plane;

namespace Steinmetz.Publishing.Figures;

/// <summary>Draws one slice flat, in its true shape.</summary>
internal static class SliceFigure
{
    /// <summary>Without a slicing plane in the options, the pieces are regions of the plane, given in x and y alone.</summary>
    /// <remarks>Throws what <see cref="SolidFigure.Draw"/> throws.</remarks>
    public static Drawing Draw(IReadOnlyList<FigurePiece> pieces, FigureOptions options, Job job)
    {
        var equation = options.Slice ?? Polynomial.Z;
        var (plane, slices) = (Plane.Of(equation), pieces.Select(piece => SliceOutline.Of(piece.Region, equation, job)).ToList());
        var chart = Frame(plane, slices.SelectMany(slice => slice.Loops).SelectMany(loop => loop), options.Size);
        Vector2 Place(Point point) => chart.Place(point.Dot(plane.Right), point.Dot(plane.Up));
        var rings = slices.ConvertAll(slice => slice.Loops.Select(loop => Polylines.Simplify(Array.ConvertAll(loop, Place), 0.03f)).ToList());
        var filled = Enumerable.Range(0, pieces.Count).Where(number => !pieces[number].IsWire && rings[number].Count > 0).ToList();
        var sheet = new Sheet(place => filled.LastOrDefault(number => Encloses(rings[number], place), -1));
        sheet.Add(filled.Select(number => new Fill(rings[number], Palette.Lit(Palette.Hue(number), 0.8))));
        sheet.Add(rings.Where((_, number) => pieces[number].IsWire).Select(wire => new Stroke(wire, Palette.Wire)));
        sheet.Add(filled.Select(number => new Stroke(rings[number], Palette.Edge)));

        var size = Math.Max(chart.Across.High - chart.Across.Low, chart.Up.High - chart.Up.Low);
        var corners = filled.SelectMany(number => Corners.OfSlice(slices[number].Section, slices[number].Corners, job));
        var labels = Corners.Choose(corners, size, options.Slice is null ? 2 : 3, options, _ => true).ConvertAll(label => (label.Text, At: Place(label.Corner.Position)));
        sheet.Add(labels.Select(label => new Dot(label.At, IsHidden: false)));
        var centre = new Vector2((float)chart.Across.Length, (float)chart.Up.Length) / 2;
        labels.ForEach(label => sheet.LabelPoint(label.Text, label.At, label.At - centre));
        foreach (var number in filled.Where(number => pieces[number].Name is not null))
        {
            sheet.LabelPiece(Lettering.Name(pieces[number].Name!), Middle(rings[number]), number);
        }

        if (options.HasAxes && plane.Axis is { } normal)
        {
            sheet.Add(chart.Axes(Lettering.OfAxis(normal == 0 ? 1 : 0), Lettering.OfAxis(normal == 2 ? 1 : 2), sheet.Finish().Low - new Vector2(2)));
        }

        return sheet.Finish();
    }

    private static Chart Frame(Plane plane, IEnumerable<Point> points, double size)
    {
        var flat = points.Select(point => new Point(point.Dot(plane.Right), point.Dot(plane.Up), 0)).ToList();
        if (flat.Count == 0)
        {
            throw new FigureException(SlicingPlane.Misses);
        }

        var (low, high) = (flat.Aggregate(Point.Min), flat.Aggregate(Point.Max));
        Scale Along(int axis) => new(low[axis], high[axis], size * (high - low)[axis] / (high - low).Reach);
        return new Chart(Along(0), Along(1));
    }

    /// <summary>Where the rings cross a level line.</summary>
    private static IEnumerable<float> Crossings(List<Vector2[]> rings, float y) => rings.SelectMany(ring => ring.Zip(ring.Skip(1)))
        .Where(side => (side.First.Y > y) != (side.Second.Y > y))
        .Select(side => float.Lerp(side.First.X, side.Second.X, (y - side.First.Y) / (side.Second.Y - side.First.Y)));

    private static bool Encloses(List<Vector2[]> rings, Vector2 place) => Crossings(rings, place.Y).Count(x => x > place.X) % 2 == 1;

    /// <summary>The middle of the longest level chord at half the height of the most detailed ring.</summary>
    private static Vector2 Middle(List<Vector2[]> rings)
    {
        var ring = rings.MaxBy(ring => ring.Length)!;
        var y = (ring.Min(point => point.Y) + ring.Max(point => point.Y)) / 2;
        return Crossings(rings, y).Order().Chunk(2).MaxBy(chord => chord[^1] - chord[0]) is { } widest ? new Vector2(widest.Average(), y) : ring[0];
    }
}
