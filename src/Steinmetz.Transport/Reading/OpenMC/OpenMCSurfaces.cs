using Steinmetz.Flint;
using Steinmetz.Geometry;
using Steinmetz.Transport.Shapes;

namespace Steinmetz.Transport.Reading.OpenMC;

internal static class OpenMCSurfaces
{
    public static Formula NegativeSide(Item surface, SurfaceTable table)
    {
        var type = surface.Required("type").ToLowerInvariant();
        var (axis, shape) = type is [>= 'x' and <= 'z', '-', ..] ? (type[0] - 'x', type[1..]) : (0, type);
        var count = shape switch
        {
            "-plane" => 1,
            "-cylinder" => 3,
            "plane" or "sphere" or "-cone" => 4,
            "-torus" => 6,
            "quadric" => 10,
            _ => 0,
        };
        var c = count > 0 && type[0] != '-' ? surface.Decimals("coeffs", count) : throw surface.Error($"the type {Numbers.Quote(type)} is not supported");
        if (shape == "-torus")
        {
            return c[4].IsZero || c[5].IsZero ? throw surface.Error($"a torus's semi-axes cannot be zero") : table.Torus(Vector.At(c, 0), axis, c[3], c[4], c[5]);
        }

        var quadric = QuadricOf(shape, axis, c);
        return quadric.Leading is null ? throw surface.Error($"the coefficients of x, y and z are all zero") : table.Negative(quadric);
    }

    private static Quadric QuadricOf(string shape, int axis, Rational[] c) => shape switch
    {
        "-plane" => Quadric.Coordinate(axis, c[0]),
        "-cylinder" => Quadrics.Cylinder(axis, c[0], c[1], c[2]),
        "-cone" => Quadrics.Cone(axis, Vector.At(c, 0), c[3]),
        "plane" => Quadric.Plane(Vector.At(c, 0), c[3]),
        "sphere" => Quadrics.Sphere(Vector.At(c, 0), c[3]),
        _ => new Quadric(c),
    };
}
