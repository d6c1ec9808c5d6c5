using Steinmetz.Algebra;
using Steinmetz.Flint;
using Steinmetz.Geometry;
using Steinmetz.Sweeping;
using Steinmetz.Work;

namespace Steinmetz.Meshing.Tiling;

/// <summary>
/// Coordinates in which every surface has a constant leading coefficient in y. Then no surface holds a line along y, the
/// patches of a sweep cover the whole boundary, and each extends continuously to its rim. The user's axes
/// <c>Axes[0]</c>, <c>Axes[1]</c> and <c>Axes[2]</c> are x + SlopeX · y, y and z + SlopeZ · y.
/// </summary>
internal sealed record View(int[] Axes, int SlopeX, int SlopeZ)
{
    /// <summary>1 if the view keeps right-handed frames so, otherwise −1.</summary>
    public int Handedness => (Axes[0] + 1) % 3 == Axes[1] ? 1 : -1;

    /// <summary>The view with the gentlest shear, since each slope makes the algebra dearer.</summary>
    public static View Choose(Region region, Job job)
    {
        int[][] orders = [.. AxisChoice.Ranked(region)];
        for (var steepness = 0; ; steepness++)
        {
            var views = from slopeX in Enumerable.Range(-steepness, (2 * steepness) + 1).Reverse()
                        from slopeZ in ((int[])[steepness - Math.Abs(slopeX), Math.Abs(slopeX) - steepness]).Distinct()
                        from axes in orders
                        select new View(axes, slopeX, slopeZ);
            foreach (var view in views)
            {
                job.ThrowIfCancelled();
                if (region.Surfaces.All(surface => view.Apply(surface) is var seen && seen.Degree(Axis.Y) > 0 && seen.LeadingCoefficient(Axis.Y).IsConstant))
                {
                    return view;
                }
            }
        }
    }

    public Polynomial Apply(Polynomial surface) =>
        surface.Compose(InUserOrder(Polynomial.X + (SlopeX * Polynomial.Y), Polynomial.Y, Polynomial.Z + (SlopeZ * Polynomial.Y)));

    /// <summary>A box in the view's coordinates that holds one in the user's.</summary>
    public Box Apply(Box user)
    {
        var box = user.Permute(Axes);
        Rational End(int axis, int side)
        {
            var slope = axis == Axis.X ? SlopeX : axis == Axis.Z ? SlopeZ : 0;
            return box.Centre(axis) - (slope * box.Centre(Axis.Y)) + (side * (box.Width(axis) + (Math.Abs(slope) * box.Width(Axis.Y))).Scale(-1));
        }

        return new Box([End(0, -1), End(1, -1), End(2, -1)], [End(0, 1), End(1, 1), End(2, 1)]);
    }

    public Ball[] ToUser(Place place) =>
        InUserOrder(SlopeX == 0 ? place.X : place.X + (SlopeX * place.Y), place.Y, SlopeZ == 0 ? place.Z : place.Z + (SlopeZ * place.Y));

    private T[] InUserOrder<T>(T x, T y, T z)
    {
        var user = new T[3];
        (user[Axes[0]], user[Axes[1]], user[Axes[2]]) = (x, y, z);
        return user;
    }
}
