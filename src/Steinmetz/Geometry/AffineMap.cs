using Steinmetz.Algebra;

namespace Steinmetz.Geometry;

/// <summary>An exact map p ↦ A p + b, held as the three coordinates of the image of (x, y, z).</summary>
internal sealed record AffineMap(Triple Image)
{
    /// <summary>det A, the factor by which volumes change, with the sign of the orientation.</summary>
    public Polynomial Determinant => Column(Axis.X).Dot(Column(Axis.Y).Cross(Column(Axis.Z)));

    public static AffineMap Translation(Triple offset) => new(Triple.Position + offset);

    public static AffineMap Scaling(Triple factors) => new(new Triple(factors.X * Polynomial.X, factors.Y * Polynomial.Y, factors.Z * Polynomial.Z));

    /// <summary>The mirror image in the plane where a polynomial of degree 1 is zero.</summary>
    public static AffineMap Reflection(Polynomial plane)
    {
        var normal = new Triple(plane.Derivative(Axis.X), plane.Derivative(Axis.Y), plane.Derivative(Axis.Z));
        return new(Triple.Position - (normal * (2 * plane / normal.Dot(normal))));
    }

    /// <summary>Rodrigues' formula: anticlockwise as seen from the tip of the axis, which passes through the origin.</summary>
    /// <param name="axis">Of any length but zero.</param>
    /// <param name="cosine">The angle's cosine.</param>
    /// <param name="sineOverLength">Its sine divided by the axis's length, which is often rational when neither of them is.</param>
    public static AffineMap Rotation(Triple axis, Polynomial cosine, Polynomial sineOverLength)
    {
        var p = Triple.Position;
        return new((p * cosine) + (axis.Cross(p) * sineOverLength) + (axis * (axis.Dot(p) * (1 - cosine) / axis.Dot(axis))));
    }

    public Triple Apply(Triple point) => Image.Select(coordinate => coordinate.Compose(point.Coordinates));

    /// <summary>The map that does around a centre what this one does around the origin.</summary>
    public AffineMap About(Triple centre) => new(Apply(Triple.Position - centre) + centre);

    /// <summary>By Cramer's rule. The determinant must not be zero.</summary>
    public AffineMap Inverse()
    {
        var (a, b, c, determinant) = (Column(Axis.X), Column(Axis.Y), Column(Axis.Z), Determinant);
        var p = Triple.Position - Apply(Triple.Origin);
        return new(new Triple(p.Dot(b.Cross(c)), p.Dot(c.Cross(a)), p.Dot(a.Cross(b))).Select(coordinate => coordinate / determinant));
    }

    private Triple Column(int axis) => Image.Select(coordinate => coordinate.Derivative(axis));
}
