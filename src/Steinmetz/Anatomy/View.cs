using Steinmetz.Algebra;
using Steinmetz.Flint;
using Steinmetz.Geometry;
using Steinmetz.Sweeping;
using Steinmetz.Work;

namespace Steinmetz.Anatomy;

/// <summary>
/// Coordinates turned so that no face is parallel to y and no edge is level. The sweep's patches then cover the whole
/// boundary and their sides cover all edges. The map to the user's coordinates is an orthogonal one times an integer.
/// </summary>
internal sealed class View
{
    private readonly long[][] rows;

    private View(long[][] rows) => this.rows = rows;

    /// <summary>From quaternions, small ones first, leaving out those that simple directions would make special.</summary>
    public static IEnumerable<View> All =>
        from a in Enumerable.Range(4, 60)
        from b in Enumerable.Range(1, a - 1)
        from c in Enumerable.Range(1, b - 1)
        from d in Enumerable.Range(0, c)
        let view = FromQuaternion(a, b, c, d)
        where view.IsSkew(Axis.Y) && view.IsSkew(Axis.Z)
        select view;

    /// <summary>Whether the axes are the user's own. A shadow is then true to its edge only if the edge lies on a plane face.</summary>
    public bool IsUpright => rows[0].Sum(Math.Abs) == 1;

    private Polynomial[][] Matrix => [.. rows.Select(row => row.Select(entry => (Polynomial)entry).ToArray())];

    /// <summary>The user's axes in each order. They keep a surface of high degree sparse, which turning it does not.</summary>
    public static IEnumerable<View> Upright(Region region) =>
        AxisChoice.Ranked(region).Select(axes => new View([.. Enumerable.Range(0, 3).Select(user => axes.Select(axis => axis == user ? 1L : 0).ToArray())]));

    /// <exception cref="UnclearViewException">A face or a surface's own crease lies in a special direction.</exception>
    /// <exception cref="UnboundedRegionException">The region is unbounded.</exception>
    public Sweep Sweep(Region region, Job job)
    {
        var turned = region.Preimage(ToUser(Linear.Position));
        UnclearViewException.Unless(turned.Surfaces.All(IsInGeneralPosition), "each surface is in general position");
        try
        {
            return ContactCurves.Cut(Sweeping.Sweep.Along(turned, [Axis.X, Axis.Y, Axis.Z], job), job);
        }
        catch (UnboundedRegionException unbounded)
        {
            double[] direction = [.. rows.Select(row => row.Zip(unbounded.Direction, (entry, step) => entry * step).Sum())];
            throw new UnboundedRegionException([.. direction.Select(step => Math.Round(step / direction.Max(Math.Abs), 2) + 0.0)]);
        }
    }

    public Polynomial[] ToUser(Polynomial[] point) => Linear.Apply(Matrix, point);

    public Ball[] ToUser(Ball[] point) => Balls.Apply([.. rows.Select(row => row.Select(entry => (Ball)entry).ToArray())], point);

    /// <summary>The monic polynomial of the same surface in the user's coordinates.</summary>
    public Polynomial SurfaceToUser(Polynomial surface)
    {
        var inverse = Linear.Scale(new Rational(1, rows[0].Sum(entry => entry * entry)), Linear.Apply(Linear.Transpose(Matrix), Linear.Position));
        return Exact.Tidy(surface.Compose(inverse).Monic());
    }

    private static View FromQuaternion(long a, long b, long c, long d) => new(
    [
        [(a * a) + (b * b) - (c * c) - (d * d), 2 * ((b * c) - (a * d)), 2 * ((b * d) + (a * c))],
        [2 * ((b * c) + (a * d)), (a * a) - (b * b) + (c * c) - (d * d), 2 * ((c * d) - (a * b))],
        [2 * ((b * d) - (a * c)), 2 * ((c * d) + (a * b)), (a * a) - (b * b) - (c * c) + (d * d)],
    ]);

    // A level crease would show as a factor of the discriminant that has no x, and so would divide it on any two lines x = constant.
    private static bool IsInGeneralPosition(Polynomial surface) =>
        surface.Degree(Axis.Y) == surface.TotalDegree
        && (surface.TotalDegree < 2 || Division.Gcd(DiscriminantAt(surface, 101), DiscriminantAt(surface, -37), Axis.Z).IsConstant);

    private static Polynomial DiscriminantAt(Polynomial surface, int x) =>
        Elimination.Discriminant(surface.At(Axis.X, x), Axis.Y) is { IsZero: false } discriminant ? discriminant : Polynomial.One;

    private bool IsSkew(int axis)
    {
        var small = Enumerable.Range(-3, 7);
        return (from x in small from y in small from z in small select (x * rows[0][axis]) + (y * rows[1][axis]) + (z * rows[2][axis])).Count(dot => dot == 0) == 1;
    }
}
