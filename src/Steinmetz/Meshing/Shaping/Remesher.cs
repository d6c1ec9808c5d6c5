using Steinmetz.Meshing.Space;
using Steinmetz.Work;

namespace Steinmetz.Meshing.Shaping;

/// <summary>
/// Improves a shell's mesh by local steps that keep its topology, its edges, and all its vertices on the true boundary:
/// splitting long sides, removing needless vertices, flipping sides and sliding vertices.
/// </summary>
internal sealed partial class Remesher(Fabric fabric, int mostTriangles, Job job)
{
    private Gauge gauge;

    public Fabric Fabric => fabric;

    /// <summary>How far a side may lie from the boundary, in the shell's units.</summary>
    public double Sag { get; private set; }

    /// <summary>Clears a draft of its slivers.</summary>
    public void Tidy(double sag)
    {
        (Sag, gauge) = (sag, new Gauge(sag));
        for (var pass = 0; pass < 24; pass++)
        {
            var removed = RemoveNeedless();
            FlipAll();
            SlideAll();
            if (removed * 100 <= fabric.TriangleCount && pass > 1)
            {
                break;
            }
        }
    }

    /// <summary>Refines in steps, since vertices spread far more cheaply on a coarse mesh.</summary>
    public void Refine(double sag)
    {
        for (var steps = (int)Math.Max(0, Math.Log(Sag / sag, 4) - 0.25); steps >= 0; steps--)
        {
            Sag = sag * Math.Pow(4, steps);
            gauge = new Gauge(Sag);
            job.Report("Meshing", Math.Pow(4, -steps - 1));
            var before = fabric.TriangleCount;
            for (var pass = 0; pass < 12 && SplitLong() > 0; pass++)
            {
                FlipAll();
                if (pass < 2)
                {
                    SlideAll();
                }
            }

            RemoveNeedless();
            FlipAll();
            SlideAll();
            Straighten();

            // Once a step brings the fourfold growth of a curved face, the end can be foreseen.
            if (fabric.TriangleCount > 3 * before && fabric.TriangleCount * Math.Pow(4, steps) > 1.5 * mostTriangles)
            {
                throw MeshException.TooMany(mostTriangles);
            }
        }
    }

    /// <summary>Makes the mesh finer at a triangle that crosses another.</summary>
    public void Subdivide(Triangle triangle)
    {
        if (!triangle.IsGone && Split(triangle.LongestSide.From, triangle.LongestSide.To, triangle.Sheet) is { } middle)
        {
            FlipAround(middle);
        }
    }

    /// <summary>Works on the few triangles that still do not face as the surface does.</summary>
    private void Straighten()
    {
        for (var pass = 0; pass < 12; pass++)
        {
            foreach (var triangle in Array.FindAll(fabric.Triangles(), triangle => Gauge.Skew(triangle) > 0))
            {
                job.ThrowIfCancelled();
                foreach (var corner in (ReadOnlySpan<Vertex>)[triangle.A, triangle.B, triangle.C])
                {
                    if (!triangle.IsGone && !TryRemove(corner, eagerly: true))
                    {
                        FlipAround(corner);
                        Slide(corner);
                    }
                }
            }

            var folded = Array.FindAll(fabric.Triangles(), triangle => Gauge.Facing(triangle) < 0.3 && triangle.Across.Length > 1e-3 * Sag * Sag);
            if (folded.Length == 0 || pass == 11)
            {
                return;
            }

            Array.ForEach(folded, Subdivide);
        }
    }

    private void SlideAll()
    {
        foreach (var vertex in fabric.Vertices())
        {
            job.ThrowIfCancelled();
            Slide(vertex);
        }
    }

    /// <summary>Moves a vertex along its surface to the middle of its neighbours, unless that makes anything worse.</summary>
    private void Slide(Vertex vertex)
    {
        if (vertex.Freedom != Freedom.Free || vertex.Fan.Count == 0)
        {
            return;
        }

        var (start, sheet) = (vertex.Position, vertex.Fan[0].Sheet);
        var (shift, reach, normal) = (default(Point), 0.0, vertex.Normal(sheet));
        foreach (var triangle in vertex.Fan)
        {
            var offset = triangle.After(vertex).Position - start;
            (shift, reach) = (shift + (offset / vertex.Fan.Count), reach + (offset.Length / vertex.Fan.Count));
        }

        shift -= shift.Dot(normal) * normal;
        if (shift.Length < 0.03 * reach || sheet.Surface.Project(start + shift, 0.3 * shift.Length) is not { } target)
        {
            return;
        }

        var before = Judge(vertex);
        vertex.MoveTo(target);
        var after = Judge(vertex);
        if (after.Skew > before.Skew || after.Excess > Math.Max(1, before.Excess) || after.Shape < Math.Min(0.4, before.Shape) || vertex.Normal(sheet).Dot(normal) < 0.7)
        {
            vertex.MoveTo(start);
        }
    }

    /// <summary>The total skew, the greatest excess and the worst shape round a vertex.</summary>
    private (double Skew, double Excess, double Shape) Judge(Vertex vertex)
    {
        double skew = 0, excess = 0, shape = 1;
        foreach (var triangle in vertex.Fan)
        {
            skew += Gauge.Skew(triangle);
            excess = Math.Max(excess, gauge.Excess(vertex, triangle.After(vertex), triangle.Sheet));
            shape = Math.Min(shape, Gauge.Shape(triangle.A, triangle.B, triangle.C, triangle.Sheet));
        }

        return (skew, excess, shape);
    }
}
