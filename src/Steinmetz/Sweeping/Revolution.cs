using Steinmetz.Algebra;

namespace Steinmetz.Sweeping;

/// <summary>
/// A surface F(q(x, y), z) = 0 with q = α (x − a)² + (y − b)², such as a torus about a line parallel to z. Its slices are
/// nested ellipses q = ρ, whatever its degree.
/// </summary>
/// <param name="Ellipse">The polynomial q.</param>
/// <param name="CentreX">The constant a.</param>
/// <param name="Profile">F, with ρ in the place of x.</param>
internal sealed record Revolution(Polynomial Ellipse, Polynomial CentreX, Polynomial Profile)
{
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
        var onAxis = surface.Substitute(Axis.X, a).Substitute(Axis.Y, Polynomial.Y + b);
        if (onAxis.Stride(Axis.Y) % 2 != 0)
        {
            return null;
        }

        var profile = onAxis.Deflate(Axis.Y, 2).Rename(Axis.Y, Axis.X);
        var ellipse = (alpha * (Polynomial.X - a).Pow(2)) + (Polynomial.Y - b).Pow(2);
        return profile.Substitute(Axis.X, ellipse).Equals(surface) ? new Revolution(ellipse, a, profile) : null;
    }
}
