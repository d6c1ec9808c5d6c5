using Steinmetz.Geometry;
using Steinmetz.Work;

namespace Steinmetz.Anatomy;

internal sealed partial record Boundary
{
    private const int MostViews = 6;

    /// <exception cref="UnboundedRegionException">The region is unbounded.</exception>
    public static Boundary Of(Region region, Job job)
    {
        var normal = region.Normalise();
        var claim = "";
        var upright = normal.Surfaces.Where(surface => surface.TotalDegree > 1).ToList() is [{ TotalDegree: > 3 }] ? View.Upright(normal) : [];
        foreach (var (attempt, view) in upright.Select(view => (0, view)).Concat(View.All.Take(MostViews).Index()))
        {
            try
            {
                var sweep = view.Sweep(normal, job);
                return sweep.Patches.Count == 0
                    ? new Boundary([], [], [], [])
                    : new BoundaryReader(view, sweep, Balls.BitsFor(sweep.Region.Surfaces) << (attempt / 2), job).Read();
            }
            catch (UnclearViewException unclear)
            {
                claim = unclear.Message;
            }
        }

        throw Invariant.Broken(claim);
    }
}
