using Steinmetz.Algebra;
using Steinmetz.Lanes;
using Steinmetz.Sweeping;

namespace Steinmetz.Quadrature;

/// <summary>
/// Evaluates a <see cref="Branch"/> whose coefficients are polynomials in one parameter. A polynomial in the g-th power
/// of its variable is solved for that power. Not thread-safe.
/// </summary>
internal sealed class BranchKernel
{
    private readonly int stride;
    private readonly int index;
    private readonly int count;
    private readonly bool isNegative;
    private object?[] finders = new object?[ArbLane.Tier + 1];

    public BranchKernel(Branch branch, int variable)
    {
        stride = branch.Polynomial.Stride(variable);
        Rows = [.. branch.Polynomial.Coefficients(variable).Where((_, power) => power % stride == 0)];
        (index, count) = (branch.Index, branch.Count);
        if (IsEven)
        {
            // The roots pair off as ± the roots of the positive ones.
            count /= 2;
            isNegative = index < count;
            index = isNegative ? count - 1 - index : index - count;
        }
    }

    /// <summary>The coefficients that <see cref="Evaluate"/> takes, from the constant term up.</summary>
    public Polynomial[] Rows { get; }

    private bool IsEven => stride % 2 == 0;

    public BranchKernel Fork()
    {
        var fork = (BranchKernel)MemberwiseClone();
        fork.finders = new object?[finders.Length];
        return fork;
    }

    public T Evaluate<T>(Constant[][] rows, T parameter)
        where T : struct, ILanes<T>
    {
        var power = rows.Length switch
        {
            2 => -Horner.Value(rows[0], parameter) / Horner.Value(rows[1], parameter),
            3 => OfQuadratic(Horner.Value(rows[2], parameter), Horner.Value(rows[1], parameter), Horner.Value(rows[0], parameter)),
            _ => OfHigher(rows, parameter),
        };
        var odd = stride;
        for (; odd % 2 == 0; odd /= 2)
        {
            power = power.Sqrt();
        }

        if (odd > 1)
        {
            var size = power.Abs().Root(odd);
            power = T.Select(power.MidpointSign.IsBelow(), -size, size);
        }

        return isNegative ? -power : power;
    }

    private T OfQuadratic<T>(T a, T b, T c)
        where T : struct, ILanes<T>
    {
        // The root is (w − b) / 2a, which equals 2c / (−b − w); take the form without cancellation.
        var isUpper = index == count - 1;
        var root = ((b * b) - (a * c).Scale(2)).Sqrt();
        var isPlus = isUpper ? a.Sign.IsAbove() : a.Sign.IsBelow();
        var w = T.Select(isPlus, root, -root);
        var cancels = ~(isPlus ^ b.MidpointSign.IsAbove());
        return (T.Select(cancels, c.Scale(1), w - b) / T.Select(cancels, -b - w, a.Scale(1))).OnlyWhere(a.Sign.IsKnown());
    }

    private T OfHigher<T>(Constant[][] rows, T parameter)
        where T : struct, ILanes<T>
    {
        var finder = (RootFinder<T>)(finders[T.Tier] ??= new RootFinder<T>(rows.Length - 1, index, count, IsEven));
        for (var power = 0; power < rows.Length; power++)
        {
            finder.Coefficients[power] = Horner.Value(rows[power], parameter);
        }

        return finder.Find();
    }
}
