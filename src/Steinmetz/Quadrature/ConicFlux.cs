using Steinmetz.Algebra;
using Steinmetz.Flint;
using Steinmetz.Lanes;

namespace Steinmetz.Quadrature;

/// <summary>∫ y dx across a patch, as a function of z, by formula. It serves every surface whose slices are conics or lines.</summary>
internal abstract class ConicFlux : LaneIntegrand
{
    private readonly Side left;
    private readonly Side right;
    private readonly Constant lift;

    protected ConicFlux(LocalPatch patch, int bits, CancellationToken cancellation)
        : base(bits, patch.Log2Width + patch.Log2Depth, cancellation)
    {
        (left, right) = (new Side(patch.Left, bits), new Side(patch.Right, bits));
        lift = new Constant(Ball.From(patch.Lift, bits));
    }

    public static ConicFlux Of(LocalPatch patch, int bits, CancellationToken cancellation) =>
        patch.Sheet.Polynomial.Degree(Axis.Y) == 1 ? new LinearFlux(patch, bits, cancellation) : new QuadraticFlux(patch, bits, cancellation);

    protected sealed override T Evaluate<T>(T at)
    {
        var (from, to) = (left.At(at), right.At(at));
        return Between(from, to, at) + (T.From(lift) * (to - from));
    }

    /// <summary>The integral of the local y from one x to another at a height.</summary>
    protected abstract T Between<T>(T from, T to, T z)
        where T : struct, ILanes<T>;

    /// <summary>The coefficient of xᵖᵒʷᵉʳ, as a polynomial in z; empty if it is zero.</summary>
    protected Constant[] Row(Polynomial p, int power) => Constants.InZ(p.Coefficient(Axis.X, power), Bits);
}
