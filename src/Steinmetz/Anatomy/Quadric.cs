using Steinmetz.Algebra;
using Steinmetz.Flint;

namespace Steinmetz.Anatomy;

/// <summary>A polynomial of degree 2 as matrices, and their principal axes.</summary>
internal static class Quadric
{
    /// <summary>The symmetric 4 × 4 matrix M for which the polynomial is (x, y, z, 1) M (x, y, z, 1)ᵀ.</summary>
    public static Polynomial[][] Matrix(Polynomial p)
    {
        var half = Linear.Gradient(p / 2);
        Polynomial[] linear = [.. half.Select(slope => slope.Compose(Linear.Origin))];
        return [.. half.Zip(linear, (slope, last) => (Polynomial[])[.. Linear.Gradient(slope), last]), [.. linear, p.Compose(Linear.Origin)]];
    }

    /// <summary>The 3 × 3 matrix of the terms of degree 2.</summary>
    public static Polynomial[][] Form(Polynomial p) => [.. Matrix(p)[..3].Select(row => row[..3])];

    /// <summary>Three perpendicular eigenvectors of a symmetric matrix. Each lies in the field of its own eigenvalue.</summary>
    public static List<Eigen> Eigensystem(Polynomial[][] form)
    {
        var field = Polynomial.CommonField(form.SelectMany(row => row));
        var values = Factoring.Factor(Linear.Determinant(Linear.Shifted(form, Polynomial.X)), field).SelectMany(found => Roots(found.Factor));
        return [.. values
            .SelectMany(value => Linear.Orthogonalise(Linear.Kernel(Linear.Shifted(form, value), 3)).Select(vector => new Eigen(value, Linear.Monic(vector))))
            .OrderBy(eigen => Array.FindIndex(eigen.Vector, entry => !entry.IsZero))];
    }

    private static IEnumerable<Polynomial> Roots(Polynomial monic) => monic.Degree(Axis.X) == 1
        ? [-monic.Coefficient(Axis.X, 0)]
        : Algebraic.Roots(Elimination.Norm(monic).Lifted, Axis.X).Distinct().Where(root => root.IsReal).Select(Polynomial.Constant)
            .Where(root => monic.Substitute(Axis.X, root).IsZero);

    internal sealed record Eigen(Polynomial Value, Polynomial[] Vector);
}
