using Steinmetz.Flint;

namespace Steinmetz.Transport.Shapes;

/// <summary>The invertible map p ↦ Linear · p + Shift.</summary>
internal sealed record Affine(Matrix Linear, Vector Shift)
{
    public static Affine Identity { get; } = Translation(Vector.Zero);

    public bool IsIdentity => Shift.IsZero && Linear.IsIdentity;

    /// <summary>The factor by which the map multiplies volumes.</summary>
    public Rational Magnification => Linear.IsIdentity ? Rational.One : Linear.Determinant.Abs();

    /// <summary>The map that applies <paramref name="inner"/> first.</summary>
    public static Affine operator *(Affine outer, Affine inner) => new(outer.Linear * inner.Linear, outer.Apply(inner.Shift));

    public static Affine Translation(Vector shift) => new(Matrix.Identity, shift);

    public Vector Apply(Vector point) => (Linear * point) + Shift;

    public Affine Inverse()
    {
        var inverse = Linear.Inverse();
        return new Affine(inverse, -(inverse * Shift));
    }
}
