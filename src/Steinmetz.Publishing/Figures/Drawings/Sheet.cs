using System.Numerics;

namespace Steinmetz.Publishing.Figures.Drawings;

/// <summary>Collects marks, and finds room for labels among those made so far.</summary>
/// <param name="pieceAt">The number of the piece that is seen at a place, or −1.</param>
internal sealed class Sheet(Func<Vector2, int> pieceAt)
{
    private const int Directions = 24;
    private const float Cell = 1.5f;
    private const float CostOfText = 30;

    private readonly List<Mark> marks = [];

    /// <summary>What it costs to write over each cell of a grid.</summary>
    private readonly Dictionary<(int, int), float> ink = [];

    public Drawing Finish() => Drawing.Of(marks.FindAll(mark => mark.Extent.Any()));

    public void Add(params IEnumerable<Mark> more)
    {
        foreach (var mark in more.Where(mark => mark.Extent.Any()))
        {
            marks.Add(mark);
            var (cells, cost) = mark switch
            {
                Stroke stroke => (stroke.Lines.SelectMany(line => line.Zip(line.Skip(1), Along).SelectMany(step => step)), stroke.Pen.Width * (stroke.Pen.GivesWay ? 1.2f : 5)),
                Label label => (Within(label.Centre, label.Text.Size + new Vector2(3, 1)), CostOfText),
                Dot dot => (Within(dot.Centre, new Vector2(3)), CostOfText),
                _ => ([], 0),
            };
            foreach (var cell in cells.Select(CellOf))
            {
                ink[cell] = Math.Max(cost, ink.GetValueOrDefault(cell));
            }
        }
    }

    /// <summary>Writes next to a point, on the side asked for if that is free; or further off, with a line to the point.</summary>
    public void LabelPoint(Lettering text, Vector2 point, Vector2 side)
    {
        const float Close = 6;
        var best = Places(text, point, [3.5f, Close, 14, 22, 32, 44]).MinBy(place =>
            Clutter(place.Centre, text) + (6 * Covered(place.Centre, text)) + (0.5f * place.Gap) + (place.Gap > Close ? 14 : 0)
            - (side == Vector2.Zero ? 0 : 2 * Vector2.Dot(place.Direction, Vector2.Normalize(side))));
        Write(text, best.Centre, best.Gap > Close ? point : null);
    }

    /// <summary>Writes on a piece if there is room, and otherwise outside all pieces with a line to a point of it.</summary>
    public void LabelPiece(Lettering text, Vector2 point, int piece)
    {
        bool IsOnPiece(Vector2 centre) => Within(centre, text.Size + new Vector2(2)).All(place => pieceAt(place) == piece);
        var best = Places(text, point, [-4, 0, 4, 9, 15, 22, 30, 40, 52, 66, 82, 100]).Prepend((Centre: point, Direction: Vector2.Zero, Gap: -8f)).MinBy(place =>
            Clutter(place.Centre, text) + (0.2f * place.Gap) + (IsOnPiece(place.Centre) ? 0 : 14 + (place.Gap < 9 ? 60 : 0) + (90 * Covered(place.Centre, text))));
        Write(text, best.Centre, IsOnPiece(best.Centre) ? null : point);
    }

    private static (int, int) CellOf(Vector2 point) => ((int)MathF.Floor(point.X / Cell), (int)MathF.Floor(point.Y / Cell));

    private static IEnumerable<Vector2> Along(Vector2 from, Vector2 to)
    {
        var steps = 1 + (int)Vector2.Distance(from, to);
        return Enumerable.Range(0, steps + 1).Select(step => Vector2.Lerp(from, to, (float)step / steps));
    }

    private static IEnumerable<Vector2> Within(Vector2 centre, Vector2 size)
    {
        for (var x = -size.X / 2; x <= size.X / 2; x += Cell)
        {
            for (var y = -size.Y / 2; y <= size.Y / 2; y += Cell)
            {
                yield return centre + new Vector2(x, y);
            }
        }
    }

    /// <summary>Places round a point, with each of the gaps between it and the text's box.</summary>
    private static IEnumerable<(Vector2 Centre, Vector2 Direction, float Gap)> Places(Lettering text, Vector2 point, float[] gaps) =>
        from gap in gaps
        from turn in Enumerable.Range(0, Directions)
        let direction = new Vector2(MathF.Cos(MathF.Tau * turn / Directions), MathF.Sin(MathF.Tau * turn / Directions))
        let toRim = direction / Math.Max(Math.Abs(direction.X), Math.Abs(direction.Y)) * text.Size / 2
        select (point + toRim + (gap * direction), direction, gap);

    private float Clutter(Vector2 centre, Lettering text) => Within(centre, text.Size + new Vector2(3)).Sum(point => ink.GetValueOrDefault(CellOf(point)));

    /// <summary>The share of the text and its surroundings that is over a piece.</summary>
    private float Covered(Vector2 centre, Lettering text) => Within(centre, text.Size + new Vector2(9)).Average(point => pieceAt(point) >= 0 ? 1f : 0f);

    private void Write(Lettering text, Vector2 centre, Vector2? pointingAt)
    {
        var reach = (text.Size / 2) + new Vector2(1.2f);
        for (var index = 0; index < marks.Count; index++)
        {
            if (marks[index] is Stroke { Pen.GivesWay: true } stroke)
            {
                marks[index] = stroke with { Lines = [.. stroke.Lines.SelectMany(line => Polylines.Outside(line, centre - reach, centre + reach))] };
            }
        }

        if (pointingAt is { } point)
        {
            Add(new Stroke([[point, Vector2.Clamp(point, centre - reach, centre + reach)]], Palette.Leader));
        }

        Add(new Label(text, centre));
    }
}
