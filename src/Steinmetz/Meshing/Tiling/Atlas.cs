using Steinmetz.Algebra;
using Steinmetz.Geometry;
using Steinmetz.Meshing.Space;
using Steinmetz.Sweeping;
using Steinmetz.Work;

namespace Steinmetz.Meshing.Tiling;

/// <summary>A solid's whole boundary as tiles that are sewn together.</summary>
internal static class Atlas
{
    private static readonly int[] Precisions = [256, 1024, 4096];

    /// <summary>Passes the shells of a normalised region to a step that evaluates them, at a higher precision whenever either fails.</summary>
    public static T Use<T>(Region region, Box box, double volume, Job job, Func<List<Shell>, T> step)
    {
        var view = View.Choose(region, job);
        var seen = new Region(region.Formula, [.. region.Surfaces.Select(view.Apply)]);
        var projector = new Projector(Polynomial.CommonField(region.Surfaces));
        foreach (var bits in Precisions)
        {
            try
            {
                var sections = new Sections(bits);
                var tiles = Tiler.Cover(seen, view.Apply(box), projector, sections, job);
                return step(Shell.Gather(new Sewing(sections, job).Sew(tiles), view, region.Surfaces, volume));
            }
            catch (PrecisionException)
            {
                // The next precision starts afresh, except for the algebra, which the projector keeps.
            }
        }

        throw new MeshException($"the solid is too thin for a mesh: {Precisions[^1]} bits do not tell its features apart");
    }
}
