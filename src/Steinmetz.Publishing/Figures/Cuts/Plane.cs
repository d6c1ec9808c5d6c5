using Steinmetz.Algebra;
using Steinmetz.Meshing.Space;

namespace Steinmetz.Publishing.Figures.Cuts;

/// <summary>A plane in doubles: its point nearest the origin, and two perpendicular unit directions in it.</summary>
/// <param name="Origin">The point.</param>
/// <param name="Right">The first of the axes that lie in the plane, if two do; otherwise level.</param>
/// <param name="Up">The second of those axes, or else straight uphill.</param>
/// <param name="Axis">The axis that it is perpendicular to, if any.</param>
internal sealed record Plane(Point Origin, Point Right, Point Up, int? Axis)
{
    /// <summary>The unit vector along an axis.</summary>
    public static Point Along(int axis) => new(axis == 0 ? 1 : 0, axis == 1 ? 1 : 0, axis == 2 ? 1 : 0);

    /// <summary>Where a polynomial of degree 1 is zero.</summary>
    public static Plane Of(Polynomial equation)
    {
        var monic = equation.Monic();
        double Slope(int axis) => monic.Derivative(axis).ToBall(64).ToDouble();
        var gradient = new Point(Slope(0), Slope(1), Slope(2));
        var origin = -monic.Compose(0, 0, 0).ToBall(64).ToDouble() / gradient.Length * gradient.Unit;
        if (Enumerable.Range(0, 3).Where(axis => gradient[axis] != 0).ToList() is [var only])
        {
            return new Plane(origin, Along(only == 0 ? 1 : 0), Along(only == 2 ? 1 : 2), only);
        }

        var right = Along(2).Cross(gradient).Unit;
        return new Plane(origin, right, gradient.Unit.Cross(right), null);
    }

    public Point At(double right, double up) => Origin + (right * Right) + (up * Up);
}
