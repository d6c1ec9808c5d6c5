namespace Steinmetz.Meshing.Space;

/// <summary>A point or a direction in space.</summary>
internal readonly record struct Point(double X, double Y, double Z)
{
    public double Length => Math.Sqrt(Dot(this));

    public bool IsZero => X == 0 && Y == 0 && Z == 0;

    /// <summary>The largest magnitude among the coordinates.</summary>
    public double Reach => Math.Max(Math.Abs(X), Math.Max(Math.Abs(Y), Math.Abs(Z)));

    /// <summary>The direction of length 1; zero stays zero.</summary>
    public Point Unit => Length is > 0 and var length ? this / length : default;

    public double this[int axis] => axis == 0 ? X : axis == 1 ? Y : Z;

    public static Point operator +(Point a, Point b) => new(a.X + b.X, a.Y + b.Y, a.Z + b.Z);

    public static Point operator -(Point a, Point b) => new(a.X - b.X, a.Y - b.Y, a.Z - b.Z);

    public static Point operator -(Point a) => new(-a.X, -a.Y, -a.Z);

    public static Point operator *(double factor, Point a) => new(factor * a.X, factor * a.Y, factor * a.Z);

    public static Point operator /(Point a, double divisor) => new(a.X / divisor, a.Y / divisor, a.Z / divisor);

    public static Point Min(Point a, Point b) => new(a.X < b.X ? a.X : b.X, a.Y < b.Y ? a.Y : b.Y, a.Z < b.Z ? a.Z : b.Z);

    public static Point Max(Point a, Point b) => new(a.X > b.X ? a.X : b.X, a.Y > b.Y ? a.Y : b.Y, a.Z > b.Z ? a.Z : b.Z);

    /// <summary>Twice the area of a triangle, in the direction from which it is seen anticlockwise.</summary>
    public static Point Across(Point a, Point b, Point c) => (b - a).Cross(c - a);

    // The generated pair would go through comparers, which precompiled code cannot inline. Adding zero turns −0 into 0.
    public bool Equals(Point other) => X == other.X && Y == other.Y && Z == other.Z;

    public override int GetHashCode() => unchecked((((X + 0.0).GetHashCode() * 486187739) + (Y + 0.0).GetHashCode()) * 486187739) + (Z + 0.0).GetHashCode();

    public double Dot(Point other) => (X * other.X) + (Y * other.Y) + (Z * other.Z);

    public Point Cross(Point other) => new((Y * other.Z) - (Z * other.Y), (Z * other.X) - (X * other.Z), (X * other.Y) - (Y * other.X));

    public double DistanceTo(Point other) => (this - other).Length;

    // The generated one would print Unit, and so never end.
    public override string ToString() => FormattableString.Invariant($"({X}, {Y}, {Z})");
}
