using Steinmetz.Algebra;
using Steinmetz.Anatomy;
using Steinmetz.Flint;
using Steinmetz.Geometry;
using Steinmetz.Work;

namespace Steinmetz.Tests.Anatomy;

internal static class Specimens
{
    public const string Cube = "abs(x) <= 1, abs(y) <= 1, abs(z) <= 1";
    public const string Bicylinder = "x^2 + y^2 <= 1, y^2 + z^2 <= 1";
    public const string Revenge = "x^2 + y^2 - z^2 <= 1, y^2 + z^2 - x^2 <= 1, z^2 + x^2 - y^2 <= 1";
    public const string Viviani = "x^2 + y^2 + z^2 <= 4, (x - 1)^2 + y^2 <= 1";
    public const string IceCream = "x^2 + y^2 <= z^2, z >= 0, x^2 + y^2 + z^2 <= 1";
    public const string Torus = "(x^2 + y^2 + z^2 + 3)^2 <= 16*(x^2 + y^2)";

    public static Region RegionOf(string text) => Solid.Parse(text).Region;

    public static Boundary BoundaryOf(string text) => Boundary.Of(RegionOf(text), Job.Plain);

    public static Symmetry SymmetryOf(Region region) => Symmetry.Of(region, Boundary.Of(region, Job.Plain), Job.Plain)!;

    /// <summary>The images of x, y and z under a random rational rotation and translation.</summary>
    public static Polynomial[] RigidMotion(int seed)
    {
        var random = new Random(seed);
        Polynomial[] axis = [random.Next(1, 3), random.Next(-2, 3), random.Next(-2, 3)];
        Polynomial[] point = [.. Linear.Position.Select(variable => variable + new Rational(random.Next(-5, 6), 3))];

        // Rodrigues' formula, with the tangent of half the angle as the length of the axis.
        var across = Linear.Cross(axis, point);
        return Linear.Add(point, Linear.Scale(2 / (1 + Linear.Dot(axis, axis)), Linear.Add(across, Linear.Cross(axis, across))));
    }

    public static double ValueAt(Polynomial p, IEnumerable<double> point) => p.Evaluate([.. point.Select(coordinate => Ball.FromDouble(coordinate, 128))]).ToDouble();

    public static double[] ToDoubles(Algebraic[] point) => [.. point.Select(coordinate => coordinate.RealPart(64).ToDouble())];
}
