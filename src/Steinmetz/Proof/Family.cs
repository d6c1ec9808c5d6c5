using Steinmetz.Algebra;
using Steinmetz.Flint;
using Steinmetz.Lanes;
using Steinmetz.Quadrature;

namespace Steinmetz.Proof;

/// <summary>A polynomial whose coefficients are polynomials in one parameter.</summary>
internal sealed class Family
{
    private readonly Constant[][] rows;
    private readonly Interval[][] roughRows;
    private readonly double[][] log2Rows;
    private readonly int bits;
    private BallPolynomial? leading;
    private (int Stride, Constant[][] Rows) strided;

    /// <param name="rows">Each coefficient's own coefficients, both from the constant term up.</param>
    /// <param name="bits">The precision.</param>
    public Family(Constant[][] rows, int bits)
    {
        (this.rows, this.bits) = (rows, bits);
        roughRows = Array.ConvertAll(rows, row => Array.ConvertAll(row, constant => Interval.From(constant.Ball)));
        log2Rows = Array.ConvertAll(rows, row => Array.ConvertAll(row, constant => constant.Ball.Log2Size));
    }

    public int Degree => rows.Length - 1;

    public BallPolynomial Leading => leading ??= new BallPolynomial(Array.ConvertAll(rows[^1], constant => constant.Ball), bits);

    /// <summary>A polynomial in x, with z as its parameter.</summary>
    public static Family InX(Polynomial p, int bits) => new([.. p.Coefficients(Axis.X).Select(row => Constants.InZ(row, bits))], bits);

    /// <summary>The coefficients of the powers that are multiples of a stride.</summary>
    public Constant[][] Every(int stride) =>
        (strided.Stride == stride ? strided : strided = (stride, [.. rows.Where((_, power) => power % stride == 0)])).Rows;

    /// <summary>One coefficient, in the open scope of the arena.</summary>
    public ArbLane Coefficient(int power, ArbLane parameter) => power > Degree ? ArbLane.From(0.0) : Horner.Value(rows[power], parameter);

    public ArbLane[] Coefficients(ArbLane parameter) => Array.ConvertAll(rows, row => Horner.Value(row, parameter));

    public void Coefficients(Interval parameter, Span<Interval> result)
    {
        for (var power = 0; power < rows.Length; power++)
        {
            result[power] = Interval.Horner(roughRows[power], parameter);
        }
    }

    public Ball[] Coefficients(Ball parameter)
    {
        using var scope = BallArena.Open(bits);
        return Array.ConvertAll(Coefficients(ArbLane.From(parameter)), coefficient => coefficient.Value.ToBall());
    }

    public BallPolynomial At(Ball parameter) => new(Coefficients(parameter), bits);

    /// <summary>log₂ of a bound on the value, from those of bounds on the variable and the parameter.</summary>
    public double Log2Value(double log2Variable, double log2Parameter) =>
        Log2.Polynomial(Array.ConvertAll(log2Rows, row => Log2.Polynomial(row, log2Parameter)), log2Variable);

    /// <summary>log₂ of a bound on all complex roots over a disc. The roots of the leading coefficient must be singularities.</summary>
    public double Log2Roots(Disc disc) =>
        Log2.Roots(log2Rows.Take(Degree).Select(row => Log2.Polynomial(row, disc.Log2Reach)), Degree, disc.Log2Least(Leading));
}
