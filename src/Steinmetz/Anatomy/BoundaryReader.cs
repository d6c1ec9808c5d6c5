using Steinmetz.Algebra;
using Steinmetz.Flint;
using Steinmetz.Sweeping;
using Steinmetz.Work;

namespace Steinmetz.Anatomy;

/// <summary>Reads the boundary from one view, and writes it down in the user's coordinates and in an order of its own.</summary>
internal sealed class BoundaryReader(View view, Sweep sweep, int bits, Job job)
{
    private static readonly Comparer<int[]> Lexical = Comparer<int[]>.Create((left, right) => left.AsSpan().SequenceCompareTo(right));

    private readonly Levels levels = new(sweep.Patches, bits);

    public Boundary Read()
    {
        var quilt = new Quilt(sweep, levels, job);
        UnclearViewException.Unless(
            !view.IsUpright || quilt.Creases.TrueForAll(seam => seam.Hems.Any(hem => hem.Piece.Patch.Face.Surface.TotalDegree == 1)), "each shadow is true to its edge");
        var skeleton = new Skeleton(quilt, job);
        List<Polynomial> surfaces = [.. quilt.Pieces.OrderBy(piece => piece.Patch.Face.Number).Select(piece => piece.Surface).Distinct()];
        int[] Numbers(IEnumerable<Polynomial> some) => [.. some.Select(surface => surfaces.IndexOf(surface)).Order()];

        var vertices = skeleton.Vertices.Select(joint => (Joint: joint, Vertex: new Vertex(ExactPoint(joint), Numbers(joint.Surfaces))))
            .OrderBy(found => found.Vertex.Point, Comparer<Algebraic[]>.Create(ComparePoints)).ToList();
        var places = vertices.Index().ToDictionary(found => found.Item.Joint, found => found.Index);
        var edges = skeleton.Chains.Select(chain => (Chain: chain, Edge: EdgeOf(chain, places, Numbers(chain.Links[0].Seam.Surfaces))))
            .OrderBy(found => found.Edge.Surfaces, Lexical).ThenBy(found => found.Edge.Ends, Lexical).ToList();
        var rims = edges.SelectMany((found, edge) => found.Chain.Links.SelectMany(link => link.Seam.Hems).Select(hem => (Face: quilt.FaceOf(hem.Piece), Edge: edge)))
            .Distinct().ToLookup(rim => rim.Face, rim => rim.Edge);
        var faces = quilt.Pieces.DistinctBy(quilt.FaceOf)
            .Select(piece => new BoundaryFace(surfaces.IndexOf(piece.Surface), [.. rims[quilt.FaceOf(piece)]], view.ToUser(piece.Point)))
            .OrderBy(face => face.Surface).ThenBy(face => face.Edges, Lexical);
        return new Boundary([.. surfaces.Select(view.SurfaceToUser)], [.. vertices.Select(found => found.Vertex)], [.. edges.Select(found => found.Edge)], [.. faces]);
    }

    private static int ComparePoints(Algebraic[] left, Algebraic[] right) => left.Zip(right, (a, b) => a.CompareRealPart(b)).FirstOrDefault(order => order != 0);

    // In general position the height alone generates the point's field, so the other two coordinates are roots of linear factors.
    private Algebraic[] ExactPoint(Joint joint)
    {
        job.ThrowIfCancelled();
        var z = Polynomial.Constant(levels.Height(joint.Level).ToAlgebraic());
        var field = Exact.Extend(sweep.Field, z);
        z = z.In(field);
        var x = Exact.Root(joint.Curves.OrderBy(curve => curve.TotalDegree).Select(curve => curve.In(field).Substitute(Axis.Z, z)), Axis.X, joint.Point[Axis.X], field);
        field = Exact.Extend(field, x);
        Polynomial[] line = [x.In(field), Polynomial.Y, z.In(field)];
        var surfaces = joint.Pieces.Select(piece => piece.Patch.Face.Surface).Distinct().OrderBy(surface => surface.TotalDegree);
        line[Axis.Y] = Exact.Root(surfaces.Select(surface => surface.In(field).Compose(line)), Axis.Y, joint.Point[Axis.Y], field);
        return Linear.ToAlgebraic(view.ToUser(line));
    }

    private Edge EdgeOf(Chain chain, Dictionary<Joint, int> places, int[] surfaces)
    {
        job.ThrowIfCancelled();
        int[] ends = places.TryGetValue(chain.Start, out var start) ? [start, places[chain.End]] : [];
        var (kind, degree) = EdgeKinds.Of(chain.Links.MaxBy(link => link.Length.Log2Size)!.Seam, levels);
        return new Edge(kind, degree, [.. ends.Order()], surfaces);
    }
}
