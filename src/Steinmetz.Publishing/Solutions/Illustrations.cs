using Steinmetz.Publishing.Figures;
using Steinmetz.Publishing.Solutions.Documents;
using Steinmetz.Work;
using Steinmetz.Working;

namespace Steinmetz.Publishing.Solutions;

/// <summary>Gives a hand-out its figures: the solid under the problem, and the graph of the slices' area under its formula.</summary>
internal static class Illustrations
{
    /// <summary>Throws what <see cref="SolidFigure.Draw"/> throws.</summary>
    public static Document AddTo(Document document, WorkedSolution solution, int shades, Job job)
    {
        var (piece, options) = (new FigurePiece(solution.Solid), new FigureOptions { Size = 6 * FigureOptions.PointsPerCentimetre, Shades = shades });
        IEnumerable<Block> For(Section section) => section.Id switch
        {
            "problem" => [new Figure("solid", "The solid", SolidFigure.Draw([piece], options, job))],
            "slices" when solution.Slices is { Slicing.Direction: var axis } =>
                [new Figure("slices", "The area of a slice against its position", AreaGraph.Draw(piece, axis, options with { Size = 0.85 * options.Size }, job))],
            _ => [],
        };
        return document with { Sections = [.. document.Sections.Select(section => section with { Blocks = [.. section.Blocks, .. For(section)] })] };
    }
}
