using Steinmetz.Flint;

namespace Steinmetz.Transport.Shapes;

/// <summary>
/// Stands fractions in for a model's square roots and cosines, far beyond the digits asked for, and remembers whether it had to.
/// Rotations stay exactly orthogonal, so that they keep volumes and circles.
/// </summary>
internal sealed class Irrationals(int digits)
{
    private const int GuardDigits = 25;

    /// <summary>Allows for errors that add up over nested fills, and for surfaces larger than their boxes' sides.</summary>
    private const int SlackDigits = 5;

    private readonly int bits = (int)Math.Ceiling((digits + GuardDigits) * Math.Log2(10));
    private bool wereUsed;

    /// <summary>How far a surface may have moved, relative to the size of the model. Zero if all is exact.</summary>
    public Rational Displacement => wereUsed ? new Rational(10).Pow(SlackDigits - GuardDigits - digits) : Rational.Zero;

    public Rational Sqrt(Rational square)
    {
        var root = Ball.From(square, (int)(2 * square.HeightBits) + bits).Sqrt();
        var simplest = Rational.SimplestBetween(root.Lower, root.Upper);
        return simplest * simplest == square ? simplest : Approximate(root.WithBits(bits).Midpoint);
    }

    public Rational Cos(Rational degrees)
    {
        // Folding into the first quadrant makes equal cosines equal fractions.
        var angle = (degrees - (360 * (Rational)((degrees + 180) / 360).Floor())).Abs();
        if (angle > 90)
        {
            return -Cos(180 - angle);
        }

        return angle.IsZero ? 1 : angle == 60 ? new Rational(1, 2) : angle == 90 ? 0 : Approximate(Ball.CosPi(angle / 180, bits).Midpoint);
    }

    /// <summary>The right-handed rotation about a coordinate axis.</summary>
    public Matrix Rotation(int axis, Rational degrees)
    {
        var (cos, sin) = (Cos(degrees), Cos(degrees - 90));
        var (u, v) = (Vector.Unit((axis + 1) % 3), Vector.Unit((axis + 2) % 3));
        return Orthogonal(Matrix.Of(row => row == axis ? Vector.Unit(axis) : row == (axis + 1) % 3 ? (cos * u) - (sin * v) : (sin * u) + (cos * v)));
    }

    public Vector Normalise(Vector direction) => direction / Sqrt(direction.SquaredLength);

    /// <summary>An exactly orthogonal matrix next to one whose rows are nearly at right angles.</summary>
    public Matrix Orthogonal(Matrix rough)
    {
        var m = Matrix.Of(row => Normalise(rough[row]));
        if ((m * m.Transpose()).IsIdentity)
        {
            return m;
        }

        Rational handedness = m.Determinant.Sign;
        var (w, v) = Quaternion(Matrix.Of(row => handedness * m[row]));

        // Any quaternion gives a rotation: |q|² R p = (w² − v·v) p + 2 (v·p) v + 2w v × p.
        var scale = handedness / ((w * w) + v.SquaredLength);
        return Matrix.Of(axis => scale * ((((w * w) - v.SquaredLength) * Vector.Unit(axis)) + (2 * v[axis] * v) + (2 * w * v.Cross(Vector.Unit(axis))))).Transpose();
    }

    /// <summary>The products 4qᵢqⱼ are linear in a rotation's entries. Their row with the largest diagonal is a multiple of q.</summary>
    private (Rational W, Vector V) Quaternion(Matrix m)
    {
        var trace = m.X.X + m.Y.Y + m.Z.Z;
        var skew = new Vector(m.Z.Y - m.Y.Z, m.X.Z - m.Z.X, m.Y.X - m.X.Y);
        var axis = Enumerable.Range(0, 3).MaxBy(k => m[k][k]);
        var (w, v) = trace >= m[axis][axis]
            ? (1 + trace, skew)
            : (skew[axis], Vector.Of(k => m[axis][k] + m[k][axis] + (k == axis ? 1 - trace : 0)));
        var largest = trace >= m[axis][axis] ? w : v[axis];
        Rational Shorten(Rational part) => Approximate(part.Sign * new Rational((part.Abs() / largest).Scale(bits).Floor()).Scale(-bits));

        return (Shorten(w), Vector.Of(k => Shorten(v[k])));
    }

    private Rational Approximate(Rational value)
    {
        wereUsed = true;
        return value;
    }
}
