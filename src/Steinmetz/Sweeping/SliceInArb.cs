using Steinmetz.Algebra;
using Steinmetz.Flint;

namespace Steinmetz.Sweeping;

/// <summary>One slice at any precision.</summary>
/// <param name="column">The coefficients of the powers of y in the face's surface.</param>
/// <param name="height">The slice's height, at the precision to work in.</param>
/// <param name="approximations">The face's polynomials at each precision, which all its slices share.</param>
internal sealed class SliceInArb(Polynomial[] column, Ball height, Dictionary<(Polynomial, int), BallRows> approximations) : ISliceArithmetic<Ball>
{
    private BallPolynomial[]? columnHere;

    public IReadOnlyList<Ball>? Cuts(Polynomial curve) => AtHeight(curve) is var row && row.Degree == curve.Degree(Axis.X) ? RealRoots.Find(row) : null;

    public (IReadOnlyList<Ball> Roots, int LeadingSign)? Sheets(Ball x)
    {
        columnHere ??= Array.ConvertAll(column, AtHeight);
        var p = new BallPolynomial(Array.ConvertAll(columnHere, coefficient => coefficient.At(x)), height.Bits);
        return p.Degree == column.Length - 1 && RealRoots.Find(p) is { } roots ? (roots, p[p.Degree].Sign) : null;
    }

    public int Sign(Polynomial p, Ball x, Ball y) => p.Evaluate(x, y, height).Sign;

    public int CompareMidpoints(Ball first, Ball second) => first.CompareMidpoint(second);

    public (Ball Point, double Log2Width)? Between(Ball low, Ball high, int attempt) =>
        Samples.TryBetween(low, high, attempt) is { } point ? (point, (high - low).Log2Size) : null;

    /// <summary>An exact point past a cut on one side.</summary>
    public Ball Beyond(Ball? edge, int side, int attempt) => Ball.From(Samples.Beyond(edge ?? 0, side, 0, attempt), height.Bits);

    public Ball ToBall(Ball number) => number;

    public (double Low, double High) Locate(Neighbourhood neighbourhood, int axis, Ball number) => neighbourhood.Locate(axis, number);

    private BallPolynomial AtHeight(Polynomial p)
    {
        if (!approximations.TryGetValue((p, height.Bits), out var rows))
        {
            approximations[(p, height.Bits)] = rows = new BallRows(p, height.Bits);
        }

        return rows.At(height);
    }
}
