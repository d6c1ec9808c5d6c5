using Steinmetz.Flint;

namespace Steinmetz.Transport.Shapes;

/// <summary>An exact point or direction.</summary>
internal sealed record Vector(Rational X, Rational Y, Rational Z)
{
    public static Vector Zero { get; } = new(0, 0, 0);

    public bool IsZero => X.IsZero && Y.IsZero && Z.IsZero;

    public Rational SquaredLength => Dot(this);

    public Rational this[int axis] => axis switch { 0 => X, 1 => Y, _ => Z };

    public static Vector operator -(Vector v) => new(-v.X, -v.Y, -v.Z);

    public static Vector operator +(Vector u, Vector v) => new(u.X + v.X, u.Y + v.Y, u.Z + v.Z);

    public static Vector operator -(Vector u, Vector v) => new(u.X - v.X, u.Y - v.Y, u.Z - v.Z);

    public static Vector operator *(Rational factor, Vector v) => new(factor * v.X, factor * v.Y, factor * v.Z);

    public static Vector operator /(Vector v, Rational divisor) => new(v.X / divisor, v.Y / divisor, v.Z / divisor);

    public static Vector Of(Func<int, Rational> component) => new(component(0), component(1), component(2));

    /// <summary>Three consecutive numbers of a list.</summary>
    public static Vector At(IReadOnlyList<Rational> numbers, int start) => Of(axis => numbers[start + axis]);

    public static Vector Unit(int axis) => Of(k => k == axis ? Rational.One : Rational.Zero);

    public Rational Dot(Vector other)
    {
        var sum = Rational.Zero;
        for (var axis = 0; axis < 3; axis++)
        {
            sum = this[axis].IsZero || other[axis].IsZero ? sum : sum + (this[axis] * other[axis]);
        }

        return sum;
    }

    public Vector Cross(Vector other) => new((Y * other.Z) - (Z * other.Y), (Z * other.X) - (X * other.Z), (X * other.Y) - (Y * other.X));

    /// <summary>Some direction at right angles to this one.</summary>
    public Vector Perpendicular() => Cross(Unit(Enumerable.Range(0, 3).MinBy(axis => this[axis].Abs())));
}
