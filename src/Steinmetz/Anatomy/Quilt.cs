using Steinmetz.Algebra;
using Steinmetz.Flint;
using Steinmetz.Sweeping;
using Steinmetz.Work;

namespace Steinmetz.Anatomy;

/// <summary>A patch, with the levels that it spans, its surface's real component and a point inside it.</summary>
internal sealed record Piece(int Number, Patch Patch, int Bottom, int Top, Polynomial Surface, Ball[] Point);

/// <summary>The left or right side of a piece.</summary>
internal sealed record Hem(Piece Piece, bool IsLeft)
{
    public Branch Branch => IsLeft ? Piece.Patch.Left : Piece.Patch.Right;

    public Ball[] Point(Slice slice, int from) => slice.Point(Piece.Patch, slice.X(Branch, from), from);
}

/// <summary>An arc in space between two levels, with all the hems that run along it.</summary>
internal sealed record Seam(int Bottom, int Top, IReadOnlyList<Hem> Hems)
{
    /// <summary>Its shadow in (x, z).</summary>
    public Polynomial Curve => Hems[0].Branch.Polynomial;

    public IEnumerable<Polynomial> Surfaces => Hems.Select(hem => hem.Piece.Surface).Distinct();

    public Ball[] Point(Slice slice, int from) => Hems[0].Point(slice, from);
}

/// <summary>Sews the patches of a sweep in general position back together, into faces and the seams at which faces end.</summary>
internal sealed class Quilt
{
    private readonly Partition faces;
    private readonly Job job;

    public Quilt(Sweep sweep, Levels levels, Job job)
    {
        (Levels, this.job, faces) = (levels, job, new Partition(sweep.Patches.Count));
        var components = new Components(sweep.Field);
        Pieces = [.. sweep.Patches.Select((patch, number) => Cut(number, patch, components))];
        SewLevels();
        foreach (var seam in FindSeams())
        {
            Sew(seam);
        }
    }

    public Levels Levels { get; }

    public IReadOnlyList<Piece> Pieces { get; }

    /// <summary>The seams that are parts of edges.</summary>
    public List<Seam> Creases { get; } = [];

    /// <summary>The seams along which a surface's gradient vanishes, whether or not they are creases.</summary>
    public List<Seam> SingularSeams { get; } = [];

    /// <summary>A number that the pieces of one face share.</summary>
    public int FaceOf(Piece piece) => faces.Find(piece.Number);

    private Piece Cut(int number, Patch patch, Components components)
    {
        job.ThrowIfCancelled();
        var bits = Levels[0].Z.Bits;
        Ball[] point = [Ball.From(patch.SampleX, bits), 0, Ball.From(patch.SampleZ, bits)];
        point[Axis.Y] = RealRoots.Find(Balls.Restrict(patch.Face.Surface, Axis.Y, point, bits))?[patch.Sheet.Index]
            ?? throw new UnclearViewException("a patch's sample can be read");
        return new Piece(number, patch, Levels.Of(patch.Bottom), Levels.Of(patch.Top), components.Of(patch, point), point);
    }

    /// <summary>No edge is level, so wherever a patch ends in more than a point, patches of the same sheet carry on.</summary>
    private void SewLevels()
    {
        var rims = Pieces.SelectMany(piece => (IEnumerable<(Piece Piece, int Level, int From)>)[(piece, piece.Bottom, 1), (piece, piece.Top, -1)]);
        foreach (var meeting in rims.GroupBy(rim => (rim.Level, rim.Piece.Patch.Sheet)))
        {
            job.ThrowIfCancelled();
            var slice = Levels[meeting.Key.Level];
            var spans = meeting.Select(rim => (rim.Piece, rim.From, Left: slice.X(rim.Piece.Patch.Left, rim.From), Right: slice.X(rim.Piece.Patch.Right, rim.From))).ToList();
            foreach (var span in spans)
            {
                var uncovered = span.Right - span.Left;
                foreach (var other in spans.Where(other => other.From != span.From && other.Piece.Patch.Outward == span.Piece.Patch.Outward))
                {
                    var overlap = (span.Right.CompareMidpoint(other.Right) < 0 ? span : other).Right - (span.Left.CompareMidpoint(other.Left) > 0 ? span : other).Left;
                    if (overlap.Sign > 0)
                    {
                        faces.Join(span.Piece.Number, other.Piece.Number);
                        uncovered -= overlap;
                    }
                }

                UnclearViewException.Unless(uncovered.Sign == 0, "no edge is level");
            }
        }
    }

    private IEnumerable<Seam> FindSeams()
    {
        foreach (var hems in Pieces.SelectMany(piece => (Hem[])[new(piece, true), new(piece, false)]).GroupBy(hem => hem.Branch))
        {
            int[] stops = [.. hems.SelectMany(hem => (int[])[hem.Piece.Bottom, hem.Piece.Top]).Distinct().Order()];
            foreach (var (bottom, top) in stops.Zip(stops.Skip(1)))
            {
                job.ThrowIfCancelled();
                var present = hems.Where(hem => hem.Piece.Bottom <= bottom && top <= hem.Piece.Top).Select(hem => (Hem: hem, Point: hem.Point(Levels.Above(bottom), 0))).ToList();
                foreach (var together in present.GroupBy(found => present.FindIndex(first => Balls.Coincide(first.Point, found.Point)), found => found.Hem))
                {
                    yield return new Seam(bottom, top, [.. together]);
                }
            }
        }
    }

    private void Sew(Seam seam)
    {
        UnclearViewException.Unless(seam.Hems.Count % 2 == 0, "the boundary is closed");
        var slice = Levels.Above(seam.Bottom);
        var point = seam.Point(slice, 0);
        var isSingular = seam.Surfaces.Any(surface => Balls.IsZero(Balls.Gradient(surface, point)));
        if (isSingular)
        {
            SingularSeams.Add(seam);
        }

        if (seam.Hems is [var first, var second] && seam.Surfaces.Count() == 1
            && (!isSingular || Angles.IsStraight(Inwards(first, slice, point), point, Inwards(second, slice, point))))
        {
            faces.Join(first.Piece.Number, second.Piece.Number);
        }
        else
        {
            Creases.Add(seam);
        }
    }

    private static Ball[] Inwards(Hem hem, Slice slice, Ball[] point) => slice.Inside(hem.Piece.Patch, point[Axis.X], reading: 1);
}
