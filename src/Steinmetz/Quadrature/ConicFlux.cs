using Steinmetz.Algebra;
using Steinmetz.Lanes;

namespace Steinmetz.Quadrature;

/// <summary>The integral of a polynomial column across a patch, as a function of z, by formula. It serves every <see cref="ConicSheet"/>.</summary>
internal abstract class ConicFlux : LaneIntegrand
{
    private readonly Side left;
    private readonly Side right;
    private readonly Side? parameter;

    /// <summary>By the power of y, then of x, then of z.</summary>
    private readonly Constant[][][] column;

    /// <summary>Whether the column is y plus a constant, as for a volume, which has a shorter formula.</summary>
    private readonly bool isDepth;

    protected ConicFlux(LocalPatch patch, ConicSheet sheet, Column column, int bits, CancellationToken cancellation)
        : base(bits, patch.Log2Width + column.Log2Size, cancellation)
    {
        (left, right) = (new Side(patch.Left, bits), new Side(patch.Right, bits));
        parameter = sheet.Parameter is null ? null : new Side(sheet.Parameter, bits);
        this.column = [.. column.Numerator.Coefficients(Axis.Y).Select(inX => Rows(inX, Math.Max(0, inX.Degree(Axis.X))))];
        isDepth = (column.Numerator - Polynomial.Y).IsConstant;
    }

    public static ConicFlux Of(LocalPatch patch, ConicSheet sheet, Column column, int bits, CancellationToken cancellation) =>
        sheet.Conic.Degree(Axis.Y) == 1
            ? new LinearFlux(patch, sheet, column, bits, cancellation)
            : new QuadraticFlux(patch, sheet, column, bits, cancellation);

    protected sealed override T Evaluate<T>(T at)
    {
        var (from, to, z) = (left.At(at), right.At(at), parameter?.At(at) ?? at);
        return isDepth
            ? OfDepth(from, to, z) + (Horner.Value(column[0][0], at) * (to - from))
            : OfPolynomial(Array.ConvertAll(column, rows => Series.At(rows, at)), from, to, z);
    }

    /// <summary>The integral of the local y from one x to another, for one value z of the conic's parameter.</summary>
    protected abstract T OfDepth<T>(T from, T to, T z)
        where T : struct, ILanes<T>;

    /// <summary>The same for Σ qⱼ(x) yʲ.</summary>
    protected abstract T OfPolynomial<T>(T[][] q, T from, T to, T z)
        where T : struct, ILanes<T>;

    /// <summary>The coefficients of the powers of x up to a degree, as polynomials in z; each is empty if it is zero.</summary>
    protected Constant[][] Rows(Polynomial p, int degree) =>
        [.. Enumerable.Range(0, degree + 1).Select(power => Constants.InZ(p.Coefficient(Axis.X, power), Bits))];
}
