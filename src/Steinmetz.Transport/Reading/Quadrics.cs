using Steinmetz.Flint;
using Steinmetz.Transport.Shapes;

namespace Steinmetz.Transport.Reading;

/// <summary>The shapes that both codes have, each negative inside.</summary>
internal static class Quadrics
{
    public static Quadric Sphere(Vector centre, Rational radius) => SquaredDistance(centre) - (radius * radius);

    public static Quadric SquaredDistance(Vector centre) => Quadric.Squares(centre, new Vector(1, 1, 1));

    /// <summary>The cylinder along an axis, through the point that has the other two coordinates, in their order.</summary>
    public static Quadric Cylinder(int axis, Rational first, Rational second, Rational radius)
    {
        var centre = axis switch { 0 => new Vector(0, first, second), 1 => new Vector(first, 0, second), _ => new Vector(first, second, 0) };
        return Cone(axis, centre, 0) - (radius * radius);
    }

    /// <summary>Both nappes.</summary>
    public static Quadric Cone(int axis, Vector apex, Rational squaredTangent) => Quadric.Squares(apex, Vector.Of(k => k == axis ? -squaredTangent : 1));
}
