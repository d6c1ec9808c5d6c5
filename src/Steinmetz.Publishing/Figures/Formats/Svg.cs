using System.Drawing;
using System.Globalization;
using System.Numerics;
using System.Text;
using System.Xml.Linq;
using Steinmetz.Publishing.Figures.Drawings;

namespace Steinmetz.Publishing.Figures.Formats;

/// <summary>Writes paths and text, in twentieths of a point so that coordinates are short integers.</summary>
internal static class Svg
{
    public const int Shades = 48;

    private const float Units = 20;

    private static readonly XNamespace Names = "http://www.w3.org/2000/svg";

    public static string Write(Drawing drawing)
    {
        (string, string)[] frame = [("x", Length(drawing.Low.X)), ("y", Length(-drawing.High.Y)), ("width", Length(drawing.Size.X)), ("height", Length(drawing.Size.Y))];
        var root = Element(
            "svg",
            ("width", FormattableString.Invariant($"{drawing.Size.X}pt")),
            ("height", FormattableString.Invariant($"{drawing.Size.Y}pt")),
            ("viewBox", string.Join(' ', frame.Select(side => side.Item2))),
            ("fill-rule", "evenodd"),
            ("stroke-linecap", "round"),
            ("stroke-linejoin", "round"),
            ("font-family", "'Latin Modern Roman', KaTeX_Main, 'Times New Roman', Times, serif"),
            ("font-size", Length(Lettering.FontSize)),
            ("text-anchor", "middle"));

        // Without paper of its own, the ink would vanish on a dark page. Indenting would put spaces into the labels.
        root.Add("\n", drawing.Marks.Select(Write).Prepend(Element("rect", [.. frame, ("fill", "#fff")])).Select(element => new object[] { element, "\n" }));
        return root.ToString(SaveOptions.DisableFormatting).ReplaceLineEndings("\n") + "\n";
    }

    private static XElement Write(Mark mark) => mark switch
    {
        Fill fill => Element(
            "path",
            ("fill", Hex(fill.Colour)),
            ("fill-opacity", fill.Colour.A == 255 ? null : (fill.Colour.A / 255.0).ToString("0.##", CultureInfo.InvariantCulture)),
            ("d", Path(fill.Rings, "z"))),
        Stroke { Pen: var pen } stroke => Element(
            "path",
            ("fill", "none"),
            ("stroke", Hex(pen.Colour)),
            ("stroke-width", Length(pen.Width)),
            ("stroke-dasharray", pen.Gap > 0 ? $"{Length(pen.Dash)} {Length(pen.Gap)}" : null),
            ("d", Path(stroke.Lines, ""))),
        Dot dot => Element(
            "circle",
            ("cx", Length(dot.Centre.X)),
            ("cy", Length(-dot.Centre.Y)),
            ("r", Length(Dot.Radius)),
            ("fill", Hex(dot.IsHidden ? Color.White : Palette.Ink)),
            ("stroke", Hex(Palette.Ink)),
            ("stroke-width", Length(Dot.RimWidth))),
        Label label => Write(label),
        _ => throw new ArgumentException("The mark has no SVG.", nameof(mark)),
    };

    private static XElement Write(Label label)
    {
        var text = Element("text", ("x", Length(label.Centre.X)), ("y", Length(Label.Drop - label.Centre.Y)), ("fill", Hex(Palette.Ink)));
        foreach (var run in label.Text.Runs)
        {
            var span = Element(
                "tspan",
                ("font-style", run.IsItalic ? "italic" : null),
                ("font-size", run.IsSubscript ? Length(Lettering.FontSize * Lettering.SubscriptScale) : null),
                ("dy", run.IsSubscript ? Length(Lettering.SubscriptDrop) : null));
            span.Add(run.Text);
            text.Add(span.HasAttributes ? span : run.Text);
        }

        return text;
    }

    private static XElement Element(string name, params (string Name, string? Value)[] attributes) =>
        new(Names + name, attributes.Where(attribute => attribute.Value is not null).Select(attribute => new XAttribute(attribute.Name, attribute.Value!)));

    /// <summary>Each step is the difference of rounded points, so that rounding does not add up.</summary>
    private static string Path(IEnumerable<Vector2[]> lines, string ending)
    {
        var path = new StringBuilder();
        foreach (var line in lines)
        {
            var stops = line.Select(point => (X: Round(point.X), Y: Round(-point.Y))).ToList();
            path.Append(CultureInfo.InvariantCulture, $"M{stops[0].X} {stops[0].Y}l");
            path.AppendJoin(' ', stops.Zip(stops.Skip(1), (from, to) => FormattableString.Invariant($"{to.X - from.X} {to.Y - from.Y}"))).Append(ending);
        }

        return path.Replace(" -", "-").ToString();
    }

    private static int Round(float points) => (int)MathF.Round(points * Units);

    private static string Length(float points) => Round(points).ToString(CultureInfo.InvariantCulture);

    private static string Hex(Color colour) => FormattableString.Invariant($"#{colour.ToArgb() & 0xFFFFFF:x6}");
}
