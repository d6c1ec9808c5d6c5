using Steinmetz.Anatomy;
using Steinmetz.Flint;
using Steinmetz.Meshing;
using Steinmetz.Meshing.Space;

namespace Steinmetz.Publishing.Figures.Viewing;

/// <summary>Chooses evenly spaced lines on the ruled quadrics of a mesh.</summary>
internal static class Rulings
{
    private const int InATurn = 72;
    private const int AcrossAFace = 20;

    /// <summary>Each line is long enough to cross all the faces on its surface. Families are numbered 0 and 1 on each surface.</summary>
    public static IEnumerable<(int Surface, int Family, Point From, Point To)> Of(Mesh mesh)
    {
        foreach (var face in mesh.Triangles.GroupBy(triangle => triangle.Surface).Where(face => mesh.Surfaces[face.Key].TotalDegree == 2))
        {
            var points = face.SelectMany(triangle => (int[])[triangle.A, triangle.B, triangle.C]).Distinct().Select(index => mesh.Positions[index]).ToList();
            var (low, high) = (points.Aggregate(Point.Min), points.Aggregate(Point.Max));
            var (centre, radius) = ((low + high) / 2, low.DistanceTo(high) / 2);
            foreach (var (family, ruling) in SurfaceKinds.Describe(mesh.Surfaces[face.Key]).Rulings.Index())
            {
                foreach (var (through, direction) in Parameters(ruling, points).Select(ruling.Line))
                {
                    var (start, along) = (ToPoint(through), ToPoint(direction).Unit);
                    var nearest = start + ((centre - start).Dot(along) * along);
                    if (nearest.DistanceTo(centre) < radius)
                    {
                        yield return (face.Key, family, nearest - (radius * along), nearest + (radius * along));
                    }
                }
            }
        }
    }

    private static IEnumerable<double> Parameters(Ruling ruling, List<Point> points)
    {
        if (ruling.Form == RulingForm.Circular)
        {
            return Enumerable.Range(0, InATurn).Select(step => Math.Tau * step / InATurn);
        }

        // A point is P0 + f P1 + g P2 + s D0 on a cylinder, and P0 + t P1 + s D0 + s t D1 on a saddle: a dual vector picks out one coefficient.
        var (p, d) = (Array.ConvertAll(ruling.Point, ToPoint), Array.ConvertAll(ruling.Direction, ToPoint));
        var isHyperbolic = ruling.Form == RulingForm.Hyperbolic;
        var (wanted, other) = isHyperbolic ? (p[2], p[1]) : (p[1], p[2].IsZero ? d[1] : p[2]);
        var dual = other.Cross(d[0]) / other.Cross(d[0]).Dot(wanted);
        var values = points.Select(point => (point - p[0]).Dot(dual)).Select(value => isHyperbolic ? Math.Asinh(value) : value).ToList();
        var (least, most) = (values.Min(), values.Max());
        return Enumerable.Range(1, AcrossAFace - 1).Select(step => least + ((most - least) * step / AcrossAFace));
    }

    private static Point ToPoint(double[] vector) => new(vector[0], vector[1], vector[2]);

    private static Point ToPoint(Algebraic[] vector) => ToPoint(Array.ConvertAll(vector, entry => entry.RealPart(64).ToDouble()));
}
