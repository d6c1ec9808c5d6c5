using Steinmetz.Algebra;
using Steinmetz.Boxes;
using Steinmetz.Flint;
using Steinmetz.Geometry;
using Steinmetz.Sweeping;
using Steinmetz.Work;

namespace Steinmetz.Meshing.Tiling;

/// <summary>
/// Cuts one face into tiles. They are the sweep's patches, except that they also end where another part of the boundary
/// touches the face along a curve: a volume may ignore such a curve, but the two sides of a mesh must share it.
/// </summary>
internal sealed class Tiler
{
    private readonly Region region;
    private readonly Neighbourhood neighbourhood;
    private readonly FaceProjection projection;
    private readonly Sections sections;

    private Tiler(Region region, Neighbourhood neighbourhood, FaceProjection projection, Sections sections) =>
        (this.region, this.neighbourhood, this.projection, this.sections) = (region, neighbourhood, projection, sections);

    private Face Face => projection.Face;

    /// <summary>The tiles of a region that is written in a <see cref="View"/>'s coordinates and lies in the box.</summary>
    public static List<Tile> Cover(Region region, Box box, Projector projector, Sections sections, Job job)
    {
        var worthPruning = region.Surfaces.Count > (region.Surfaces.All(surface => surface.TotalDegree <= 2) ? 3 : 1);
        var tree = worthPruning ? new BoxTree(region, box, job) : null;
        var faces = job.Map("Tiling", [.. Enumerable.Range(0, region.Surfaces.Count)], (int surface) =>
            new Neighbourhood(region, surface, tree) is var near && near.CanMeet(surface, surface)
                ? new Tiler(region, near, new FaceProjection(region, near, projector, job), sections).Stack(job)
                : []);
        return [.. faces.SelectMany(tiles => tiles)];
    }

    private List<Tile> Stack(Job job)
    {
        var reader = new SliceReader(region, projection, neighbourhood, job);
        var stacks = new List<(Arc Arc, RealAlgebraic Bottom, RealAlgebraic Top)>();
        foreach (var (bottom, top) in projection.Heights.Zip(projection.Heights.Skip(1)))
        {
            foreach (var arc in reader.Read(attempt => Samples.Between(bottom, top, attempt), toInfinity: false).SelectMany(CutAtContacts))
            {
                var below = stacks.FindLastIndex(stack => stack.Top == bottom && Continues(stack.Arc, arc));
                if (below >= 0 && projection.CanPass(arc.Left!, arc.Right!, bottom))
                {
                    stacks[below] = stacks[below] with { Top = top };
                }
                else
                {
                    stacks.Add((arc, bottom, top));
                }
            }
        }

        return [.. stacks.Select(stack => new Tile(Face, stack.Arc, stack.Bottom, stack.Top, sections))];
    }

    private static bool Continues(Arc below, Arc above) =>
        below.Left == above.Left && below.Right == above.Right && below.Sheet == above.Sheet && below.Outward == above.Outward;

    private IEnumerable<Arc> CutAtContacts(Arc arc)
    {
        var z = Ball.From(arc.Z, sections.Bits);
        var cuts = Face.Curves.Where(curve => !curve.IsSilhouette && curve.Neighbours.Any(other => neighbourhood.CanMeet(other, other, z)))
            .SelectMany(curve => Branches(curve.Polynomial, z)).ToList();
        if (cuts.Count > 0)
        {
            Ball Abscissa(Branch side) => cuts.Find(cut => cut.Branch == side).X ?? Branches(side.Polynomial, z).ElementAt(side.Index).X;
            var (left, right) = (Abscissa(arc.Left!), Abscissa(arc.Right!));
            cuts.RemoveAll(cut => cut.X.CompareMidpoint(left) <= 0 || cut.X.CompareMidpoint(right) >= 0 || !IsContact(cut.X, z, arc.Sheet));
            cuts.Sort((first, second) => first.X.CompareMidpoint(second.X));
        }

        Branch[] sides = [arc.Left!, .. cuts.Select(cut => cut.Branch), arc.Right!];
        return sides.Zip(sides.Skip(1), (left, right) => arc with { Left = left, Right = right });
    }

    private IEnumerable<(Branch Branch, Ball X)> Branches(Polynomial curve, Ball z)
    {
        var roots = MultipleRoots.Find(sections.OfCurve(curve, z), sections.Bits);
        return roots.Select((root, index) => (new Branch(curve, index, roots.Count), root.Value));
    }

    /// <summary>Whether another surface passes through a point of the sheet and has a say in the solid's shape there.</summary>
    private bool IsContact(Ball x, Ball z, Branch sheet)
    {
        var roots = MultipleRoots.Find([.. sections.OfSurface(Face.Surface, z).Select(inX => inX.At(x))], sections.Bits);
        Ball[] point = [x, roots.Count == sheet.Count ? roots[sheet.Index].Value : throw new PrecisionException("tell a face's sheets apart"), z];
        var rest = neighbourhood.FormulaNear(point).Given(number => number == Face.Number ? 0 : Place.SignOf(region.Surfaces[number].Evaluate(point)));
        return rest.Surfaces().Any(number => number != Face.Number);
    }
}
