using System.Numerics;
using Steinmetz.Publishing.Figures.Cuts;
using Steinmetz.Publishing.Figures.Drawings;
using Steinmetz.Work;

namespace Steinmetz.Publishing.Figures;

/// <summary>Draws the area of the slices across an axis against their height. The area under the graph is the volume.</summary>
internal static class AreaGraph
{
    private const int Steps = 400;
    private const double Aspect = 0.62;

    /// <summary>Throws what <see cref="SolidFigure.Draw"/> throws.</summary>
    public static Drawing Draw(FigurePiece piece, int axis, FigureOptions options, Job job)
    {
        var profile = MeshCut.Profile(Meshes.Of(piece, job), axis, Steps);
        var (bottom, top) = (profile[0].Height, profile[^1].Height);
        var chart = new Chart(new Scale(bottom, top, options.Size), new Scale(0, 1.05 * profile.Max(sample => sample.Area), Aspect * options.Size));
        var curve = Polylines.Simplify(profile.ConvertAll(sample => chart.Place(sample.Height, sample.Area)), 0.05f);
        Vector2[] ring = [chart.Place(bottom, 0), .. curve, chart.Place(top, 0)];
        var name = Lettering.Variable('A') + Lettering.Tuple([Lettering.OfAxis(axis)]);
        return Drawing.Of(
        [
            new Fill([ring], Palette.Lit(Palette.Hue(0), 1)),
            .. options.HasAxes ? chart.Axes(Lettering.OfAxis(axis), name, Vector2.Zero) : [],
            new Stroke([curve], Palette.Curve),
        ]);
    }
}
