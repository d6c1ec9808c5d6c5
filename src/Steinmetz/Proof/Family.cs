using Steinmetz.Algebra;
using Steinmetz.Flint;
using Steinmetz.Lanes;

namespace Steinmetz.Proof;

/// <summary>A polynomial whose coefficients are polynomials in one parameter.</summary>
internal sealed class Family
{
    private readonly Ball[][] rows;
    private readonly double[][] log2Rows;
    private readonly int bits;
    private BallPolynomial? leading;
    private Constant[][]? constants;

    /// <param name="rows">Each coefficient's own coefficients, both from the constant term up.</param>
    /// <param name="bits">The precision.</param>
    public Family(Ball[][] rows, int bits)
    {
        (this.rows, this.bits) = (rows, bits);
        log2Rows = Array.ConvertAll(rows, row => Array.ConvertAll(row, ball => ball.Log2Size));
    }

    public int Degree => rows.Length - 1;

    public BallPolynomial Leading => leading ??= new BallPolynomial(rows[^1], bits);

    public Constant[][] Constants => constants ??= Array.ConvertAll(rows, row => Array.ConvertAll(row, ball => new Constant(ball)));

    /// <summary>A polynomial in x, with z as its parameter.</summary>
    public static Family InX(Polynomial p, int bits) =>
        new([.. p.Coefficients(Axis.X).Select(row => Array.ConvertAll(Quadrature.Constants.InZ(row, bits), constant => constant.Ball))], bits);

    /// <summary>One coefficient, in the open scope of the arena.</summary>
    public ArbLane Coefficient(int power, ArbLane parameter) => power > Degree ? ArbLane.From(0.0) : Horner.Value(Constants[power], parameter);

    public Ball[] Coefficients(Ball parameter)
    {
        using var scope = BallArena.Open(bits);
        return [.. Enumerable.Range(0, rows.Length).Select(power => Coefficient(power, ArbLane.From(parameter)).Value.ToBall())];
    }

    public BallPolynomial At(Ball parameter) => new(Coefficients(parameter), bits);

    /// <summary>log₂ of a bound on the value, from those of bounds on the variable and the parameter.</summary>
    public double Log2Value(double log2Variable, double log2Parameter) =>
        Log2.Polynomial(Array.ConvertAll(log2Rows, row => Log2.Polynomial(row, log2Parameter)), log2Variable);

    /// <summary>log₂ of a bound on all complex roots over a disc. The roots of the leading coefficient must be singularities.</summary>
    public double Log2Roots(Disc disc) =>
        Log2.Roots(log2Rows.Take(Degree).Select(row => Log2.Polynomial(row, disc.Log2Reach)), Degree, disc.Log2Least(Leading));
}
