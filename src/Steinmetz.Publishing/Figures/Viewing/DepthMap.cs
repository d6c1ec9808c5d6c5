using Steinmetz.Meshing;
using Steinmetz.Meshing.Space;
using Steinmetz.Work;

namespace Steinmetz.Publishing.Figures.Viewing;

/// <summary>A triangle that faces the eye: its body's number, its surface, and its plane Normal · p = Level.</summary>
internal sealed record Facet(int Body, int Surface, Point Normal, double Level)
{
    /// <summary>How far a point is in front of the plane.</summary>
    public double Clearance(Point point) => Normal.Dot(point) - Level;
}

/// <summary>For each pixel, the nearest triangle and the light on it. It decides what is hidden.</summary>
internal sealed class DepthMap
{
    /// <summary>In pixels, more than a true surface stands off its triangles.</summary>
    private const double Slack = 1.2;

    private static readonly Point Lamp = new Point(-0.42, 0.52, 0.74).Unit;

    private readonly Camera camera;
    private readonly Facet?[] facets;

    public DepthMap(Camera camera, IEnumerable<(int Number, Body Body)> bodies, Job job)
    {
        (this.camera, facets, Light) = (camera, new Facet?[camera.Width * camera.Height], new float[camera.Width * camera.Height]);
        foreach (var (number, body) in bodies)
        {
            foreach (var triangle in body.Mesh.Triangles.Where(body.FacesEye))
            {
                job.ThrowIfCancelled();
                Paint(number, body, triangle);
            }
        }
    }

    /// <summary>Row by row from the bottom; null where there is only paper.</summary>
    public IReadOnlyList<Facet?> Facets => facets;

    /// <summary>From 0 to 1, in the same order.</summary>
    public float[] Light { get; }

    public Facet? At(double x, double y) =>
        x >= 0 && y >= 0 && x < camera.Width - 1 && y < camera.Height - 1 ? facets[((int)(y + 0.5) * camera.Width) + (int)(x + 0.5)] : null;

    /// <summary>
    /// Whether the point is not behind what one of the pixels round it shows. Distance is taken across the triangle's plane
    /// and not along the line of sight, so the same slack serves on faces that are seen at a grazing angle.
    /// </summary>
    public bool Shows(Point point)
    {
        for (var neighbour = 0; neighbour < 9; neighbour++)
        {
            if (At(point.X + (neighbour % 3) - 1, point.Y + (neighbour / 3) - 1) is not { } facet || facet.Clearance(point) > -Slack)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Whether the point is on the part of a body's surface that is seen.</summary>
    public bool ShowsOn(Point point, int body, int surface) =>
        At(point.X, point.Y) is { } facet && (facet.Body, facet.Surface) == (body, surface) && Math.Abs(facet.Clearance(point)) < 2 * Slack;

    /// <summary>The light wraps round the solid, so that faces turned from the lamp still show their shape.</summary>
    private static float LightOn(Point normal)
    {
        var share = Math.Clamp((normal.Dot(Lamp) + 0.75) / 1.75, 0, 1);
        return (float)(share * (0.55 + (0.45 * share)));
    }

    private void Paint(int number, Body body, MeshTriangle triangle)
    {
        var (a, b, c) = (body.Positions[triangle.A], body.Positions[triangle.B], body.Positions[triangle.C]);
        var (normalA, normalB, normalC) = (camera.Turn(triangle.NormalA), camera.Turn(triangle.NormalB), camera.Turn(triangle.NormalC));
        var (low, high, area) = (Point.Min(a, Point.Min(b, c)), Point.Max(a, Point.Max(b, c)), Point.Across(a, b, c).Z);
        var facing = body.Facing(triangle);
        var facet = new Facet(number, triangle.Surface, facing, facing.Dot(a));
        for (var y = (int)Math.Ceiling(low.Y - 1e-6); y <= high.Y + 1e-6; y++)
        {
            for (var x = (int)Math.Ceiling(low.X - 1e-6); x <= high.X + 1e-6; x++)
            {
                var (u, v) = ((((b.X - x) * (c.Y - y)) - ((b.Y - y) * (c.X - x))) / area, (((c.X - x) * (a.Y - y)) - ((c.Y - y) * (a.X - x))) / area);
                var (w, index) = (1 - u - v, (y * camera.Width) + x);
                if (u < -1e-7 || v < -1e-7 || w < -1e-7)
                {
                    continue;
                }

                // Where two bodies share a face, the later one has it.
                if (facets[index] is not { } old || old.Clearance(new Point(x, y, (u * a.Z) + (v * b.Z) + (w * c.Z))) > (old.Body == number ? 0 : -Slack))
                {
                    (facets[index], Light[index]) = (facet, LightOn(((u * normalA) + (v * normalB) + (w * normalC)).Unit));
                }
            }
        }
    }
}
