using Steinmetz.Algebra;
using Steinmetz.Flint;

namespace Steinmetz.Transport.Shapes;

/// <summary>The zeros of a monic quadric P, or of a torus's quartic P² − Q.</summary>
internal sealed class Surface
{
    private Polynomial? polynomial;

    public Surface(Quadric quadric, int family, Quadric? subtracted, Bounds hull)
    {
        (Quadric, Family, Subtracted, Hull) = (quadric, family, subtracted, hull);
        for (var axis = 0; axis < 3; axis++)
        {
            Axes |= quadric.Uses(axis) ? 1 << axis : 0;
        }

        NormalAxis = quadric.IsLinear && int.IsPow2(Axes) ? int.Log2(Axes) : null;
        IsRound = subtracted is null && quadric.IsSeparable && !int.IsPow2(Axes)
            && Enumerable.Range(0, 3).All(axis => !quadric.Uses(axis) || quadric[axis] == Rational.One);
    }

    public Quadric Quadric { get; }

    /// <summary>Q, for a torus.</summary>
    public Quadric? Subtracted { get; }

    /// <summary>The same number for surfaces that differ only in <see cref="Level"/>: parallel planes, concentric spheres.</summary>
    public int Family { get; }

    /// <summary>The value that the family's polynomial has on this surface.</summary>
    public Rational Level => field ??= -Quadric.Constant;

    /// <summary>A box that holds the negative side.</summary>
    public Bounds Hull { get; }

    /// <summary>A bit for each coordinate that the surface depends on.</summary>
    public int Axes { get; }

    /// <summary>The axis of a plane on which one coordinate is constant.</summary>
    public int? NormalAxis { get; }

    /// <summary>Whether this is a sphere, or a circular cylinder along an axis.</summary>
    public bool IsRound { get; }

    public QuadricRange Range => field ??= new QuadricRange(Quadric);

    public Polynomial Polynomial => polynomial ??= Subtracted is null ? Quadric.ToPolynomial() : Quadric.ToPolynomial().Pow(2) - Subtracted.ToPolynomial();

    private QuadricRange SubtractedRange => field ??= new QuadricRange(Subtracted!);

    /// <summary>The sign that holds on the whole closed box, or 0 if none could be shown.</summary>
    public int Sign(in Bounds box) =>
        Subtracted is null ? Range.On(box).Sign : box.Meet(Hull).IsEmpty ? 1 : (Range.On(box).Squared() - SubtractedRange.On(box)).Sign;

    public int Sign(Vector point) => (Subtracted is null ? Quadric.At(point) : Quadric.At(point).Pow(2) - Subtracted.At(point)).Sign;

    /// <summary>A part of the box that holds all its points on one side of the surface.</summary>
    public Bounds Narrow(in Bounds box, int sign) => Subtracted is null ? Range.Narrow(box, sign) : sign < 0 ? box.Meet(Hull) : box;
}
