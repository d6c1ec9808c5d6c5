using System.Runtime.CompilerServices;

namespace Steinmetz.Boxes;

/// <summary>Three doubles, indexed by axis.</summary>
[InlineArray(3)]
internal struct Triple
{
    private double first;

    public Triple(double x, double y, double z) => (this[0], this[1], this[2]) = (x, y, z);

    public readonly int LargestAxis => this[0] >= this[1] && this[0] >= this[2] ? 0 : this[1] >= this[2] ? 1 : 2;
}

/// <summary>A closed box inside [−1, 1]³. Halving keeps its corners exact in doubles.</summary>
internal struct Cell
{
    public Triple Centre;
    public Triple Radius;

    public static Cell Whole => new() { Radius = new Triple(1, 1, 1) };

    public readonly int LongestAxis => Radius.LargestAxis;

    public readonly double Size => Radius[LongestAxis];

    public readonly double Low(int axis) => Centre[axis] - Radius[axis];

    public readonly double High(int axis) => Centre[axis] + Radius[axis];

    /// <summary>The lower half for side −1, the upper for 1.</summary>
    public readonly Cell Half(int axis, int side)
    {
        var half = this;
        half.Radius[axis] /= 2;
        half.Centre[axis] += side * half.Radius[axis];
        return half;
    }
}
