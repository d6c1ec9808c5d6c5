using Steinmetz.Algebra;
using Steinmetz.Flint;
using Steinmetz.Geometry;
using Steinmetz.RootFinding;
using Steinmetz.Sweeping;

namespace Steinmetz.Meshing.Tiling;

/// <summary>
/// Finds where other surfaces pass through a face without ending it, and have a say in the solid's shape there. All places
/// at which the boundary touches itself are among these; the others cost only a needless seam.
/// </summary>
internal sealed class Contacts(Region region, Neighbourhood neighbourhood, Face face, Sections sections)
{
    /// <summary>The pieces of an arc between the curves of contact that cross it.</summary>
    public IEnumerable<Arc> Cut(Arc arc)
    {
        var z = Ball.From(arc.Z, sections.Bits);
        var cuts = CurvesNear(z).SelectMany(curve => Branches(curve, z)).ToList();
        if (cuts.Count > 0)
        {
            Ball Abscissa(Branch side) => cuts.Find(cut => cut.Branch == side).X ?? Branches(side.Polynomial, z).ElementAt(side.Index).X;
            var (left, right) = (Abscissa(arc.Left!), Abscissa(arc.Right!));
            var section = sections.OfSurface(face.Surface, z);
            cuts.RemoveAll(cut => cut.X.CompareMidpoint(left) <= 0 || cut.X.CompareMidpoint(right) >= 0
                || Others(new Place(cut.X, sections.SimpleRoot([.. section.Select(inX => inX.At(cut.X))], arc.Sheet), z)) == 0);
            cuts.Sort((first, second) => first.X.CompareMidpoint(second.X));
        }

        Branch[] sides = [arc.Left!, .. cuts.Select(cut => cut.Branch), arc.Right!];
        return sides.Zip(sides.Skip(1), (left, right) => arc with { Left = left, Right = right });
    }

    /// <summary>The points of contact on a tile's bottom. At a corner on an edge, one other surface is no news: it ends the face there.</summary>
    public List<Place> OnBottom(Tile tile, bool withCorners)
    {
        var curves = CurvesNear(tile.Bottom.Rough).ToList();
        if (curves.Count == 0)
        {
            return [];
        }

        var row = tile.RowAtEnd(0);
        var inside = curves.SelectMany(curve => sections.RootsAt(curve, tile.Bottom)).Where(root => row.Spans(root.Value)).Select(root => row.OnEnd(root.Value));
        var corners = from side in Enumerable.Range(0, withCorners ? 2 : 0)
                      let corner = row.At(side)
                      where Others(corner) > Math.Min(1, face.CurveOf(tile.Side(side)).Neighbours.Count)
                      select corner;
        return [.. inside.Where(place => Others(place) > 0), .. corners];
    }

    private IEnumerable<Polynomial> CurvesNear(Ball z) =>
        face.Curves.Where(curve => !curve.IsSilhouette && curve.Neighbours.Any(other => neighbourhood.CanMeet(other, other, z))).Select(curve => curve.Polynomial);

    private IEnumerable<(Branch Branch, Ball X)> Branches(Polynomial curve, Ball z)
    {
        var roots = MultipleRoots.Find(sections.OfCurve(curve, z), sections.Bits);
        return roots.Select((root, index) => (new Branch(curve, index, roots.Count), root.Value));
    }

    /// <summary>How many other surfaces the solid's formula still mentions once the signs at a point of the face are put in.</summary>
    private int Others(Place place)
    {
        var point = place.ToArray();
        var rest = neighbourhood.FormulaNear(point).Given(number => number == face.Number ? 0 : MultipleRoots.SignOf(region.Surfaces[number].Evaluate(point)));
        return rest.Surfaces().Count(number => number != face.Number);
    }
}
