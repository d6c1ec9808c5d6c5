using Steinmetz.Algebra;
using Steinmetz.Flint;

namespace Steinmetz.Transport.Shapes;

/// <summary>
/// An exact polynomial of degree at most 2, as the coefficients of x², y², z², xy, yz, zx, x, y, z and 1. A model moves and
/// compares far more surfaces than it sweeps, and this form does that several times faster than a general polynomial.
/// </summary>
internal sealed class Quadric(Rational[] coefficients) : IEquatable<Quadric>
{
    /// <summary>Where the coefficients of xy, of x and of 1 stand.</summary>
    public const int Mixed = 3, Linear = 6, Last = 9;

    private int? hash;

    public Rational Constant => coefficients[Last];

    public Vector Gradient => Vector.At(coefficients, Linear);

    public bool IsLinear => AreZero(0, Linear);

    public bool IsSeparable => AreZero(Mixed, Linear);

    /// <summary>The first coefficient that is not zero; null for a constant.</summary>
    public Rational? Leading => Array.FindIndex(coefficients, c => !c.IsZero) is >= 0 and < Last and var index ? coefficients[index] : null;

    public Rational this[int index] => coefficients[index];

    public static Quadric operator -(Quadric q) => q.Map(c => -c);

    public static Quadric operator +(Quadric p, Quadric q) => Of(index => q[index].IsZero ? p[index] : p[index] + q[index]);

    public static Quadric operator -(Quadric p, Quadric q) => p + -q;

    public static Quadric operator +(Quadric q, Rational constant) => q.WithConstant(q.Constant + constant);

    public static Quadric operator -(Quadric q, Rational constant) => q.WithConstant(q.Constant - constant);

    public static Quadric operator *(Rational factor, Quadric q) => q.Map(c => factor * c);

    public static Quadric operator /(Quadric q, Rational divisor) => q.Map(c => c / divisor);

    /// <summary>normal · p − offset.</summary>
    public static Quadric Plane(Vector normal, Rational offset) => Of(index => index < Linear ? Rational.Zero : index < Last ? normal[index - Linear] : -offset);

    /// <summary>normal · (p − point).</summary>
    public static Quadric Through(Vector point, Vector normal) => Plane(normal, normal.Dot(point));

    /// <summary>One coordinate, counted from a level.</summary>
    public static Quadric Coordinate(int axis, Rational level) => Plane(Vector.Unit(axis), level);

    /// <summary>Σ weight · (coordinate − centre)².</summary>
    public static Quadric Squares(Vector centre, Vector weights) =>
        Of(index => index < Mixed ? weights[index] : Rational.Zero).After(Affine.Translation(-centre));

    /// <summary>The square of a linear polynomial.</summary>
    public Quadric Squared()
    {
        var n = Gradient;
        return Of(index => index switch
        {
            < Mixed => n[index] * n[index],
            < Linear => (n[index - Mixed] * n[(index + 1) % 3]).Scale(1),
            < Last => (n[index - Linear] * Constant).Scale(1),
            _ => Constant * Constant,
        });
    }

    public Quadric WithConstant(Rational constant) => new([.. coefficients.AsSpan(0, Last), constant]);

    public bool Uses(int axis) =>
        !(this[axis].IsZero && this[Mixed + axis].IsZero && this[Mixed + ((axis + 2) % 3)].IsZero && this[Linear + axis].IsZero);

    public Rational At(Vector point) => (IsLinear ? Gradient : (Form() * point) + Gradient).Dot(point) + Constant;

    /// <summary>The polynomial p ↦ this(map(p)).</summary>
    public Quadric After(Affine map)
    {
        // With f = pᵀAp + g·p + k and p = Mq + t, the parts become MᵀAM, Mᵀ(2At + g) and f(t).
        var form = IsLinear ? null : Form();
        var pull = form is null ? null : form * map.Shift;
        var half = pull is null ? Gradient : pull + Gradient;
        var (gradient, constant) = (pull is null ? half : pull + half, half.Dot(map.Shift) + Constant);
        if (map.Linear.IsIdentity)
        {
            return new Quadric([.. coefficients.AsSpan(0, Linear), gradient.X, gradient.Y, gradient.Z, constant]);
        }

        var transpose = map.Linear.Transpose();
        var (a, g) = (form is null ? null : transpose * form * map.Linear, transpose * gradient);
        return a is null
            ? Plane(g, -constant)
            : new Quadric([a.X.X, a.Y.Y, a.Z.Z, a.X.Y.Scale(1), a.Y.Z.Scale(1), a.Z.X.Scale(1), g.X, g.Y, g.Z, constant]);
    }

    public Polynomial ToPolynomial() => new(RationalPolynomial.FromTerms(
        coefficients.Index().Where(term => !term.Item.IsZero).Select(term => (term.Item, Exponents(term.Index)))));

    public bool Equals(Quadric? other) => other is not null && Enumerable.Range(0, Last + 1).All(index => this[index] == other[index]);

    public override bool Equals(object? obj) => Equals(obj as Quadric);

    public override int GetHashCode() => hash ??= coefficients.Aggregate(0, (sum, c) => (sum * 31) + (c.IsZero ? 0 : c.GetHashCode()));

    private static Quadric Of(Func<int, Rational> coefficient) => new([.. Enumerable.Range(0, Last + 1).Select(coefficient)]);

    private static int[] Exponents(int index)
    {
        var exponents = new int[RationalPolynomial.Variables];
        exponents[index % 3] = index < Mixed ? 2 : index < Last ? 1 : 0;
        exponents[(index + 1) % 3] = index is >= Mixed and < Linear ? 1 : 0;
        return exponents;
    }

    private Quadric Map(Func<Rational, Rational> change) => new(Array.ConvertAll(coefficients, c => c.IsZero ? c : change(c)));

    private bool AreZero(int start, int end) => Array.FindIndex(coefficients, start, end - start, c => !c.IsZero) < 0;

    /// <summary>The symmetric matrix of the quadratic part.</summary>
    private Matrix Form()
    {
        Rational Half(int index) => this[index].IsZero ? this[index] : this[index].Scale(-1);

        var (xy, yz, zx) = (Half(Mixed), Half(Mixed + 1), Half(Mixed + 2));
        return new Matrix(new Vector(this[0], xy, zx), new Vector(xy, this[1], yz), new Vector(zx, yz, this[2]));
    }
}
