using Steinmetz.Algebra;

namespace Steinmetz.Sweeping;

/// <summary>
/// A surface F(q(x, y), z) = 0 with q = α (x − a)² + (y − b)², such as a torus about a line parallel to z. Its slices are
/// nested ellipses q = ρ, whatever its degree.
/// </summary>
/// <param name="Surface">The whole polynomial.</param>
/// <param name="Alpha">The constant α.</param>
/// <param name="CentreX">The constant a.</param>
/// <param name="CentreY">The constant b.</param>
internal sealed record Revolution(Polynomial Surface, Polynomial Alpha, Polynomial CentreX, Polynomial CentreY)
{
    /// <summary>The polynomial q.</summary>
    public Polynomial Ellipse() => (Alpha * (Polynomial.X - CentreX).Pow(2)) + (Polynomial.Y - CentreY).Pow(2);

    /// <summary>F, with ρ in the place of x.</summary>
    public Polynomial Profile() =>
        Surface.Substitute(Axis.X, CentreX).Substitute(Axis.Y, Polynomial.Y + CentreY).Deflate(Axis.Y, 2).Rename(Axis.Y, Axis.X);

    /// <summary>The surface in that form, or null if it has none.</summary>
    public static Revolution? Of(Polynomial surface)
    {
        var degree = surface.Degree(Axis.Y);
        if (degree < 4 || degree % 2 == 1 || surface.Degree(Axis.X) != degree)
        {
            return null;
        }

        // The top terms of F(q) are c(z) qⁿ, which shows the centre and α.
        var top = surface.LeadingCoefficient(Axis.Y).LeadingConstant;
        Polynomial Term(int x, int y) => surface.Coefficient(Axis.X, x).Coefficient(Axis.Y, y).LeadingConstant;
        var alpha = Term(2, degree - 2) / (degree / 2 * top);
        if (alpha.Sign <= 0)
        {
            return null;
        }

        var (a, b) = (-Term(1, degree - 2) / (degree * alpha * top), -Term(0, degree - 1) / (degree * top));

        // A polynomial is one in q and z exactly if its gradient in each slice is parallel to that of q.
        return ((Polynomial.Y - b) * surface.Derivative(Axis.X)).Equals(alpha * (Polynomial.X - a) * surface.Derivative(Axis.Y))
            ? new Revolution(surface, alpha, a, b)
            : null;
    }
}
