using Steinmetz.Algebra;
using Steinmetz.Flint;

namespace Steinmetz.Anatomy;

/// <summary>Exact linear algebra on small vectors and on matrices given by rows.</summary>
internal static class Linear
{
    public static Polynomial[] Position => [Polynomial.X, Polynomial.Y, Polynomial.Z];

    public static Polynomial[] Origin => [0, 0, 0];

    public static Polynomial[][] Identity => [[1, 0, 0], [0, 1, 0], [0, 0, 1]];

    public static Polynomial Sum(IEnumerable<Polynomial> terms) => terms.Aggregate(Polynomial.Zero, (sum, term) => sum + term);

    public static Polynomial Dot(Polynomial[] u, Polynomial[] v) => Sum(u.Zip(v, (a, b) => a * b));

    public static Polynomial[] Cross(Polynomial[] u, Polynomial[] v) =>
        [(u[1] * v[2]) - (u[2] * v[1]), (u[2] * v[0]) - (u[0] * v[2]), (u[0] * v[1]) - (u[1] * v[0])];

    public static Polynomial[] Add(Polynomial[] u, Polynomial[] v) => [.. u.Zip(v, (a, b) => a + b)];

    public static Polynomial[] Scale(Polynomial factor, Polynomial[] v) => [.. v.Select(entry => factor * entry)];

    public static Polynomial[] Apply(Polynomial[][] matrix, Polynomial[] v) => [.. matrix.Select(row => Dot(row, v))];

    public static T[][] Transpose<T>(T[][] matrix) => [.. matrix[0].Select((_, column) => matrix.Select(row => row[column]).ToArray())];

    public static Polynomial[][] Multiply(Polynomial[][] left, Polynomial[][] right)
    {
        var columns = Transpose(right);
        return [.. left.Select(row => Apply(columns, row))];
    }

    /// <summary>The matrix less a multiple of the identity.</summary>
    public static Polynomial[][] Shifted(Polynomial[][] matrix, Polynomial value) =>
        [.. matrix.Select((row, i) => row.Select((entry, j) => i == j ? entry - value : entry).ToArray())];

    public static bool AreEqual(Polynomial[][] left, Polynomial[][] right) => left.Zip(right).All(rows => rows.First.SequenceEqual(rows.Second));

    public static Polynomial Trace(Polynomial[][] matrix) => Sum(matrix.Select((row, index) => row[index]));

    /// <summary>By expansion along the first row, so the entries may have variables.</summary>
    public static Polynomial Determinant(Polynomial[][] matrix) => matrix.Length == 0
        ? Polynomial.One
        : Sum(matrix[0].Select((entry, column) => entry.IsZero
            ? entry
            : (column % 2 == 0 ? entry : -entry) * Determinant([.. matrix[1..].Select(row => row.Where((_, other) => other != column).ToArray())])));

    /// <summary>A basis of the vectors that all the rows send to zero.</summary>
    public static List<Polynomial[]> Kernel(IEnumerable<Polynomial[]> rows, int columns)
    {
        List<Polynomial[]> basis = [.. Enumerable.Range(0, columns).Select(i => Enumerable.Range(0, columns).Select(j => (Polynomial)(i == j ? 1 : 0)).ToArray())];
        foreach (var row in rows.TakeWhile(_ => basis.Count > 0))
        {
            Polynomial[] values = [.. basis.Select(vector => Dot(row, vector))];
            if (Array.FindIndex(values, value => !value.IsZero) is >= 0 and var pivot)
            {
                var unit = Scale(-Polynomial.One / values[pivot], basis[pivot]);
                basis = [.. basis.Zip(values, (vector, value) => Add(vector, Scale(value, unit))).Where((_, index) => index != pivot)];
            }
        }

        return basis;
    }

    /// <summary>The solution nearest the origin of equations of degree at most 1 in x, y and z, which must have one.</summary>
    public static Polynomial[] NearestSolution(IReadOnlyList<Polynomial> equations)
    {
        var free = Kernel(equations.Select(Gradient), 3);
        var rows = equations.Select(equation => (Polynomial[])[.. Gradient(equation), equation.Compose(Origin)]);
        var solution = Kernel(rows.Concat(free.Select(direction => (Polynomial[])[.. direction, 0])), 4).Single();
        return Scale(Polynomial.One / solution[3], solution[..3]);
    }

    /// <summary>Gram–Schmidt, without making the lengths 1.</summary>
    public static List<Polynomial[]> Orthogonalise(IEnumerable<Polynomial[]> vectors)
    {
        var done = new List<Polynomial[]>();
        foreach (var vector in vectors)
        {
            done.Add(done.Aggregate(vector, (rest, earlier) => Add(rest, Scale(-Dot(rest, earlier) / Dot(earlier, earlier), earlier))));
        }

        return done;
    }

    /// <summary>The multiple of a vector whose first entry that is not zero is 1.</summary>
    public static Polynomial[] Monic(Polynomial[] v) => Scale(Polynomial.One / v.First(entry => !entry.IsZero), v);

    public static Polynomial[] Gradient(Polynomial p) => [p.Derivative(Axis.X), p.Derivative(Axis.Y), p.Derivative(Axis.Z)];

    public static Algebraic[] ToAlgebraic(Polynomial[] v) => [.. v.Select(entry => entry.ToAlgebraic())];
}
