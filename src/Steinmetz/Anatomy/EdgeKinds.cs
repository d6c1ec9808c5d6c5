using Steinmetz.Algebra;
using Steinmetz.Flint;

namespace Steinmetz.Anatomy;

/// <summary>Names the curve that an edge lies on. In general position its shadow has the same degree, and a conic's is of the same kind.</summary>
internal static class EdgeKinds
{
    /// <summary>Points beyond those that any curve of a degree can be drawn through.</summary>
    private const int SparePoints = 3;

    private const int LeastPivotBits = 128;

    public static (EdgeKind Kind, int Degree) Of(Seam seam, Levels levels)
    {
        var shadow = ShadowComponent(seam, levels);
        var degree = shadow.Degree;
        var chords = Chords(seam, levels, degree == 1 ? 2 : 4);
        var normal = Balls.Cross(chords[0], chords[1]);
        var isFlat = chords.Skip(2).All(chord => Balls.Dot(normal, chord).Sign == 0);
        UnclearViewException.Unless(degree > 2 || (degree == 2 ? isFlat : Balls.IsZero(normal)), "an edge's shadow has the edge's degree");
        var kind = degree switch
        {
            1 => EdgeKind.Segment,
            2 => OfConic(shadow.Top, chords, normal),
            3 when !isFlat => EdgeKind.TwistedCubic,
            4 when seam.Surfaces.Where(surface => surface.TotalDegree == 2).ToList() is [var first, var second, ..] =>
                MeetSmoothly(first, second) ? EdgeKind.SmoothQuartic : EdgeKind.SingularQuartic,
            _ => EdgeKind.HigherCurve,
        };
        return (kind, degree);
    }

    /// <summary>From one point of a seam to several others.</summary>
    private static Ball[][] Chords(Seam seam, Levels levels, int count)
    {
        Ball[][] points = [.. Enumerable.Range(0, count + 1).Select(index => seam.Point(levels.Between(seam.Bottom, seam.Top, (index + 0.4371) / (count + 1)), 0))];
        return [.. points.Skip(1).Select(point => Balls.Subtract(point, points[0]))];
    }

    /// <summary>
    /// The degree and the top coefficients of the real component of the shadow that the seam lies over. Components are
    /// conjugate, so their degree divides the whole's; the least that fits points of the seam is the one.
    /// </summary>
    private static (int Degree, Ball[] Top) ShadowComponent(Seam seam, Levels levels)
    {
        var (curve, whole) = (seam.Curve, seam.Curve.TotalDegree);
        foreach (var degree in Enumerable.Range(1, Irreducibility.IsCertain(curve, Axis.X) ? 0 : whole - 1).Where(degree => whole % degree == 0))
        {
            var powers = (from total in Enumerable.Range(1, degree) from x in Enumerable.Range(0, total + 1) select (X: x, Z: total - x)).ToList();
            var rows = Chords(seam, levels, powers.Count + SparePoints).Select(chord => powers.Select(power => chord[Axis.X].Pow(power.X) * chord[Axis.Z].Pow(power.Z)).ToArray());
            if (Kernel(rows, powers.Count) is [var coefficients, ..])
            {
                return (degree, coefficients[^(degree + 1)..]);
            }
        }

        var top = Exact.HomogeneousPart(curve, whole).At(Axis.Z, 1).ToBalls(Axis.X, levels[0].Z.Bits);
        return (whole, [.. Enumerable.Range(0, whole + 1).Select(power => top[power])]);
    }

    private static List<Ball[]> Kernel(IEnumerable<Ball[]> rows, int columns)
    {
        List<Ball[]> basis = [.. Enumerable.Range(0, columns).Select(i => Enumerable.Range(0, columns).Select(j => (Ball)(i == j ? 1 : 0)).ToArray())];
        foreach (var row in rows.TakeWhile(_ => basis.Count > 0))
        {
            Ball[] values = [.. basis.Select(vector => row.Zip(vector, (a, b) => a * b).Aggregate((sum, term) => sum + term))];
            var pivot = Enumerable.Range(0, values.Length).MaxBy(index => values[index].Sign == 0 ? long.MinValue : values[index].AccurateBits);
            if (values[pivot].Sign != 0)
            {
                UnclearViewException.Unless(values[pivot].AccurateBits > LeastPivotBits, "an edge is long enough for the precision");
                var unit = basis[pivot].Select(entry => entry / values[pivot]).ToArray();
                basis = [.. basis.Zip(values, (vector, value) => vector.Zip(unit, (a, b) => a - (value * b)).ToArray()).Where((_, index) => index != pivot)];
            }
        }

        return basis;
    }

    private static EdgeKind OfConic(Ball[] top, Ball[][] chords, Ball[] normal) =>
        ((top[1] * top[1]) - (4 * top[0] * top[2])).Sign switch
        {
            > 0 => EdgeKind.Hyperbola,
            0 => EdgeKind.Parabola,
            _ => AreOnACircle(chords, normal) ? EdgeKind.Circle : EdgeKind.Ellipse,
        };

    // Five points fix a conic. The circle through 0, a and b has its centre at (|a|² b − |b|² a) × n / (2 |n|²), where n = a × b.
    private static bool AreOnACircle(Ball[][] chords, Ball[] normal)
    {
        var (a, b) = (chords[0], chords[1]);
        var diameter = Balls.Scale(1 / Balls.Dot(normal, normal), Balls.Cross(Balls.Subtract(Balls.Scale(Balls.Dot(a, a), b), Balls.Scale(Balls.Dot(b, b), a)), normal));
        return chords.All(chord => Balls.Dot(chord, Balls.Subtract(chord, diameter)).Sign == 0);
    }

    /// <summary>Whether the pencil of two quadrics has four distinct singular members, one of which may be at infinity.</summary>
    private static bool MeetSmoothly(Polynomial first, Polynomial second)
    {
        var pencil = Linear.Determinant([.. Quadric.Matrix(first).Zip(Quadric.Matrix(second), (a, b) => Linear.Add(Linear.Scale(Polynomial.X, a), b))]);
        return pencil.Degree(Axis.X) >= 3 && !Elimination.Discriminant(pencil, Axis.X).IsZero;
    }
}
