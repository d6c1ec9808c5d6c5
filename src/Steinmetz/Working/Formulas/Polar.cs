using Steinmetz.Algebra;

namespace Steinmetz.Working.Formulas;

/// <summary>Polar coordinates in the plane of x and z, as three spare variables: x = Radius · Cos and z = Radius · Sin.</summary>
internal static class Polar
{
    public const int Radius = Axis.Spare;
    private const int Cos = Axis.Spare + 1;
    private const int Sin = Axis.Spare + 2;

    private static readonly Polynomial Circle = Polynomial.Variable(Cos).Pow(2) + Polynomial.Variable(Sin).Pow(2) - 1;

    /// <summary>A polynomial in polar coordinates with the same zeros, away from the pole.</summary>
    public static Polynomial Of(Polynomial p)
    {
        var radius = Polynomial.Variable(Radius);
        return WithoutPowerOf(Radius, Shorten(p.Compose(radius * Polynomial.Variable(Cos), Polynomial.Y, radius * Polynomial.Variable(Sin))));
    }

    /// <summary>Divides by the highest power of a variable that leaves a polynomial.</summary>
    public static Polynomial WithoutPowerOf(int variable, Polynomial p) =>
        p.Coefficients(variable).SkipWhile(coefficient => coefficient.IsZero).Reverse()
            .Aggregate(Polynomial.Zero, (sum, coefficient) => (sum * Polynomial.Variable(variable)) + coefficient);

    /// <summary>Uses cos² + sin² = 1 on each power of the radius, in the direction that leaves the fewest terms.</summary>
    public static Polynomial Shorten(Polynomial p)
    {
        if (p.Degree(Cos) < 2 && p.Degree(Sin) < 2)
        {
            return p;
        }

        static Polynomial Shortest(Polynomial part) =>
            new[] { part, Division.DivRem(part, Circle, Sin).Remainder, Division.DivRem(part, Circle, Cos).Remainder }
                .MinBy(q => q.Terms.Sum(term => 2 + Math.Sign(term.Exponents[Cos] + term.Exponents[Sin])))!;

        return p.Coefficients(Radius).Reverse().Aggregate(Polynomial.Zero, (sum, part) => (sum * Polynomial.Variable(Radius)) + Shortest(part));
    }
}
