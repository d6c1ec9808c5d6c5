using System.Globalization;
using System.Xml.Linq;

namespace Steinmetz.Publishing;

/// <summary>Draws a table of two columns as an SVG line plot.</summary>
internal static class LinePlot
{
    private const double Width = 640, Height = 400, Left = 84, Right = 616, Top = 20, Bottom = 344;
    private const string Ink = "#1f5fa8";

    private static readonly XNamespace Space = "http://www.w3.org/2000/svg";

    /// <summary>A point whose y is not finite breaks the line, and is marked by a cross on the horizontal axis.</summary>
    public static string Svg(string xLabel, string yLabel, IReadOnlyList<(double X, double Y)> points)
    {
        var across = Scale.Over(points.Select(point => point.X), Left, Right);
        var up = Scale.Over(points.Select(point => point.Y).Where(double.IsFinite).DefaultIfEmpty(0), Bottom, Top);
        var path = string.Concat(points.Select((point, index) => !double.IsFinite(point.Y) ? ""
            : FormattableString.Invariant($"{(index > 0 && double.IsFinite(points[index - 1].Y) ? 'L' : 'M')}{across[point.X]} {up[point.Y]}")));
        var svg = Element("svg", ("viewBox", FormattableString.Invariant($"0 0 {Width} {Height}")), ("width", Width), ("height", Height), ("font-family", "sans-serif"), ("font-size", 13));
        svg.Add(
            new XElement(Space + "title", $"{yLabel} against {xLabel}"),
            Element("rect", ("width", Width), ("height", Height), ("fill", "white")),
            across.Ticks.Select(tick => new[] { Rule(across[tick], Top, across[tick], Bottom), Text(across[tick], Bottom + 20, "middle", across.Label(tick)) }),
            up.Ticks.Select(tick => new[] { Rule(Left, up[tick], Right, up[tick]), Text(Left - 8, up[tick] + 4, "end", up.Label(tick)) }),
            Element("path", ("d", path), ("fill", "none"), ("stroke", Ink), ("stroke-width", 2)),
            points.Select(point => double.IsFinite(point.Y)
                ? Element("circle", ("cx", across[point.X]), ("cy", up[point.Y]), ("r", points.Count > 100 ? 1 : 3), ("fill", Ink))
                : Text(across[point.X], Bottom + 4, "middle", "×")),
            Text((Left + Right) / 2, Height - 12, "middle", points.All(point => double.IsFinite(point.Y)) ? xLabel : $"{xLabel} (×: no value)"),
            Text(-(Top + Bottom) / 2, 18, "middle", yLabel, ("transform", "rotate(-90)")));
        return svg + "\n";
    }

    private static XElement Element(string name, params IEnumerable<(string Name, object Value)> attributes) =>
        new(Space + name, attributes.Select(attribute => new XAttribute(attribute.Name, attribute.Value)));

    private static XElement Rule(double x1, double y1, double x2, double y2) => Element("line", ("x1", x1), ("y1", y1), ("x2", x2), ("y2", y2), ("stroke", "#ddd"));

    private static XElement Text(double x, double y, string anchor, string text, params (string, object)[] more)
    {
        var element = Element("text", [("x", x), ("y", y), ("text-anchor", anchor), .. more]);
        element.Value = text;
        return element;
    }

    /// <summary>An axis from one round number to another, in steps of 1, 2 or 5 times a power of ten.</summary>
    private sealed record Scale(double First, double Step, int Steps, double From, double To)
    {
        public IEnumerable<double> Ticks => Enumerable.Range(0, Steps + 1).Select(index => (First + index) * Step);

        public double this[double value] => Math.Round(From + ((To - From) * ((value / Step) - First) / Steps), 1);

        public static Scale Over(IEnumerable<double> values, double from, double to)
        {
            const double Slack = 1e-6, MostSteps = 8;
            var (low, high) = (values.Min(), values.Max());
            var span = high - low > Math.Abs(high) * Slack ? high - low : high == 0 ? 1 : Math.Abs(high);
            var power = Math.Pow(10, Math.Floor(Math.Log10(span / MostSteps)));
            var step = power * ((int[])[1, 2, 5, 10]).FirstOrDefault(factor => factor * power * MostSteps >= span, 10);
            var first = Math.Floor((low / step) + Slack);
            return new Scale(first, step, Math.Max(1, (int)Math.Ceiling((high / step) - first - Slack)), from, to);
        }

        public string Label(double tick) => (Math.Abs(tick) < Step / 2 ? 0 : tick).ToString("g8", CultureInfo.InvariantCulture);
    }
}
