using Steinmetz.Algebra;

namespace Steinmetz.Derivation;

/// <summary>A quadric as a symmetric 4 × 4 matrix, which acts on points with homogeneous coordinates (x, y, z, w).</summary>
internal sealed class QuadraticForm
{
    private static readonly int[] Indices = [0, 1, 2, 3];

    private readonly Polynomial[][] rows;

    /// <summary>The form of a polynomial of degree 2 or less in x, y and z. Its coefficients may hold other variables.</summary>
    public QuadraticForm(Polynomial quadric)
    {
        Polynomial Entry(int row, int column)
        {
            var coefficient = Enumerable.Range(0, 3).Aggregate(quadric, (p, axis) => p.Coefficient(axis, (axis == row ? 1 : 0) + (axis == column ? 1 : 0)));
            return row == column ? coefficient : coefficient / 2;
        }

        rows = [.. Indices.Select(row => Indices.Select(column => Entry(row, column)).ToArray())];
    }

    public static IReadOnlyList<Polynomial[]> StandardBasis { get; } =
        [.. Indices.Select(one => Indices.Select(index => index == one ? Polynomial.One : Polynomial.Zero).ToArray())];

    /// <summary>The point a·p + b·q.</summary>
    public static Polynomial[] Combine(Polynomial a, Polynomial[] p, Polynomial b, Polynomial[] q) => [.. p.Zip(q, (left, right) => (a * left) + (b * right))];

    public Polynomial At(Polynomial[] p) => Between(p, p);

    public Polynomial Between(Polynomial[] p, Polynomial[] q) => Sum(Indices.Where(row => !p[row].IsZero).Select(row => p[row] * Dot(rows[row], q)));

    /// <summary>The polar plane of a point, as a polynomial in x, y and z.</summary>
    public Polynomial Polar(Polynomial[] p) => Between(p, [Polynomial.X, Polynomial.Y, Polynomial.Z, Polynomial.One]);

    public Polynomial Determinant() => Dot(rows[0], Cofactors(0));

    /// <summary>One row of the adjugate. If the rank is 3, each row that is not zero is the vertex of the cone.</summary>
    public Polynomial[] Cofactors(int row) =>
        [.. Indices.Select(column => ((row + column) % 2 == 0 ? 1 : -1) * Minor([.. Indices.Except([row])], [.. Indices.Except([column])]))];

    /// <summary>An orthogonal basis, by Lagrange's method: the points where the form is not zero, and those that span its kernel.</summary>
    public (List<Polynomial[]> Regular, List<Polynomial[]> Kernel) Diagonalise()
    {
        List<Polynomial[]> regular = [], rest = [.. StandardBasis];
        while (true)
        {
            var (index, pivot) = rest.Select((p, place) => (Place: place, Point: p))
                .Concat(rest.SelectMany((p, place) => rest.Take(place).Select(q => (Place: place, Point: Combine(1, p, 1, q)))))
                .FirstOrDefault(found => !At(found.Point).IsZero);
            if (pivot is null)
            {
                return (regular, rest);
            }

            var inverse = -1 / At(pivot);
            regular.Add(pivot);
            rest.RemoveAt(index);
            rest = [.. rest.Select(p => Combine(1, p, Between(p, pivot) * inverse, pivot))];
        }
    }

    private static Polynomial Sum(IEnumerable<Polynomial> terms) => terms.Aggregate(Polynomial.Zero, (sum, term) => sum + term);

    private static Polynomial Dot(Polynomial[] p, Polynomial[] q) => Sum(Indices.Where(index => !q[index].IsZero).Select(index => p[index] * q[index]));

    private Polynomial Minor(int[] keptRows, int[] columns) => keptRows.Length == 1
        ? rows[keptRows[0]][columns[0]]
        : Sum(columns.Select((column, place) => rows[keptRows[0]][column] is { IsZero: false } entry
            ? (place % 2 == 0 ? entry : -entry) * Minor(keptRows[1..], [.. columns[..place], .. columns[(place + 1)..]])
            : Polynomial.Zero));
}
