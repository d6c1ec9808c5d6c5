using Steinmetz.Algebra;
using Steinmetz.Lanes;

namespace Steinmetz.Quadrature;

/// <summary>The integral of a polynomial column across a patch, as a function of z, by formula. It serves every surface whose slices are conics or lines.</summary>
internal abstract class ConicFlux : LaneIntegrand
{
    private readonly Side left;
    private readonly Side right;

    /// <summary>By the power of y, then of x, then of z.</summary>
    private readonly Constant[][][] column;

    /// <summary>Whether the column is y plus a constant, as for a volume, which has a shorter formula.</summary>
    private readonly bool isDepth;

    protected ConicFlux(LocalPatch patch, Column column, int bits, CancellationToken cancellation)
        : base(bits, patch.Log2Width + column.Log2Size, cancellation)
    {
        (left, right) = (new Side(patch.Left, bits), new Side(patch.Right, bits));
        this.column = [.. column.Numerator.Coefficients(Axis.Y).Select(inX => Rows(inX, Math.Max(0, inX.Degree(Axis.X))))];
        isDepth = (column.Numerator - Polynomial.Y).IsConstant;
    }

    public static ConicFlux Of(LocalPatch patch, Column column, int bits, CancellationToken cancellation) =>
        patch.Sheet.Polynomial.Degree(Axis.Y) == 1
            ? new LinearFlux(patch, column, bits, cancellation)
            : new QuadraticFlux(patch, column, bits, cancellation);

    protected sealed override T Evaluate<T>(T at)
    {
        var (from, to) = (left.At(at), right.At(at));
        return isDepth
            ? OfDepth(from, to, at) + (Horner.Value(column[0][0], at) * (to - from))
            : OfPolynomial(Array.ConvertAll(column, rows => Series.At(rows, at)), from, to, at);
    }

    /// <summary>The integral of the local y from one x to another at a height.</summary>
    protected abstract T OfDepth<T>(T from, T to, T z)
        where T : struct, ILanes<T>;

    /// <summary>The same for Σ qⱼ(x) yʲ.</summary>
    protected abstract T OfPolynomial<T>(T[][] q, T from, T to, T z)
        where T : struct, ILanes<T>;

    /// <summary>The coefficients of the powers of x up to a degree, as polynomials in z; each is empty if it is zero.</summary>
    protected Constant[][] Rows(Polynomial p, int degree) =>
        [.. Enumerable.Range(0, degree + 1).Select(power => Constants.InZ(p.Coefficient(Axis.X, power), Bits))];
}
