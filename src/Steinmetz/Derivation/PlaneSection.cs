using Steinmetz.Algebra;
using static Steinmetz.Derivation.RationalCurve;

namespace Steinmetz.Derivation;

/// <summary>The lines and conics in which a plane cuts a surface of degree 2 or less, parametrised by height.</summary>
internal static class PlaneSection
{
    /// <summary>The components that are not horizontal. A conic may have no real points.</summary>
    public static List<RationalCurve> Of(Polynomial plane, Polynomial surface, Numbers numbers)
    {
        var (solved, free) = plane.Degree(Axis.Y) > 0 ? (Axis.Y, Axis.X) : (Axis.X, Axis.Y);
        if (plane.Degree(solved) <= 0)
        {
            return [];
        }

        var solution = (-plane.Coefficient(solved, 0) / plane.Coefficient(solved, 1)).Substitute(Axis.Z, S);
        RationalCurve Lift(EdgeKind kind, Polynomial numerator, Polynomial denominator, Polynomial? radicand = null)
        {
            var other = (solution.Coefficient(free, 1) * numerator) + (solution.Coefficient(free, 0) * denominator);
            var (x, y) = free == Axis.X ? (numerator, other) : (other, numerator);
            return new RationalCurve(kind, x, y, S * denominator, denominator, radicand);
        }

        var c = surface.Substitute(Axis.Z, S).Substitute(solved, solution).Coefficients(free);
        if (c.Length < 2)
        {
            return [];
        }

        if (c.Length == 2)
        {
            var (quotient, remainder) = Division.DivRem(-c[0], c[1], Parameter);
            return [remainder.IsZero
                ? Lift(quotient.TotalDegree <= 1 ? EdgeKind.Line : EdgeKind.Conic, quotient, Polynomial.One)
                : Lift(EdgeKind.Conic, -c[0], c[1])];
        }

        var centre = -c[1] / (2 * c[2]);
        var square = (centre * centre) - (c[0] / c[2]);
        if (square.TotalDegree == 1 || (square.TotalDegree == 2 && !Elimination.Discriminant(square, Parameter).IsZero))
        {
            return [Lift(EdgeKind.Conic, centre + V, Polynomial.One, square)];
        }

        var leading = square.LeadingCoefficient(Parameter);
        if (leading.Sign <= 0)
        {
            return leading.IsZero ? [Lift(EdgeKind.Line, centre, Polynomial.One)] : [];
        }

        var root = numbers.Adjoin(Polynomial.CommonField([plane, surface]), numbers.Root(leading))
            * (square.IsConstant ? Polynomial.One : square.Derivative(Parameter).Monic());
        return [Lift(EdgeKind.Line, centre + root, Polynomial.One), Lift(EdgeKind.Line, centre - root, Polynomial.One)];
    }
}
