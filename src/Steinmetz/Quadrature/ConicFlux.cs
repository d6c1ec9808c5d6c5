using Steinmetz.Algebra;
using Steinmetz.Lanes;

namespace Steinmetz.Quadrature;

/// <summary>The integral of a polynomial column across a patch, as a function of z, by formula. It serves every <see cref="ConicSheet"/>.</summary>
internal abstract class ConicFlux : LaneIntegrand
{
    /// <summary>Null if the patch is its own mirror image, so that the right side gives the left.</summary>
    private Side? left;
    private Side right;
    private Side? parameter;

    /// <summary>By the power of y, then of x, then of z.</summary>
    private readonly Constant[][][] column;

    /// <summary>Whether the column is y plus a constant, as for a volume, which has a shorter formula.</summary>
    private readonly bool isDepth;

    protected ConicFlux(LocalPatch patch, ConicSheet sheet, Column column, int bits, CancellationToken cancellation)
        : base(bits, patch.Log2Width + column.Log2Size, cancellation)
    {
        (left, right) = (patch.IsEvenInX ? null : new Side(patch.Left, bits), new Side(patch.Right, bits));
        parameter = sheet.Parameter is null ? null : new Side(sheet.Parameter, bits);
        this.column = [.. column.Numerator.Coefficients(Axis.Y).Select(inX => Rows(inX, Math.Max(0, inX.Degree(Axis.X))))];
        isDepth = (column.Numerator - Polynomial.Y).IsConstant;
    }

    public static ConicFlux Of(LocalPatch patch, ConicSheet sheet, Column column, int bits, CancellationToken cancellation) =>
        sheet.Conic.Degree(Axis.Y) == 1
            ? new LinearFlux(patch, sheet, column, bits, cancellation)
            : new QuadraticFlux(patch, sheet, column, bits, cancellation);

    public override Integrand Fork()
    {
        var fork = (ConicFlux)MemberwiseClone();
        (fork.left, fork.right, fork.parameter) = (left?.Fork(), right.Fork(), parameter?.Fork());
        return fork;
    }

    protected sealed override T Evaluate<T>(T at)
    {
        var to = right.At(at);
        var (from, z) = (left?.At(at) ?? -to, parameter?.At(at) ?? at);
        return isDepth
            ? OfDepth(from, to, z) + (Horner.Value(column[0][0], at) * (to - from))
            : OfPolynomial(ColumnAt(at), from, to, z);
    }

    /// <summary>The integral of the local y from one x to another, for one value z of the conic's parameter.</summary>
    protected abstract T OfDepth<T>(T from, T to, T z)
        where T : struct, ILanes<T>;

    /// <summary>The same for Σ qⱼ(x) yʲ.</summary>
    protected abstract T OfPolynomial<T>(T[][] q, T from, T to, T z)
        where T : struct, ILanes<T>;

    protected Constant[][] Rows(Polynomial p, int degree) => Constants.InXAndZ(p, degree, Bits);

    // A method of its own, so that volumes do not allocate its closure at every node.
    private T[][] ColumnAt<T>(T z)
        where T : struct, ILanes<T> => Array.ConvertAll(column, rows => Series.At(rows, z));
}
