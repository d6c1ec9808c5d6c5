using Steinmetz.Algebra;
using Steinmetz.Flint;
using Steinmetz.Lanes;
using Steinmetz.Sweeping;

namespace Steinmetz.Quadrature;

/// <summary>The x of one side of a patch, as a function of z. Not thread-safe.</summary>
internal sealed class Side
{
    private readonly BranchKernel kernel;
    private readonly Constant[][] rows;
    private readonly int bits;

    public Side(Branch branch, int bits)
    {
        (kernel, this.bits) = (new BranchKernel(branch, Axis.X), bits);
        rows = [.. kernel.Rows.Select(row => Constants.InZ(row, bits))];
    }

    private Side(Side original) => (kernel, rows, bits) = (original.kernel.Fork(), original.rows, original.bits);

    public Side Fork() => new(this);

    public T At<T>(T z)
        where T : struct, ILanes<T> => kernel.Evaluate(rows, z);

    public Ball At(Ball z)
    {
        using var scope = BallArena.Open(bits);
        return At(ArbLane.From(z)).Value.ToBall();
    }
}
