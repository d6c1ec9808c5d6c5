using Steinmetz.Algebra;
using Steinmetz.Flint;
using Steinmetz.Geometry;

namespace Steinmetz.Boxes;

/// <summary>A region seen from one box, which is moved and scaled exactly onto [−1, 1]³ before any floating point.</summary>
internal sealed class Frame(Region region, Box box)
{
    private readonly RangePolynomial?[] surfaces = new RangePolynomial?[region.Surfaces.Count];
    private readonly Polynomial[] toWorld = box.FromUnitCube();
    private readonly Rational[] centre = [.. Enumerable.Range(0, 3).Select(box.Centre)];
    private readonly Rational[] reach = [.. Enumerable.Range(0, 3).Select(axis => box.Width(axis).Scale(-1))];
    private readonly (Ball Centre, Ball Inverse)[] toLocal = [.. Enumerable.Range(0, 3).Select(axis => LocalScale(box, axis))];

    /// <summary>The same where doubles are good enough: the box is of ordinary size, and not far away for that size.</summary>
    private readonly (Interval Centre, Interval Inverse)?[] inDoubles = [.. Enumerable.Range(0, 3).Select(axis => OrdinaryScale(LocalScale(box, axis)))];

    public Region Region => region;

    /// <summary>What is left of a formula on a cell. It holds on a neighbourhood of the cell, since the signs used are strict.</summary>
    public Formula Restrict(Formula formula, Cell cell) => formula.Given(number => Surface(number).Sign(cell));

    public Rational ToWorld(int axis, double local) => centre[axis] + (reach[axis] * Rational.FromDouble(local));

    /// <summary>An interval of local coordinates that holds the ball.</summary>
    public (double Low, double High) ToLocal(int axis, Ball world)
    {
        if (inDoubles[axis] is not null && Interval.From(world) is var rounded && double.IsFinite(rounded.Middle + rounded.Radius))
        {
            return ToLocal(axis, rounded);
        }

        var local = (world - toLocal[axis].Centre) * toLocal[axis].Inverse;
        var middle = local.ToDouble();
        var radius = double.Exp2(local.Log2Radius + 1) + Math.ScaleB(Math.Abs(middle), -50) + 1e-300;
        return double.IsFinite(middle + radius) ? (middle - radius, middle + radius) : (double.NegativeInfinity, double.PositiveInfinity);
    }

    public (double Low, double High) ToLocal(int axis, Interval world)
    {
        if (inDoubles[axis] is not var (offset, inverse))
        {
            return ToLocal(axis, world.ToBall(64));
        }

        var local = (world - offset) * inverse;
        return double.IsFinite(local.Middle + local.Radius) ? (local.Low, local.High) : (double.NegativeInfinity, double.PositiveInfinity);
    }

    private RangePolynomial Surface(int number) => surfaces[number] ??= new RangePolynomial(Monomial.Of(region.Surfaces[number].Compose(toWorld)));

    private static (Interval, Interval)? OrdinaryScale((Ball Centre, Ball Inverse) scale) =>
        Math.Abs(scale.Inverse.Log2Size) < 200 && scale.Centre.Log2Size + scale.Inverse.Log2Size < 10 ? (Interval.From(scale.Centre), Interval.From(scale.Inverse)) : null;

    private static (Ball Centre, Ball Inverse) LocalScale(Box box, int axis)
    {
        var inverse = Ball.From(2 / box.Width(axis), 96);
        var log2Offset = Ball.From(box.Centre(axis), 64).Log2Size + inverse.Log2Size;
        return (Ball.From(box.Centre(axis), 96 + (int)Math.Max(0, log2Offset)), inverse);
    }
}
