using System.Globalization;
using Steinmetz.Algebra;

namespace Steinmetz.Anatomy;

/// <summary>Names and places the surfaces of a <see cref="Boundary"/>.</summary>
internal static class SurfaceKinds
{
    private static readonly string[] DegreeWords = ["cubic", "quartic", "quintic", "sextic", "septic", "octic"];

    /// <param name="surface">One of <see cref="Boundary.Surfaces"/>: irreducible over the reals, with a two-dimensional set of zeros.</param>
    public static SurfaceShape Describe(Polynomial surface) => surface.TotalDegree switch
    {
        1 => new SurfaceShape(
            SurfaceKind.Plane, "plane", Linear.ToAlgebraic(Linear.NearestSolution([surface])), [new(Linear.ToAlgebraic(Linear.Monic(Linear.Gradient(surface))), null)], []),
        2 => QuadricShapes.Describe(surface),
        var degree => AsTorus(surface.Monic()) ?? new SurfaceShape(SurfaceKind.Other, NameOfDegree(degree), null, [], []),
    };

    public static string NameOf(SurfaceKind kind, bool isOfRevolution) => kind switch
    {
        SurfaceKind.Sphere => "sphere",
        SurfaceKind.Ellipsoid => "ellipsoid",
        SurfaceKind.CircularCylinder => "circular cylinder",
        SurfaceKind.EllipticCylinder => "elliptic cylinder",
        SurfaceKind.ParabolicCylinder => "parabolic cylinder",
        SurfaceKind.HyperbolicCylinder => "hyperbolic cylinder",
        SurfaceKind.Cone => isOfRevolution ? "circular cone" : "elliptic cone",
        SurfaceKind.EllipticParaboloid => isOfRevolution ? "circular paraboloid" : "elliptic paraboloid",
        SurfaceKind.HyperbolicParaboloid => "hyperbolic paraboloid",
        SurfaceKind.HyperboloidOfOneSheet => "hyperboloid of one sheet",
        SurfaceKind.HyperboloidOfTwoSheets => "hyperboloid of two sheets",
        _ => throw new ArgumentOutOfRangeException(nameof(kind), kind, "Not a curved quadric."),
    };

    private static string NameOfDegree(int degree) =>
        degree - 3 < DegreeWords.Length ? $"{DegreeWords[degree - 3]} surface" : string.Create(CultureInfo.InvariantCulture, $"surface of degree {degree}");

    // About its centre a torus is (|p|² + k)² − 4R² (|p|² − w²), where k = R² − r² and w is the distance along the axis.
    // Its terms of degree 2 have the eigenvalue 2k along the axis and 2k − 4R² across it.
    private static SurfaceShape? AsTorus(Polynomial monic)
    {
        var top = Linear.Dot(Linear.Position, Linear.Position).Pow(2);
        if (monic.TotalDegree != 4 || !Exact.HomogeneousPart(monic, 4).Equals(top))
        {
            return null;
        }

        var centre = FixedPoint.Of([monic]);
        var rest = monic.Compose(Linear.Add(Linear.Position, centre)) - top;
        if (rest.TotalDegree != 2 || !Exact.HomogeneousPart(rest, 1).IsZero
            || Quadric.Eigensystem(Quadric.Form(rest)).GroupBy(eigen => eigen.Value.ToAlgebraic()).OrderBy(same => same.Count()).ToList() is not [var along, var across])
        {
            return null;
        }

        var k = along.First().Value / 2;
        var major = (along.First().Value - across.First().Value) / 4;
        return major.Sign > 0 && (major - k).Sign > 0 && rest.Compose(Linear.Origin).Equals(k * k)
            ? new SurfaceShape(SurfaceKind.Torus, "torus", Linear.ToAlgebraic(centre), [new(Linear.ToAlgebraic(along.First().Vector), null)], [])
            {
                Radius = major.ToAlgebraic().Sqrt(),
                TubeRadius = (major - k).ToAlgebraic().Sqrt(),
                IsOfRevolution = true,
            }
            : null;
    }
}
