using Steinmetz.Algebra;
using Steinmetz.Flint;

namespace Steinmetz.Geometry;

/// <summary>A closed box with sides along the axes, indexed by <see cref="Axis"/>.</summary>
internal sealed record Box(Rational[] Low, Rational[] High)
{
    public Rational Centre(int axis) => (Low[axis] + High[axis]).Scale(-1);

    public Rational Width(int axis) => High[axis] - Low[axis];

    /// <summary>The least box that holds both.</summary>
    public Box Hull(Box other) => new([.. Low.Zip(other.Low, (a, b) => a < b ? a : b)], [.. High.Zip(other.High, (a, b) => a > b ? a : b)]);

    /// <summary>The map that sends [−1, 1]³ onto the box.</summary>
    public Polynomial[] FromUnitCube() => [.. Enumerable.Range(0, 3).Select(axis => Centre(axis) + (Width(axis).Scale(-1) * Polynomial.Variable(axis)))];

    /// <summary>The box in coordinates whose k-th is this one's <c>axes[k]</c>.</summary>
    public Box Permute(int[] axes) => new([.. axes.Select(axis => Low[axis])], [.. axes.Select(axis => High[axis])]);
}
