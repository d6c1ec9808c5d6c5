using Steinmetz.Flint;
using Steinmetz.Geometry;
using Steinmetz.Transport.Shapes;

namespace Steinmetz.Transport.Reduction;

/// <summary>Settles planes against spheres and circular cylinders exactly. Pins often touch their elements' sides, where intervals cannot decide.</summary>
internal static class Tangency
{
    /// <summary>Drops each plane that does not cut the inside of a round surface that the region lies in.</summary>
    public static Formula DropPlanes(SurfaceTable table, Formula formula) =>
        formula.Conjuncts().OfType<Formula.Literal>().Where(side => side.Sign < 0 && table[side.Surface].IsRound)
            .Aggregate(formula, (rest, side) => rest.Given(number => SignInside(table[side.Surface], table[number])));

    private static int SignInside(Surface round, Surface plane)
    {
        if (!plane.Quadric.IsLinear || (plane.Axes & ~round.Axes) != 0)
        {
            return 0;
        }

        var centre = new Rational(-1, 2) * round.Quadric.Gradient;
        var (value, squaredRadius) = (plane.Quadric.At(centre), centre.SquaredLength - round.Quadric.Constant);
        return value * value >= squaredRadius * plane.Quadric.Gradient.SquaredLength ? value.Sign : 0;
    }
}
