using Steinmetz.Algebra;
using Steinmetz.Flint;
using Steinmetz.Lanes;
using Steinmetz.Quadrature;
using Steinmetz.Sweeping;

namespace Steinmetz.Proof;

/// <summary>∫ y dx across a patch as a function of z: by formula for conic slices, otherwise by quadrature. Not thread-safe.</summary>
internal sealed class ProvenFlux : IAnalytic
{
    /// <summary>The last bits of a side are not worth another Newton step.</summary>
    private const int SideSlackBits = 24;

    private readonly LocalPatch patch;
    private readonly ProvenIntegrator integrator;
    private readonly int bits;
    private readonly FluxBound curves;
    private readonly ProvenRoot[] sides;
    private readonly ProvenRoot sheet;
    private readonly ConicIntegral? conic;
    private readonly Ball lift;

    public ProvenFlux(LocalPatch patch, ProvenIntegrator integrator, int bits)
    {
        (this.patch, this.integrator, this.bits) = (patch, integrator, bits);
        curves = new FluxBound(patch, bits);
        sides = [new ProvenRoot(patch.Left, Axis.X), new ProvenRoot(patch.Right, Axis.X)];
        sheet = new ProvenRoot(patch.Sheet, Axis.Y);
        conic = HasFormula(patch.Patch) ? new ConicIntegral(patch, curves.Sheet, bits) : null;
        lift = Ball.From(patch.Lift, bits);
    }

    public Ball RealBound => patch.AreaBound;

    public double WantedRoom => curves.Silhouettes.Length == 0 ? 2 : 4;

    public static bool HasFormula(Patch patch) => AxisChoice.HasConicSlices(patch.Face.Surface, Axis.X, Axis.Y);

    public DiscBound Bound(Disc disc)
    {
        using var scope = BallArena.Open(bits);
        var z = ArbLane.From(disc.Centre);
        return curves.On(disc, [Side(0, z).Value.ToBall(), Side(1, z).Value.ToBall()]);
    }

    public ArbLane At(ArbLane point, double log2Tolerance)
    {
        var (from, to) = (Side(0, point), Side(1, point));
        return conic is null
            ? ArbLane.From(Across(from.Value.ToBall(), to.Value.ToBall(), point.Value.ToBall(), log2Tolerance) ?? Ball.Unknown(bits))
            : conic.Between(from, to, point) + (ArbLane.From(lift) * (to - from));
    }

    private ArbLane Side(int side, ArbLane z) => sides[side].At(curves.Sides[side], z, SideSlackBits - bits);

    private Ball? Across(Ball from, Ball to, Ball z, double log2Tolerance)
    {
        if (!from.IsFinite || !to.IsFinite)
        {
            return null;
        }

        var domain = new Domain(from, to, [.. curves.Silhouettes.Select(curve => curve.At(z))], curves.SilhouetteAt(0), curves.SilhouetteAt(1));
        var slice = new Family([.. curves.Sheet.Select(row => Array.ConvertAll(row.Coefficients(z), ball => new Constant(ball)))], bits);
        return integrator.Integrate(new Depth(this, slice), domain, log2Tolerance, bits);
    }

    /// <summary>The sheet's y along the arc at one height.</summary>
    private sealed class Depth(ProvenFlux flux, Family slice) : IAnalytic
    {
        public Ball RealBound => flux.patch.DepthBound;

        public double WantedRoom => 1.4;

        public DiscBound Bound(Disc disc) => new(Log2.Sum(slice.Log2Roots(disc), flux.lift.Log2Size), 0);

        public ArbLane At(ArbLane point, double log2Tolerance) => flux.sheet.At(slice, point, log2Tolerance - 1) + ArbLane.From(flux.lift);
    }
}
