using Steinmetz.Algebra;
using Steinmetz.Geometry;
using Steinmetz.Work;

namespace Steinmetz.Sweeping;

/// <summary>Sweeps one face of a bounded solid from the bottom up, reading one slice a slab and stacking its arcs into patches.</summary>
internal static class FaceSweep
{
    public static List<Patch> Patches(Region region, Neighbourhood neighbourhood, Projector projector, Job job)
    {
        if (region.Surfaces[neighbourhood.Surface].Degree(Axis.Y) == 0 || !neighbourhood.CanMeet(neighbourhood.Surface, neighbourhood.Surface))
        {
            return [];
        }

        var projection = new FaceProjection(region, neighbourhood, projector, job);
        var reader = new SliceReader(region, projection, neighbourhood, job);
        var patches = new List<Patch>();
        var open = new Dictionary<(Branch, Branch, Branch, int), int>();
        foreach (var (bottom, top) in projection.Heights.Zip(projection.Heights.Skip(1)))
        {
            var below = open;
            open = [];
            foreach (var arc in reader.Read(attempt => Samples.Between(bottom, top, attempt), toInfinity: false))
            {
                var (left, right) = (arc.Left!, arc.Right!);
                var shape = (left, right, arc.Sheet, arc.Outward);
                if (below.TryGetValue(shape, out var index) && projection.CanPass(left, right, bottom))
                {
                    patches[index] = patches[index] with { Top = top };
                }
                else
                {
                    index = patches.Count;
                    patches.Add(new Patch(projection.Face, bottom, top, left, right, arc.Sheet, arc.Outward, arc.X, arc.Y, arc.Z, arc.Log2Width, projection.Singular(left, right)));
                }

                open[shape] = index;
            }
        }

        return patches;
    }
}
