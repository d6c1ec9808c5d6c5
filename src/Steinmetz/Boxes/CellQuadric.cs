namespace Steinmetz.Boxes;

/// <summary>The range of a polynomial of degree 2 or less on a cell. It is exact, but for rounding, if no term has two variables.</summary>
internal sealed class CellQuadric
{
    private double constant;
    private Triple linear;
    private Triple square;

    /// <summary>Indexed by the axis that the term lacks.</summary>
    private Triple mixed;

    public bool HasMixedTerms { get; private set; }

    public void Add(double coefficient, int x, int y, int z)
    {
        if (x + y + z == 0)
        {
            constant = coefficient;
        }
        else if (x + y + z == 1)
        {
            linear[y + (2 * z)] = coefficient;
        }
        else if (x == 2 || y == 2 || z == 2)
        {
            square[(y / 2) + z] = coefficient;
        }
        else
        {
            (mixed[x == 0 ? 0 : y == 0 ? 1 : 2], HasMixedTerms) = (coefficient, true);
        }
    }

    /// <summary>The bounds, and the sum of the terms' largest sizes, which their rounding error is relative to.</summary>
    public (double Low, double High, double Size) On(in Cell cell)
    {
        var (low, high, size) = (constant, constant, Math.Abs(constant));
        for (int axis = 0, next = 1, last = 2; axis < 3; (axis, next, last) = (axis + 1, last, axis))
        {
            var (centre, radius, bend) = (cell.Centre[axis], cell.Radius[axis], square[axis]);
            var value = (((bend * centre) + linear[axis]) * centre) + (mixed[last] * centre * cell.Centre[next]);
            var slope = Math.Abs(linear[axis] + (2 * bend * centre) + (mixed[last] * cell.Centre[next]) + (mixed[next] * cell.Centre[last]));
            var twist = Math.Abs(mixed[last]) * radius * cell.Radius[next];

            // The parabola slope · t + bend · t² is farthest along its bend at an end, and farthest against it at its vertex or the other end.
            var along = (slope + (Math.Abs(bend) * radius)) * radius;
            var against = slope < 2 * Math.Abs(bend) * radius ? slope * (slope / (4 * Math.Abs(bend))) : (slope - (Math.Abs(bend) * radius)) * radius;
            low += value - twist - (bend > 0 ? against : along);
            high += value + twist + (bend > 0 ? along : against);
            var reach = Math.Abs(centre) + radius;
            size += ((Math.Abs(bend) * reach) + Math.Abs(linear[axis]) + (Math.Abs(mixed[last]) * (Math.Abs(cell.Centre[next]) + cell.Radius[next]))) * reach;
        }

        return (low, high, size);
    }
}
