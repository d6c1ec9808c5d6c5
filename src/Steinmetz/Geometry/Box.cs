using Steinmetz.Flint;

namespace Steinmetz.Geometry;

/// <summary>A closed box with sides along the axes, indexed by <see cref="Algebra.Axis"/>.</summary>
internal sealed record Box(Rational[] Low, Rational[] High)
{
    public Rational Centre(int axis) => (Low[axis] + High[axis]).Scale(-1);

    public Rational Width(int axis) => High[axis] - Low[axis];

    /// <summary>The box in coordinates whose k-th is this one's <c>axes[k]</c>.</summary>
    public Box Permute(int[] axes) => new([.. axes.Select(axis => Low[axis])], [.. axes.Select(axis => High[axis])]);
}
