using Steinmetz.Algebra;
using Steinmetz.Flint;
using Steinmetz.Lanes;
using Steinmetz.Sweeping;

namespace Steinmetz.Quadrature;

/// <summary>
/// The flux of a quadric for a volume, with no angle or logarithm at the nodes: at many digits those cost more than all
/// else, and make the ends of a patch too singular for Gauss's rule. In the letters of <see cref="QuadraticFlux"/>, the flux
/// is algebraic but for a term c Δ θ with c constant. With Q the integral of c Δ from a panel's origin,
/// ∫ c Δ θ dz = [Q θ] − ∫ Q θ′ dz, and between two sides θ′ is the difference of ± (u′ − u Δ′ / 2Δ) / w, with the sign of A.
/// A pole of θ′ at the origin is simple, so Q cancels it.
/// </summary>
internal sealed class FluxByParts : LaneIntegrand
{
    private const int MostLostBits = 24;

    /// <summary>The column on the line halfway between the sheets, as a polynomial in x and z.</summary>
    private readonly Constant[][] middle;
    private readonly Constant[][] d;
    private readonly Constant[][] u;
    private readonly Constant[] delta;
    private readonly Constant[] halfSlopeOfDelta;

    /// <summary>± 1 / 8aA, the factor of u √D.</summary>
    private readonly Constant factor;

    /// <summary>The integral of ± Δ / 32aA², which is −Q over ± 2 √|A|.</summary>
    private readonly Constant[] primitive;
    private Edge left;
    private Edge right;
    private Constant atOrigin;

    public FluxByParts(LocalPatch patch, ConicSheet sheet, Column column, int bits, CancellationToken cancellation)
        : base(bits, Log2TermSize(patch, sheet, column), cancellation)
    {
        var (inY, discriminant) = (sheet.Conic.Coefficients(Axis.Y), Elimination.Discriminant(sheet.Conic, Axis.Y));
        var (a, square, spread) = (inY[2], discriminant.Coefficient(Axis.X, 2), Elimination.Discriminant(discriminant, Axis.X));
        var sign = sheet.IsUpper ? a.Sign : -a.Sign;
        middle = Constants.InXAndZ(column.Numerator - Polynomial.Y - (inY[1] / (2 * a)), 1, bits);
        (d, u) = (Constants.InXAndZ(discriminant, 2, bits), Constants.InXAndZ(discriminant.Derivative(Axis.X), 1, bits));
        (delta, halfSlopeOfDelta) = (Constants.InZ(spread, bits), Constants.InZ(spread.Derivative(Axis.Z) / 2, bits));
        factor = new Constant((sign / (8 * a * square)).ToBall(bits));
        primitive = Constants.InZ(sign * spread.Antiderivative(Axis.Z) / (32 * a * square * square), bits);
        (left, right) = (Edge.Of(patch.Left, sheet.TurnsAtLeft, discriminant, bits), Edge.Of(patch.Right, sheet.TurnsAtRight, discriminant, bits));
    }

    /// <summary>
    /// Whether the flux has such a term: a and A are constants, and the slices are not pairs of lines. A small patch of a huge
    /// quadric is left out, because there the sum and <see cref="KnownPart"/> would be huge too, and cancel.
    /// </summary>
    public static bool Serves(LocalPatch patch, ConicSheet sheet, Column column) =>
        sheet.Parameter is null && (column.Numerator - Polynomial.Y).IsConstant && sheet.Conic.Coefficients(Axis.Y) is [_, _, { IsConstant: true }]
        && Elimination.Discriminant(sheet.Conic, Axis.Y) is var discriminant && discriminant.Coefficient(Axis.X, 2) is { IsConstant: true, IsZero: false }
        && !Elimination.Discriminant(discriminant, Axis.X).IsZero
        && Log2TermSize(patch, sheet, column) <= patch.Log2Width + column.Log2Size + MostLostBits;

    public override Integrand Fork()
    {
        var fork = (FluxByParts)MemberwiseClone();
        (fork.left, fork.right) = (left with { Side = left.Side.Fork() }, right with { Side = right.Side.Fork() });
        return fork;
    }

    /// <summary>[Q θ], which is all at the panel's far end.</summary>
    public override Ball KnownPart(Panel panel)
    {
        using var scope = BallArena.Open(Bits);
        var (origin, width) = panel.Load<ArbLane>();
        var (z, square) = (origin + width, ArbLane.From(d[2][0]));
        var (signOfA, twiceRoot) = (square.Value.Sign, square.Abs().Sqrt().Scale(1));
        (ArbLane, ArbLane) At(Edge edge)
        {
            var x = edge.Side.At(z);
            return (Horner.Value(u, z, x), edge.Turns ? ArbLane.From(0.0) : twiceRoot * Horner.Value(d, z, x).Sqrt());
        }

        var q = (Horner.Value(primitive, origin) - Horner.Value(primitive, z)) * twiceRoot * ArbLane.From((double)signOfA * width.Value.Sign);
        return (q * QuadraticFlux.Theta(signOfA, At(left), At(right), Horner.Value(delta, z))).Value.ToBall();
    }

    public override Ball Sum(Panel panel, Rule rule, int step, double log2Tolerance)
    {
        using (BallArena.Open(Bits))
        {
            atOrigin = new Constant(Horner.Value(primitive, panel.Load<ArbLane>().Origin).Value.ToBall());
        }

        return base.Sum(panel, rule, step, log2Tolerance);
    }

    protected override T Evaluate<T>(T at)
    {
        var (from, to) = (left.Side.At(at), right.Side.At(at));
        var flux = Horner.Value(middle, at, (from + to).Scale(-1)) * (to - from);
        if (left.Turns && right.Turns)
        {
            return flux;
        }

        var weight = Horner.Value(primitive, at) - T.From(atOrigin);
        var drift = weight * Horner.Value(halfSlopeOfDelta, at) / Horner.Value(delta, at);
        var (square, linear, constant) = (T.From(d[2][0]), Horner.Value(d[1], at), Horner.Value(d[0], at));

        // One side's share of the term in u √D and of −Q θ′, over their common denominator.
        T AtSide(Edge edge, T x)
        {
            var partial = (square * x) + linear;
            var (slope, radicand) = ((square * x) + partial, (partial * x) + constant);
            var rise = Horner.Value(edge.Rise, at, x) / Horner.Value(edge.Run, at, x);
            return ((slope * ((T.From(factor) * radicand) - drift)) + (weight * rise)) / radicand.Sqrt();
        }

        flux += right.Turns ? T.From(0) : AtSide(right, to);
        return left.Turns ? flux : flux - AtSide(left, from);
    }

    /// <summary>log₂ of the rough size of the integrand: the flux, or its term u √D / 8aA if that is larger.</summary>
    private static double Log2TermSize(LocalPatch patch, ConicSheet sheet, Column column)
    {
        var (a, discriminant) = (sheet.Conic.Coefficient(Axis.Y, 2), Elimination.Discriminant(sheet.Conic, Axis.Y));
        var slopeOverSquare = discriminant.Derivative(Axis.X) / (8 * a * discriminant.Coefficient(Axis.X, 2));
        return Math.Max(patch.Log2Width + column.Log2Size, patch.Log2Size(slopeOverSquare) + (patch.Log2Size(discriminant) / 2));
    }

    /// <summary>A side, along which u′ is Rise / Run.</summary>
    private sealed record Edge(Side Side, bool Turns, Constant[][] Rise, Constant[][] Run)
    {
        public static Edge Of(Branch side, bool turns, Polynomial discriminant, int bits)
        {
            var (slope, run) = (discriminant.Derivative(Axis.X), side.Polynomial.Derivative(Axis.X));
            var rise = (slope.Derivative(Axis.Z) * run) - (slope.Derivative(Axis.X) * side.Polynomial.Derivative(Axis.Z));
            return new Edge(
                new Side(side, bits), turns, Constants.InXAndZ(rise, Math.Max(0, rise.Degree(Axis.X)), bits), Constants.InXAndZ(run, run.Degree(Axis.X), bits));
        }
    }
}
