using Steinmetz.Algebra;
using Steinmetz.Flint;
using Steinmetz.Geometry;

namespace Steinmetz.Tests.Language;

/// <summary>Tests points against a solid's formula, with no sweep and no quadrature.</summary>
internal static class Points
{
    /// <summary>A region does not say whether it holds its boundary, so the answer must not depend on that.</summary>
    public static bool Contains(Solid solid, Rational x, Rational y, Rational z)
    {
        var surfaces = solid.Region.Surfaces;
        var verdict = solid.Region.Formula.Given(surface => surfaces[surface].At(Axis.X, x).At(Axis.Y, y).At(Axis.Z, z).Sign);
        Assert.True(verdict == Formula.True || verdict == Formula.False, $"({x}, {y}, {z}) lies on a surface that decides.");
        return verdict == Formula.True;
    }

    /// <summary>A point near the origin. Its coordinates have different prime denominators, which keeps it off simple surfaces.</summary>
    public static Rational[] Generic(Random random) =>
        [.. new[] { 1009, 1013, 1019 }.Select(prime => random.Next(-3, 3) + new Rational(random.Next(1, prime), prime))];
}
