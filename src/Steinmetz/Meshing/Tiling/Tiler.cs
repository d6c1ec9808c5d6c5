using Steinmetz.Boxes;
using Steinmetz.Geometry;
using Steinmetz.Sweeping;
using Steinmetz.Work;

namespace Steinmetz.Meshing.Tiling;

/// <summary>
/// Cuts one face into tiles. They are the sweep's patches, except that they also end where another part of the boundary
/// touches the face: a volume may ignore such a curve or point, but the two sides of a mesh must share it.
/// </summary>
internal static class Tiler
{
    /// <summary>The tiles of a region that is written in a <see cref="View"/>'s coordinates and lies in the box.</summary>
    public static List<Tile> Cover(Region region, Box box, Projector projector, Sections sections, Job job)
    {
        var worthPruning = region.Surfaces.Count > (region.Surfaces.All(surface => surface.TotalDegree <= 2) ? 3 : 1);
        var tree = worthPruning ? new BoxTree(region, box, job) : null;
        var faces = job.Map("Tiling", [.. Enumerable.Range(0, region.Surfaces.Count)], (int surface) =>
            new Neighbourhood(region, surface, tree) is var near && near.CanMeet(surface, surface)
                ? Stack(region, near, new FaceProjection(region, near, projector, job), sections, job)
                : []);
        return [.. faces.SelectMany(tiles => tiles)];
    }

    private static List<Tile> Stack(Region region, Neighbourhood neighbourhood, FaceProjection projection, Sections sections, Job job)
    {
        var contacts = new Contacts(region, neighbourhood, projection.Face, sections);
        var reader = new SliceReader(region, projection, neighbourhood, job);
        var tiles = new List<Tile>();
        foreach (var (bottom, top) in projection.Heights.Zip(projection.Heights.Skip(1)))
        {
            foreach (var arc in reader.Read(attempt => Samples.Between(bottom, top, attempt), toInfinity: false).SelectMany(contacts.Cut))
            {
                var tile = new Tile(projection.Face, arc, bottom, top, sections);
                var below = tiles.FindLastIndex(other => other.Top == bottom && Continues(other.Arc, arc));
                tile.Touches.AddRange(contacts.OnBottom(tile, withCorners: below >= 0));
                if (below >= 0 && tile.Touches.Count == 0 && projection.CanPass(arc.Left!, arc.Right!, bottom))
                {
                    tiles[below].Top = top;
                }
                else
                {
                    tiles.Add(tile);
                }
            }
        }

        return tiles;
    }

    private static bool Continues(Arc below, Arc above) =>
        below.Left == above.Left && below.Right == above.Right && below.Sheet == above.Sheet && below.Outward == above.Outward;
}
