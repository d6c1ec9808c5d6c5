using Steinmetz.Geometry;
using Steinmetz.Meshing.Shaping;
using Steinmetz.Meshing.Space;
using Steinmetz.Meshing.Tiling;
using Steinmetz.Quadrature;
using Steinmetz.Sweeping;
using Steinmetz.Work;

namespace Steinmetz.Meshing;

/// <summary>Builds a solid's mesh from its exact decomposition.</summary>
internal static class Mesher
{
    public const double DefaultTolerance = 1e-3;

    private const int MostTriangles = 2_000_000;

    private const double DraftSag = 0.02;

    /// <summary>
    /// A closed, consistently oriented mesh with no degenerate or crossing triangles, whose volume differs from the solid's
    /// by no more than the tolerance times that volume.
    /// </summary>
    /// <exception cref="UnboundedRegionException">The region is unbounded.</exception>
    /// <exception cref="MeshException">The solid is too thin for doubles, or the mesh would be too large.</exception>
    public static Mesh Build(Region region, double tolerance, Job job)
    {
        var normal = region.Normalise();
        var sweep = Sweep.Of(normal, job);
        if (sweep.Patches.Count == 0)
        {
            return new Mesh([], [], normal.Surfaces, [], []) { Tolerance = tolerance };
        }

        var volume = VolumeIntegral.Refine(sweep, 2 + (int)Math.Ceiling(-Math.Log10(tolerance)), job).Last().Value.ToDouble();
        var box = sweep.Box.Permute([.. Enumerable.Range(0, 3).Select(user => Array.IndexOf(sweep.Axes, user))]);
        return Atlas.Use(normal, box, volume, job, shells =>
        {
            var remeshers = job.Map("Meshing", shells, shell => Start(shell, tolerance, shells.Count == 1 ? job : job.Part));
            Fit(remeshers, volume, tolerance, job);
            return MeshAssembly.Of(remeshers.Select(remesher => remesher.Fabric), normal.Surfaces) with { SolidVolume = volume, Tolerance = tolerance };
        });
    }

    private static Remesher Start(Shell shell, double tolerance, Job job)
    {
        var remesher = new Remesher(Draft.Of(shell, job), MostTriangles, job);
        remesher.Tidy(DraftSag);

        // The volume lost is the area times the mean sag. That is about half the greatest on a ball, and far less where
        // triangles lie on both sides of the surface, as on a saddle.
        double[] losses = [.. remesher.Fabric.Triangles().Select(triangle => triangle.Across.Length * triangle.Sheet.Height(triangle.Centre))];
        var leeway = Math.Abs(losses.Sum()) > 0.5 * losses.Sum(Math.Abs) ? 2 : 4;
        var area = remesher.Fabric.Triangles().Sum(triangle => triangle.Across.Length) / 2;
        var thickness = Math.Max(0.15, Math.Abs(remesher.Fabric.Volume()) / shell.UnitVolume / area);
        remesher.Refine(Math.Min(DraftSag, leeway * tolerance * thickness));
        return remesher;
    }

    /// <summary>Refines until no triangles cross and the volume is within the tolerance.</summary>
    private static void Fit(Remesher[] remeshers, double volume, double tolerance, Job job)
    {
        var untangler = new Untangler(remeshers, job);
        for (var round = 0; round < 40; round++)
        {
            var count = remeshers.Sum(remesher => remesher.Fabric.TriangleCount);
            var excess = Math.Abs((remeshers.Sum(remesher => remesher.Fabric.Volume()) / volume) - 1) / (0.97 * tolerance);
            if (!(count * Math.Max(1, excess) <= MostTriangles))
            {
                throw MeshException.TooMany(MostTriangles);
            }

            if (excess > 1)
            {
                job.Map("Refining", remeshers, remesher =>
                {
                    remesher.Refine(remesher.Sag * 0.85 / excess);
                    return remesher;
                });
            }
            else if (!untangler.Step())
            {
                return;
            }
        }

        throw new MeshException("the solid is too thin for a mesh: its faces come so close that their triangles cross");
    }
}
