using Steinmetz.Algebra;
using Steinmetz.Flint;
using Steinmetz.Geometry;

namespace Steinmetz.Quadrature;

/// <summary>What stands over each point of a patch's shadow and is summed there: Numerator / √Radicand on the sheet, in local coordinates.</summary>
/// <param name="Numerator">Scaled to about unit size.</param>
/// <param name="Sign">With <paramref name="Log2Unit"/> and <see cref="Factor"/>, turns the local integral into the patch's share.</param>
/// <param name="Log2Unit">A power of two.</param>
/// <param name="Log2Size">log₂ of its rough size.</param>
/// <param name="Bound">A proven bound on its size.</param>
internal sealed record Column(Polynomial Numerator, int Sign, long Log2Unit, double Log2Size, Ball Bound)
{
    /// <summary>Null for 1.</summary>
    public Polynomial? Radicand { get; private init; }

    /// <summary>0 if it is not known.</summary>
    public int SignAtSample { get; private init; }

    /// <summary>A radicand that is constant, and so is taken out of the integral.</summary>
    private Polynomial? ConstantRadicand { get; init; }

    /// <summary>For a volume: the flux of the field (0, y − level, 0), whose divergence is 1.</summary>
    public static Column OfDepth(LocalPatch patch) =>
        new(Polynomial.Y + patch.Lift, patch.Patch.Outward, patch.Log2Volume, patch.Log2Depth, patch.DepthBound)
        {
            SignAtSample = patch.Patch.SampleY.CompareMidpoint(Ball.From(patch.Level, 64)) switch { > 0 => 1, < 0 => -1, _ => 0 },
        };

    /// <summary>For the integral of a density: the flux of (0, ∫ density dy, 0), with that integral taken from the level.</summary>
    public static Column OfDensity(LocalPatch patch, Polynomial density, Box box)
    {
        var antiderivative = density.Antiderivative(Axis.Y);
        var field = antiderivative - antiderivative.At(Axis.Y, patch.Level);
        var local = patch.ToLocal(field);
        var log2Size = (long)patch.Log2Size(local);
        var bound = field.Evaluate([.. Enumerable.Range(0, 3).Select(axis => Ball.Hull(Ball.From(box.Low[axis], 64), Ball.From(box.High[axis], 64)))]);
        return new Column(local * Rational.One.Scale(-log2Size), patch.Patch.Outward, patch.Log2Shadow + log2Size, 0, Widest(bound).Scale(-log2Size));
    }

    /// <summary>
    /// For a surface area. The squares of the unit normal's components add up to 1, and n_y² dS = |n_y| dx dz, so the area
    /// is the sum over three sweeps of this bounded column, |f_y| / |∇f|.
    /// </summary>
    public static Column OfSlope(LocalPatch patch)
    {
        var (sheet, at) = (patch.Patch.Sheet, patch.Patch);
        var leading = sheet.Polynomial.LeadingCoefficient(Axis.Y).At(Axis.X, at.SampleX).At(Axis.Z, at.SampleZ).Sign;
        var sign = (sheet.Count - sheet.Index) % 2 == 1 ? leading : -leading;
        var radicand = patch.ToLocal(SquaredGradient(sheet.Polynomial));
        var log2Length = (long)(patch.Log2Size(radicand) / 2);
        radicand *= Rational.One.Scale(-2 * log2Length);
        var slope = patch.ToLocal(sheet.Polynomial.Derivative(Axis.Y)) * Rational.One.Scale(-log2Length);
        return radicand.IsConstant
            ? new Column(slope, sign, patch.Log2Shadow, 0, Ball.From(2, 64)) { ConstantRadicand = radicand }
            : new Column(slope, sign, patch.Log2Shadow, 0, Ball.From(1, 64)) { Radicand = radicand };
    }

    /// <summary>|∇f|² on the surface f = 0, as a constant where it is one: on planes, spheres and round cylinders.</summary>
    public static Polynomial SquaredGradient(Polynomial surface)
    {
        var sum = Enumerable.Range(0, 3).Aggregate(Polynomial.Zero, (total, axis) => total + surface.Derivative(axis).Pow(2));
        return sum - (sum.LeadingConstant / surface.LeadingConstant * surface) is { IsConstant: true } constant ? constant : sum;
    }

    public Ball Factor(int bits) => ConstantRadicand is null ? 1 : 1 / ConstantRadicand.ToBall(bits).Sqrt();

    public bool IsEvenIn(int axis) => Numerator.Stride(axis) % 2 == 0 && (Radicand?.Stride(axis) ?? 0) % 2 == 0;

    private static Ball Widest(Ball ball) => ball.Centre().Abs() + ball.Spread();
}
