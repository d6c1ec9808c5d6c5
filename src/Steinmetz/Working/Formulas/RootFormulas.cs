using Steinmetz.Algebra;
using Steinmetz.Flint;

namespace Steinmetz.Working.Formulas;

/// <summary>Solves for one variable as one would by hand: linear and quadratic equations, and those in a square.</summary>
internal static class RootFormulas
{
    /// <summary>Whether the roots have formulas, wherever they are real.</summary>
    public static bool Exist(Polynomial p, int variable) =>
        p.Degree(variable) <= 2 || (Centred(p, variable).Polynomial is var centred && centred.Stride(variable) % 2 == 0 && Exist(InPower(centred, variable, 2), variable));

    /// <summary>The formula for the root in a ball that holds no other.</summary>
    /// <exception cref="NoFormulaException">There is none.</exception>
    public static Surd For(Polynomial p, int variable, Ball root, SamplePoint point) =>
        Exist(p, variable) && RealRoots(p, variable, point).Where(formula => point.Value(formula).Overlaps(root)).ToList() is [var only]
            ? only
            : throw new NoFormulaException();

    /// <summary>The polynomial q with p(t) = q(t^power).</summary>
    public static Polynomial InPower(Polynomial p, int variable, int power) =>
        p.Coefficients(variable).Where((_, exponent) => exponent % power == 0).Reverse()
            .Aggregate(Polynomial.Zero, (sum, coefficient) => (sum * Polynomial.Variable(variable)) + coefficient);

    /// <summary>The polynomial in the distance from the mean of its roots, if that mean is a polynomial.</summary>
    public static (Polynomial Polynomial, Polynomial Centre) Centred(Polynomial p, int variable)
    {
        var (degree, lead) = (p.Degree(variable), p.LeadingCoefficient(variable));
        var centre = lead.IsConstant ? -p.Coefficient(variable, degree - 1) / (degree * lead) : Polynomial.Zero;
        return (p.Substitute(variable, Polynomial.Variable(variable) + centre), centre);
    }

    private static IEnumerable<Surd> RealRoots(Polynomial p, int variable, SamplePoint point)
    {
        IEnumerable<Surd> Around(Surd centre, Surd square) =>
            point.Sign(square) > 0 && point.Sqrt(square) is var root ? [centre - root, centre + root] : [];

        switch (p.Coefficients(variable))
        {
            case [var c, var b]:
                return [Surd.Of(-c, b)];
            case [var c, var b, var a]:
                return Around(Surd.Of(-b, 2 * a), Surd.Of(Polar.Shorten((b * b) - (4 * a * c)), 4 * a * a));
            default:
                var (centred, centre) = Centred(p, variable);
                return RealRoots(InPower(centred, variable, 2), variable, point).SelectMany(square => Around(centre, square));
        }
    }
}
