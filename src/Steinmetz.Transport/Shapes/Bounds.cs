namespace Steinmetz.Transport.Shapes;

/// <summary>A closed box along the axes, in doubles, which may be infinite or empty.</summary>
internal readonly record struct Bounds(Interval X, Interval Y, Interval Z)
{
    public static Bounds All => new(Interval.All, Interval.All, Interval.All);

    public static Bounds Empty => Of(_ => new Interval(double.PositiveInfinity, double.NegativeInfinity));

    public bool IsEmpty => X.IsEmpty || Y.IsEmpty || Z.IsEmpty;

    public bool IsFinite => X.IsFinite && Y.IsFinite && Z.IsFinite;

    public bool IsBounded => IsEmpty || IsFinite;

    public Bounds Centre() => new(X.Middle, Y.Middle, Z.Middle);

    public double Width => Math.Max(X.Width, Math.Max(Y.Width, Z.Width));

    /// <summary>The largest size of any coordinate.</summary>
    public double Size => Math.Max(X.Size, Math.Max(Y.Size, Z.Size));

    public Interval this[int axis] => axis switch { 0 => X, 1 => Y, _ => Z };

    public static Bounds operator +(Bounds a, Bounds b) => new(a.X + b.X, a.Y + b.Y, a.Z + b.Z);

    public static Bounds operator *(Interval factor, Bounds box) => new(factor * box.X, factor * box.Y, factor * box.Z);

    public static Bounds Of(Func<int, Interval> side) => new(side(0), side(1), side(2));

    public static Bounds Of(Vector point) => Of(axis => Interval.Of(point[axis]));

    /// <summary>Holds an exact box; null stands for an empty one.</summary>
    public static Bounds Around(Geometry.Box? box) => box is null ? Empty : Of(axis => Interval.Of(box.Low[axis]).Hull(Interval.Of(box.High[axis])));

    public Bounds With(int axis, Interval side) => new(axis == 0 ? side : X, axis == 1 ? side : Y, axis == 2 ? side : Z);

    public Bounds Meet(Bounds other) => new(X.Meet(other.X), Y.Meet(other.Y), Z.Meet(other.Z));

    public Bounds Hull(Bounds other) => other.IsEmpty ? this : new(X.Hull(other.X), Y.Hull(other.Y), Z.Hull(other.Z));

    public bool Contains(Bounds other) => X.Contains(other.X) && Y.Contains(other.Y) && Z.Contains(other.Z);

    private Interval Dot(Bounds other) => (X * other.X) + (Y * other.Y) + (Z * other.Z);

    /// <summary>A box that holds this one's image.</summary>
    public Bounds Under(Affine map)
    {
        var box = this;
        return (map.Linear.IsIdentity ? box : Of(axis => box.Dot(Of(map.Linear[axis])))) + Of(map.Shift);
    }
}
