using System.Numerics;
using Steinmetz.Meshing.Space;

namespace Steinmetz.Meshing.Checking;

/// <summary>Exact signs of determinants of doubles: in floating point where the error bound allows, otherwise in integers.</summary>
internal static class Orientation
{
    /// <summary>Above the relative rounding error of either determinant, against the sum of its terms' magnitudes.</summary>
    private const double Error = 1e-15;

    /// <summary>The sign of one coordinate of (b − a) × (c − a): how the three turn when seen along that axis.</summary>
    public static int Along(int axis, Point a, Point b, Point c)
    {
        var (i, j) = ((axis + 1) % 3, (axis + 2) % 3);
        var (left, right) = ((b[i] - a[i]) * (c[j] - a[j]), (b[j] - a[j]) * (c[i] - a[i]));
        if (Math.Abs(left - right) >= Error * (Math.Abs(left) + Math.Abs(right)))
        {
            return Math.Sign(left - right);
        }

        var (u, v) = (Offsets(i, a, b, c), Offsets(j, a, b, c));
        return ((u[0] * v[1]) - (v[0] * u[1])).Sign;
    }

    /// <summary>1 if d lies on the side from which a, b and c are seen anticlockwise, −1 on the other, 0 in their plane.</summary>
    public static int Of(Point a, Point b, Point c, Point d)
    {
        var (u, v, w) = (b - a, c - a, d - a);
        var value = u.Cross(v).Dot(w);
        var size = (Math.Abs(w.X) * (Math.Abs(u.Y * v.Z) + Math.Abs(u.Z * v.Y)))
            + (Math.Abs(w.Y) * (Math.Abs(u.Z * v.X) + Math.Abs(u.X * v.Z)))
            + (Math.Abs(w.Z) * (Math.Abs(u.X * v.Y) + Math.Abs(u.Y * v.X)));
        if (Math.Abs(value) >= Error * size)
        {
            return Math.Sign(value);
        }

        var (x, y, z) = (Offsets(0, a, b, c, d), Offsets(1, a, b, c, d), Offsets(2, a, b, c, d));
        return ((x[2] * ((y[0] * z[1]) - (z[0] * y[1]))) + (y[2] * ((z[0] * x[1]) - (x[0] * z[1]))) + (z[2] * ((x[0] * y[1]) - (y[0] * x[1])))).Sign;
    }

    /// <summary>One coordinate of the points less that of the first, times a power of two that makes them all integers.</summary>
    private static BigInteger[] Offsets(int axis, params Point[] points)
    {
        var least = points.Min(point => point[axis] == 0 ? int.MaxValue : Math.ILogB(point[axis]));
        BigInteger Integer(double value) => value == 0 ? 0 : new BigInteger(Math.ScaleB(value, 52 - Math.ILogB(value))) << (Math.ILogB(value) - least);
        var first = Integer(points[0][axis]);
        return [.. points.Skip(1).Select(point => Integer(point[axis]) - first)];
    }
}
