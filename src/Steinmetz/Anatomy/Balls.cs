using Steinmetz.Algebra;
using Steinmetz.Flint;

namespace Steinmetz.Anatomy;

/// <summary>Vectors of balls. A ball that holds zero counts as zero, so callers work at a far higher precision than their data need.</summary>
internal static class Balls
{
    /// <summary>A precision at which the coincidences of these surfaces stand far apart from their near misses.</summary>
    public static int BitsFor(IEnumerable<Polynomial> polynomials) =>
        512 + (8 * (int)polynomials.SelectMany(p => p.Lifted.Terms).Select(term => term.Coefficient.HeightBits).DefaultIfEmpty().Max());

    public static Ball Dot(Ball[] u, Ball[] v) => (u[0] * v[0]) + (u[1] * v[1]) + (u[2] * v[2]);

    public static Ball[] Cross(Ball[] u, Ball[] v) => [(u[1] * v[2]) - (u[2] * v[1]), (u[2] * v[0]) - (u[0] * v[2]), (u[0] * v[1]) - (u[1] * v[0])];

    public static Ball[] Add(Ball[] u, Ball[] v) => [u[0] + v[0], u[1] + v[1], u[2] + v[2]];

    public static Ball[] Subtract(Ball[] u, Ball[] v) => [u[0] - v[0], u[1] - v[1], u[2] - v[2]];

    public static Ball[] Scale(Ball factor, Ball[] v) => [factor * v[0], factor * v[1], factor * v[2]];

    public static Ball[] Apply(Ball[][] matrix, Ball[] v) => [Dot(matrix[0], v), Dot(matrix[1], v), Dot(matrix[2], v)];

    public static Ball Length(Ball[] v) => Dot(v, v).Sqrt();

    public static Ball[] Unit(Ball[] v) => Scale(1 / Length(v), v);

    public static bool IsZero(Ball[] v) => v.All(entry => entry.Sign == 0);

    public static bool Coincide(Ball[] u, Ball[] v) => u[0].Overlaps(v[0]) && u[1].Overlaps(v[1]) && u[2].Overlaps(v[2]);

    public static Ball[] From(Polynomial[] constants, int bits) => [.. constants.Select(constant => constant.ToBall(bits))];

    public static Ball[] Gradient(Polynomial p, Ball[] point) => [.. Linear.Gradient(p).Select(slope => slope.Evaluate(point))];

    /// <summary>The polynomial in one of x, y and z that is left when the other two take the point's values.</summary>
    public static BallPolynomial Restrict(Polynomial p, int variable, Ball[] point, int bits)
    {
        var coefficients = new Ball[p.Degree(variable) + 1];
        Array.Fill(coefficients, Ball.From(0, bits));
        foreach (var (coefficient, exponents) in p.BallTerms(bits))
        {
            var term = coefficient;
            for (var axis = 0; axis < 3; axis++)
            {
                term = axis == variable || exponents[axis] == 0 ? term : term * point[axis].Pow(exponents[axis]);
            }

            coefficients[exponents[variable]] += term;
        }

        return new BallPolynomial(coefficients, bits);
    }
}
