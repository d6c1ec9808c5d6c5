using Steinmetz.Algebra;

namespace Steinmetz.Geometry;

/// <summary>An exact point or vector, whose coordinates may depend on variables.</summary>
internal sealed record Triple(Polynomial X, Polynomial Y, Polynomial Z)
{
    public static Triple Origin { get; } = new(0, 0, 0);

    /// <summary>The point (x, y, z).</summary>
    public static Triple Position { get; } = new(Polynomial.X, Polynomial.Y, Polynomial.Z);

    public Polynomial[] Coordinates => [X, Y, Z];

    public bool IsZero => X.IsZero && Y.IsZero && Z.IsZero;

    public static Triple operator +(Triple a, Triple b) => new(a.X + b.X, a.Y + b.Y, a.Z + b.Z);

    public static Triple operator -(Triple a, Triple b) => new(a.X - b.X, a.Y - b.Y, a.Z - b.Z);

    public static Triple operator *(Triple a, Polynomial factor) => a.Select(coordinate => coordinate * factor);

    public Polynomial Dot(Triple other) => (X * other.X) + (Y * other.Y) + (Z * other.Z);

    public Triple Cross(Triple other) => new((Y * other.Z) - (Z * other.Y), (Z * other.X) - (X * other.Z), (X * other.Y) - (Y * other.X));

    public Triple Select(Func<Polynomial, Polynomial> change) => new(change(X), change(Y), change(Z));
}
