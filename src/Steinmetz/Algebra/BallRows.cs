using Steinmetz.Flint;

namespace Steinmetz.Algebra;

/// <summary>A polynomial in x and z with ball coefficients, kept so that it is cheap to cut at one height after another.</summary>
internal sealed class BallRows(Polynomial p, int bits)
{
    private readonly BallPolynomial?[] rows = [.. p.Coefficients(Axis.X).Select(row => row.IsZero ? null : row.ToBalls(Axis.Z, bits))];
    private readonly Ball zero = Ball.From(0, bits);

    /// <summary>The coefficients in x at a height, from the constant term up.</summary>
    public Ball[] Coefficients(Ball z) => Array.ConvertAll(rows, row => row?.At(z) ?? zero);

    public BallPolynomial At(Ball z) => new(Coefficients(z), bits);
}
