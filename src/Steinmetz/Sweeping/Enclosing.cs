using Steinmetz.Algebra;
using Steinmetz.Boxes;
using Steinmetz.Geometry;
using Steinmetz.Work;

namespace Steinmetz.Sweeping;

/// <summary>Finds some box around a normalised region by the cheapest means that can decide.</summary>
internal static class Enclosing
{
    /// <summary>A box that holds the region. Null means that it has no interior.</summary>
    /// <exception cref="UnboundedRegionException">There is no such box.</exception>
    public static Box? Enclose(Region region, NumberField field, Job job)
    {
        if (Horizon.TryEnclose(region, job) is { } box)
        {
            return box;
        }

        if (region.Formula is not Formula.Compound { Kind: Formula.Connective.Or } union)
        {
            return Extent.Enclose(region, field, job);
        }

        // The exact test costs the cube of the number of surfaces, and a union is bounded if each of its parts is.
        return union.Parts.Select(part => Enclose(new Region(part, region.Surfaces).Replace(Region.Negative), field, job))
            .Aggregate((all, part) => all is null || part is null ? all ?? part : all.Hull(part));
    }
}
