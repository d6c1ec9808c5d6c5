using Steinmetz.Algebra;
using Steinmetz.Flint;

namespace Steinmetz.Anatomy;

/// <summary>
/// Splits surfaces and plane curves over the reals: x² − 2 is irreducible over the rationals, but is two planes. The
/// component through a smooth point has its coefficients in the field of that point.
/// </summary>
internal sealed class Components(NumberField field)
{
    private readonly Dictionary<Polynomial, List<Polynomial>> found = [];

    /// <summary>The component of a surface through its smooth point with the given x and z.</summary>
    public Polynomial OfSurface(Polynomial surface, Rational x, Rational z, Ball[] point) =>
        Through(surface, point, () => Exact.Root([surface.At(Axis.X, x).At(Axis.Z, z)], Axis.Y, point[Axis.Y], field));

    /// <summary>The component of a curve in (x, z) through its smooth point with the given z.</summary>
    public Polynomial OfCurve(Polynomial curve, Rational z, Ball[] point) =>
        Through(curve, point, () => Exact.Root([curve.At(Axis.Z, z)], Axis.X, point[Axis.X], field));

    private Polynomial Through(Polynomial p, Ball[] point, Func<Polynomial> coordinate)
    {
        if (!found.TryGetValue(p, out var known))
        {
            // The matrix of a pair of planes or lines has rank 2.
            var isWhole = p.TotalDegree == 1 || (p.TotalDegree == 2 && Linear.Kernel(Quadric.Matrix(p), 4).Count < 2);
            found[p] = known = isWhole ? [p] : [];
        }

        bool Holds(Polynomial component) => ReferenceEquals(component, p) || component.Evaluate(point).Sign == 0;
        if (known.Find(Holds) is { } component)
        {
            return component;
        }

        var factors = Factoring.Factor(p, Exact.Extend(field, coordinate()));
        known.Add(factors.Count == 1 ? p : Exact.Only(factors.Select(factor => factor.Factor), Holds));
        return known[^1];
    }
}
