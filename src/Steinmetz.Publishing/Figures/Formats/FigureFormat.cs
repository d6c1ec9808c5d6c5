using System.Text;
using Steinmetz.Publishing.Figures.Drawings;

namespace Steinmetz.Publishing.Figures.Formats;

/// <param name="Extension">With its dot.</param>
/// <param name="Shades">How many steps of light a curved face gets. Each costs a vector file a path.</param>
/// <param name="Encode">Makes the file's contents.</param>
internal sealed record FigureFormat(string Extension, int Shades, Func<Drawing, byte[]> Encode)
{
    public static IReadOnlyList<FigureFormat> All { get; } =
    [
        new(".png", 96, Png.Encode),
        new(".svg", Svg.Shades, drawing => Encoding.UTF8.GetBytes(Svg.Write(drawing))),
        new(".tikz", Tikz.Shades, drawing => Encoding.UTF8.GetBytes(Tikz.Picture(drawing))),
        new(".tex", Tikz.Shades, drawing => Encoding.UTF8.GetBytes(Tikz.Document(drawing))),
    ];

    public static FigureFormat? ForExtension(string extension) =>
        All.FirstOrDefault(format => format.Extension.Equals(extension, StringComparison.OrdinalIgnoreCase));
}
