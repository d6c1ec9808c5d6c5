using Steinmetz.Algebra;

namespace Steinmetz.Claims;

/// <summary>A quotient of polynomials, not reduced. The denominator is not zero.</summary>
internal sealed record Ratio(Polynomial Above, Polynomial Below)
{
    private const int MostProductsOfTerms = 10_000_000;
    private const int HighestDegree = 2000;

    public static implicit operator Ratio(Polynomial p) => new(p, Polynomial.One);

    public static Ratio operator -(Ratio a) => a with { Above = -a.Above };

    public static Ratio operator +(Ratio a, Ratio b) => a.Below.Equals(b.Below)
        ? a with { Above = a.Above + b.Above }
        : new(Times(a.Above, b.Below) + Times(b.Above, a.Below), Times(a.Below, b.Below));

    public static Ratio operator *(Ratio a, Ratio b) => new(Times(a.Above, b.Above), Times(a.Below, b.Below));

    /// <summary>The numerator of p(point), over the product of each coordinate's denominator to its degree in p.</summary>
    public static Polynomial Numerator(Polynomial p, IReadOnlyList<Ratio> point) =>
        Horner(p, point, [.. Enumerable.Range(0, point.Count).Select(p.Degree)], 0);

    public Ratio Pow(int exponent) => Enumerable.Repeat(this, exponent).Aggregate((Ratio)Polynomial.One, (power, factor) => power * factor);

    private static Polynomial Horner(Polynomial p, IReadOnlyList<Ratio> point, int[] degrees, int axis)
    {
        if (axis == point.Count || p.IsZero)
        {
            return p;
        }

        var (sum, below) = (Horner(p.Coefficient(axis, degrees[axis]), point, degrees, axis + 1), Polynomial.One);
        for (var power = degrees[axis] - 1; power >= 0; power--)
        {
            below = Times(below, point[axis].Below);
            sum = Times(sum, point[axis].Above) + Times(Horner(p.Coefficient(axis, power), point, degrees, axis + 1), below);
        }

        return sum;
    }

    private static Polynomial Times(Polynomial p, Polynomial q) =>
        p.TotalDegree + q.TotalDegree > HighestDegree ? throw InvalidSolidException.PastLimit("the curve's degree is too high", HighestDegree, "")
        : (long)p.TermCount * q.TermCount > MostProductsOfTerms ? throw InvalidSolidException.PastLimit("the curve is too large when multiplied out", MostProductsOfTerms, "terms")
        : p * q;
}
