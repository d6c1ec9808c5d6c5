namespace Steinmetz.Transport.Shapes;

/// <summary>
/// A quadric in intervals. Without mixed terms it is a constant plus one term for each axis, either a(x − c)² or gx, so its
/// range on a box is tight even if the box is infinite, and each coordinate can be solved for.
/// </summary>
internal sealed class QuadricRange
{
    private readonly Interval[] coefficients;
    private readonly Interval[] centre = new Interval[3];
    private readonly Interval constant;
    private readonly bool isSeparable;

    public QuadricRange(Quadric quadric)
    {
        coefficients = new Interval[Quadric.Last + 1];
        for (var index = 0; index <= Quadric.Last; index++)
        {
            coefficients[index] = Interval.Of(quadric[index]);
        }

        isSeparable = quadric.IsSeparable;
        constant = coefficients[Quadric.Last];
        for (var axis = 0; axis < 3; axis++)
        {
            if (!IsZero(axis))
            {
                centre[axis] = -0.5 * coefficients[Quadric.Linear + axis] / coefficients[axis];
                constant -= coefficients[axis] * centre[axis].Squared();
            }
        }
    }

    public Interval On(in Bounds box) => isSeparable ? constant + Term(0, box.X) + Term(1, box.Y) + Term(2, box.Z) : AroundMiddle(box);

    /// <summary>A part of the box that holds all its points at which the quadric has the sign.</summary>
    public Bounds Narrow(Bounds box, int sign)
    {
        if (!isSeparable)
        {
            return box;
        }

        Span<Interval> terms = [Term(0, box.X), Term(1, box.Y), Term(2, box.Z)];
        for (var axis = 0; axis < 3; axis++)
        {
            if (!IsZero(axis) || !IsZero(Quadric.Linear + axis))
            {
                var others = constant + terms[(axis + 1) % 3] + terms[(axis + 2) % 3];
                var allowed = sign < 0 ? new Interval(double.NegativeInfinity, -others.Low) : new Interval(-others.High, double.PositiveInfinity);
                box = box.With(axis, Solve(axis, box[axis], allowed));
            }
        }

        return box;
    }

    /// <summary>Whether two spheres, or two parallel circular cylinders, are shown to have no inner point in common.</summary>
    public bool IsApartFrom(QuadricRange other)
    {
        Interval distance = 0;
        for (var axis = 0; axis < 3; axis++)
        {
            if (IsZero(axis) != other.IsZero(axis))
            {
                return false;
            }

            distance += (centre[axis] - other.centre[axis]).Squared();
        }

        return (distance.Sqrt() - (-constant).Sqrt() - (-other.constant).Sqrt()).Sign > 0;
    }

    private bool IsZero(int index) => coefficients[index] is { Low: 0, High: 0 };

    private Interval Term(int axis, Interval x) =>
        !IsZero(axis) ? coefficients[axis] * (x - centre[axis]).Squared() : IsZero(Quadric.Linear + axis) ? 0 : coefficients[Quadric.Linear + axis] * x;

    private Interval Solve(int axis, Interval x, Interval term)
    {
        if (IsZero(axis))
        {
            return x.Meet(term / coefficients[Quadric.Linear + axis]);
        }

        var reach = (term / coefficients[axis]).Sqrt();
        var (left, right) = (x.Meet(centre[axis] - reach), x.Meet(centre[axis] + reach));
        return left.IsEmpty ? right : right.IsEmpty ? left : left.Hull(right);
    }

    /// <summary>The value and the gradient at the middle, and the quadratic part on the offsets from it.</summary>
    private Interval AroundMiddle(in Bounds box)
    {
        var (c, middle) = (coefficients, box.Centre());
        var sum = c[Quadric.Last];
        for (var axis = 0; axis < 3; axis++)
        {
            var (next, previous) = ((axis + 1) % 3, (axis + 2) % 3);
            var offset = box[axis] - middle[axis];
            var half = (c[axis] * middle[axis]) + (c[Quadric.Mixed + axis] * middle[next]) + c[Quadric.Linear + axis];
            sum += half * middle[axis];
            if (!(IsZero(axis) && IsZero(Quadric.Mixed + axis) && IsZero(Quadric.Mixed + previous) && IsZero(Quadric.Linear + axis)))
            {
                var slope = half + (c[axis] * middle[axis]) + (c[Quadric.Mixed + previous] * middle[previous]);
                sum += (slope * offset) + (c[axis] * offset.Squared());
                sum += IsZero(Quadric.Mixed + axis) ? 0 : c[Quadric.Mixed + axis] * offset * (box[next] - middle[next]);
            }
        }

        return sum;
    }
}
