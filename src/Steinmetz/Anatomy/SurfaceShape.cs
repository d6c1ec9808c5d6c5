using Steinmetz.Flint;

namespace Steinmetz.Anatomy;

/// <summary>What kind of surface a polynomial's zeros are, and where it lies.</summary>
/// <param name="Kind">The kind.</param>
/// <param name="Name">The kind in words, such as "hyperboloid of one sheet" or "quartic surface".</param>
/// <param name="Centre">
/// The centre, a cone's apex or a paraboloid's vertex. For a plane, a cylinder's axis or a parabolic cylinder's vertex
/// line, its point nearest the origin. Null for <see cref="SurfaceKind.Other"/>.
/// </param>
/// <param name="Axes">
/// Perpendicular principal axes, the distinguished one last. A sphere has three; a plane has only its normal; a torus has
/// only its axis.
/// </param>
/// <param name="Rulings">The families of lines that cover it, if it is a curved quadric.</param>
internal sealed record SurfaceShape(SurfaceKind Kind, string Name, Algebraic[]? Centre, IReadOnlyList<PrincipalAxis> Axes, IReadOnlyList<Ruling> Rulings)
{
    /// <summary>A sphere's or circular cylinder's radius, or the radius of a torus's central circle.</summary>
    public Algebraic? Radius { get; init; }

    /// <summary>The radius of a torus's tube.</summary>
    public Algebraic? TubeRadius { get; init; }

    /// <summary>Whether turning about the last axis leaves it as it is.</summary>
    public bool IsOfRevolution { get; init; }
}

/// <summary>
/// With u, v, w the distances from the centre along the three axes and a, b, c their semi-axes, an ellipsoid is
/// u²/a² + v²/b² + w²/c² = 1, the hyperboloids u²/a² + v²/b² − w²/c² = ±1, a cone u²/a² + v²/b² = w², the cylinders
/// u²/a² ± v²/b² = 1 and u²/a² = v, and the paraboloids u²/a² ± v²/b² = w.
/// </summary>
/// <param name="Direction">Not of unit length: its first coordinate that is not zero is ±1.</param>
/// <param name="SemiAxis">Null where the equation has none.</param>
internal sealed record PrincipalAxis(Algebraic[] Direction, Algebraic? SemiAxis);

/// <summary>
/// The lines P(t) + s·D(t), where P(t) = Point[0] + f(t)·Point[1] + g(t)·Point[2], D(t) is formed from
/// <paramref name="Direction"/> in the same way, and <paramref name="Form"/> names f and g.
/// </summary>
internal sealed record Ruling(RulingForm Form, Algebraic[][] Point, Algebraic[][] Direction)
{
    /// <summary>The line for one value of t.</summary>
    public (double[] Point, double[] Direction) Line(double t)
    {
        double[] weights = Form switch
        {
            RulingForm.Circular => [1, Math.Cos(t), Math.Sin(t)],
            RulingForm.Hyperbolic => [1, Math.Cosh(t), Math.Sinh(t)],
            _ => [1, t, t * t],
        };
        double[] Sum(Algebraic[][] vectors) =>
            [.. Enumerable.Range(0, 3).Select(axis => vectors.Zip(weights, (vector, weight) => weight * vector[axis].RealPart(64).ToDouble()).Sum())];

        return (Sum(Point), Sum(Direction));
    }
}

internal enum RulingForm
{
    /// <summary>cos t and sin t.</summary>
    Circular,

    /// <summary>cosh t and sinh t.</summary>
    Hyperbolic,

    /// <summary>t and t².</summary>
    Polynomial,
}

internal enum SurfaceKind
{
    Plane,
    Sphere,
    Ellipsoid,
    CircularCylinder,
    EllipticCylinder,
    ParabolicCylinder,
    HyperbolicCylinder,
    Cone,
    EllipticParaboloid,
    HyperbolicParaboloid,
    HyperboloidOfOneSheet,
    HyperboloidOfTwoSheets,
    Torus,
    Other,
}
