using Steinmetz.Algebra;
using Steinmetz.Flint;
using Steinmetz.Work;

namespace Steinmetz.Anatomy;

/// <summary>A point at which creases end or a surface is singular.</summary>
internal sealed class Joint(int level, Ball[] point)
{
    public int Level => level;

    public Ball[] Point => point;

    public List<Link> Links { get; } = [];

    /// <summary>The pieces whose surface is singular here but nowhere close by, each with the silhouette that shows it.</summary>
    public List<(Piece Piece, Polynomial Curve)> Tips { get; } = [];

    public IEnumerable<Polynomial> Curves => Links.Select(link => link.Seam.Curve).Concat(Tips.Select(tip => tip.Curve)).Distinct();

    public IEnumerable<Polynomial> Surfaces => Pieces.Select(piece => piece.Surface).Distinct();

    public IEnumerable<Piece> Pieces => Links.SelectMany(link => link.Seam.Hems).Select(hem => hem.Piece).Concat(Tips.Select(tip => tip.Piece));
}

/// <summary>A stretch of a crease between two joints.</summary>
internal sealed record Link(Seam Seam, Joint Low, Joint High)
{
    /// <summary>The distance between its ends.</summary>
    public Ball Length => Balls.Length(Balls.Subtract(High.Point, Low.Point));

    public Joint Other(Joint end) => end == Low ? High : Low;
}

/// <summary>The links of one edge, in order from its first joint.</summary>
internal sealed record Chain(Joint Start, Joint End, IReadOnlyList<Link> Links);

/// <summary>Joins a quilt's creases into edges, and finds the vertices.</summary>
internal sealed class Skeleton
{
    private readonly Quilt quilt;
    private readonly Job job;
    private readonly Dictionary<int, List<Joint>> joints = [];

    public Skeleton(Quilt quilt, Job job)
    {
        (this.quilt, this.job) = (quilt, job);
        MarkTips();
        List<Link> whole = [.. quilt.Creases.Select(seam => new Link(seam, JointAt(seam, seam.Bottom, 1), JointAt(seam, seam.Top, -1)))];
        List<Link> links = [.. whole.SelectMany(Split)];
        foreach (var link in links)
        {
            link.Low.Links.Add(link);
            link.High.Links.Add(link);
        }

        Vertices = [.. joints.Values.SelectMany(level => level).Where(IsVertex)];
        Chains = Walk(links);
    }

    public IReadOnlyList<Joint> Vertices { get; }

    public IReadOnlyList<Chain> Chains { get; }

    private Levels Levels => quilt.Levels;

    private Joint JointAt(Seam seam, int level, int from) => JointAt(level, seam.Point(Levels[level], from));

    private Joint JointAt(int level, Ball[] point)
    {
        job.ThrowIfCancelled();
        joints.TryAdd(level, []);
        if (joints[level].Find(joint => Balls.Coincide(joint.Point, point)) is not { } found)
        {
            joints[level].Add(found = new Joint(level, point));
        }

        return found;
    }

    /// <summary>A singular point of a surface is one of its silhouette too, so the patches round it end at its height.</summary>
    private void MarkTips()
    {
        var rims = quilt.Pieces.SelectMany(piece => (IEnumerable<(Piece Piece, int Level, int From)>)[(piece, piece.Bottom, 1), (piece, piece.Top, -1)]);
        foreach (var meeting in rims.GroupBy(rim => (rim.Level, rim.Piece.Surface)))
        {
            job.ThrowIfCancelled();
            var (level, surface) = meeting.Key;
            var slice = Levels[level];
            foreach (var (curve, point) in SingularPoints(meeting.First().Piece, slice).Where(found => !IsOnSingularSeam(surface, level, found.Point)))
            {
                foreach (var (piece, _, from) in meeting)
                {
                    var x = point[Axis.X];
                    if ((x - slice.X(piece.Patch.Left, from)).Sign >= 0 && (slice.X(piece.Patch.Right, from) - x).Sign >= 0
                        && Balls.Coincide(slice.Point(piece.Patch, x, from), point))
                    {
                        JointAt(level, point).Tips.Add((piece, curve));
                    }
                }
            }
        }
    }

    private static IEnumerable<(Polynomial Curve, Ball[] Point)> SingularPoints(Piece piece, Slice slice) =>
        from silhouette in piece.Patch.Face.Silhouettes
        from x in slice.Roots(silhouette.Polynomial)
        where x.Order * silhouette.DiscriminantPower > 1 || piece.Patch.Face.Silhouettes.Count() > 1
        from y in slice.Roots(piece.Surface, x.Value)
        let point = (Ball[])[x.Value, y.Value, slice.Z]
        where y.Order > 1 && Balls.IsZero(Balls.Gradient(piece.Surface, point))
        select (silhouette.Polynomial, point);

    private bool IsOnSingularSeam(Polynomial surface, int level, Ball[] point) => quilt.SingularSeams.Exists(seam =>
        seam.Bottom <= level && level <= seam.Top && seam.Surfaces.Contains(surface)
        && Balls.Coincide(seam.Point(Levels[level], level == seam.Top ? -1 : 1), point));

    /// <summary>Cuts a link where it passes a joint, as when a corner of one body rests on an edge of another.</summary>
    private IEnumerable<Link> Split(Link link)
    {
        job.ThrowIfCancelled();
        var (seam, low) = (link.Seam, link.Low);
        var passed = Enumerable.Range(seam.Bottom + 1, seam.Top - seam.Bottom - 1).SelectMany(level => joints.GetValueOrDefault(level, []));
        foreach (var joint in passed.Where(joint => seam.Curve.Evaluate(joint.Point).Sign == 0 && Balls.Coincide(seam.Point(Levels[joint.Level], 1), joint.Point)))
        {
            yield return new Link(seam, low, joint);
            low = joint;
        }

        yield return link with { Low = low };
    }

    private bool IsVertex(Joint joint)
    {
        if (joint.Tips.Count > 0 || joint.Links is not [var first, var second]
            || !first.Seam.Curve.Equals(second.Seam.Curve) || !first.Seam.Surfaces.ToHashSet().SetEquals(second.Seam.Surfaces))
        {
            return true;
        }

        Ball[] Along(Link link) => link.Seam.Point(Levels[joint.Level].Beside(link.Low == joint ? 1 : -1, reading: 1), 0);
        return Balls.IsZero(Balls.Gradient(first.Seam.Curve, joint.Point)) && !Angles.IsStraight(Along(first), joint.Point, Along(second));
    }

    private List<Chain> Walk(List<Link> links)
    {
        var (vertices, taken, chains) = (Vertices.ToHashSet(), new HashSet<Link>(), new List<Chain>());
        var starts = Vertices.SelectMany(vertex => vertex.Links.Select(link => (vertex, link))).Concat(links.Select(link => (link.Low, link)));
        foreach (var (start, first) in starts.Where(start => !taken.Contains(start.Item2)))
        {
            List<Link> chain = [first];
            var end = first.Other(start);
            for (; end != start && !vertices.Contains(end); end = chain[^1].Other(end))
            {
                chain.Add(end.Links.Single(link => link != chain[^1]));
            }

            taken.UnionWith(chain);
            chains.Add(new Chain(start, end, chain));
        }

        return chains;
    }
}
