using Steinmetz.Algebra;
using Steinmetz.Flint;

namespace Steinmetz.Geometry;

/// <summary>Moves a region so that its surfaces of highest degree are even in as many coordinates as can be, which makes all later work cheaper.</summary>
internal static class Centring
{
    /// <summary>A translate of the region. Only quantities that do not depend on position may be taken from it.</summary>
    public static Region Centre(Region region)
    {
        if (region.Surfaces.MaxBy(surface => surface.TotalDegree) is not { TotalDegree: > 2 } highest)
        {
            return region;
        }

        Rational[] centre = [.. Enumerable.Range(0, 3).Select(axis => MirrorOf(highest, axis) ?? Rational.Zero)];
        return centre.All(coordinate => coordinate.IsZero)
            ? region
            : region.Preimage([.. centre.Select((coordinate, axis) => Polynomial.Variable(axis) + coordinate)]);
    }

    /// <summary>The rational level of the polynomial's plane of symmetry across an axis. It can only be the mean of the roots.</summary>
    private static Rational? MirrorOf(Polynomial p, int axis)
    {
        var degree = p.Degree(axis);
        if (degree < 2 || p.Stride(axis) % 2 == 0 || p.Coefficient(axis, degree - 1) is not { IsZero: false } next)
        {
            return null;
        }

        return (-next.LeadingConstant / (degree * p.LeadingCoefficient(axis).LeadingConstant)).AsRational() is { } mean
            && p.Substitute(axis, Polynomial.Variable(axis) + mean).Stride(axis) % 2 == 0
            ? mean
            : null;
    }
}
