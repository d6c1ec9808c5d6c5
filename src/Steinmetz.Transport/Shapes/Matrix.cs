using Steinmetz.Flint;

namespace Steinmetz.Transport.Shapes;

/// <summary>An exact 3 × 3 matrix, by rows.</summary>
internal sealed record Matrix(Vector X, Vector Y, Vector Z)
{
    public static Matrix Identity { get; } = Of(Vector.Unit);

    public bool IsIdentity => Equals(Identity);

    public Rational Determinant => X.Dot(Y.Cross(Z));

    public Vector this[int row] => row switch { 0 => X, 1 => Y, _ => Z };

    public static Vector operator *(Matrix m, Vector v) => ReferenceEquals(m, Identity) ? v : new(m.X.Dot(v), m.Y.Dot(v), m.Z.Dot(v));

    public static Matrix operator *(Matrix a, Matrix b)
    {
        if (a.IsIdentity || b.IsIdentity)
        {
            return a.IsIdentity ? b : a;
        }

        var columns = b.Transpose();
        return Of(row => columns * a[row]);
    }

    public static Matrix Of(Func<int, Vector> row) => new(row(0), row(1), row(2));

    public Matrix Transpose() => Of(column => Vector.Of(row => this[row][column]));

    public Matrix Inverse()
    {
        if (IsIdentity)
        {
            return this;
        }

        var determinant = Determinant;
        return Of(k => this[(k + 1) % 3].Cross(this[(k + 2) % 3]) / determinant).Transpose();
    }
}
