using Steinmetz.Algebra;
using Steinmetz.Flint;
using Steinmetz.Lanes;
using Steinmetz.Sweeping;

namespace Steinmetz.Quadrature;

/// <summary>
/// The integral of a column across a patch, as a function of z, by an inner quadrature. The work done once for each height is in Arb;
/// the nodes along the arc run in lanes.
/// </summary>
internal sealed class NestedFlux : Integrand
{
    private readonly LocalPatch patch;
    private Integrator across;
    private readonly CancellationToken cancellation;
    private BranchKernel sheet;
    private readonly BallRows[] sheetRows;
    private Side left;
    private Side right;
    private readonly BallRows[] silhouettes;
    private readonly int leftSilhouette;
    private readonly int rightSilhouette;
    private readonly Column column;
    private readonly BallRows[] numerator;
    private readonly BallRows[] radicand;
    private readonly bool isHalved;

    public NestedFlux(LocalPatch patch, Column column, Integrator across, int bits, CancellationToken cancellation)
        : base(bits, patch.Log2Width + column.Log2Size)
    {
        (this.patch, this.across, this.cancellation) = (patch, across, cancellation);
        sheet = new BranchKernel(patch.Sheet, Axis.Y);
        sheetRows = [.. sheet.Rows.Select(row => new BallRows(row, bits))];
        (left, right) = (new Side(patch.Left, bits), new Side(patch.Right, bits));
        var curves = patch.Patch.Face.Silhouettes.Select(curve => curve.Polynomial).ToList();
        silhouettes = [.. curves.Select(curve => new BallRows(patch.Localise(curve), bits))];
        (leftSilhouette, rightSilhouette) = (curves.IndexOf(patch.Patch.Left.Polynomial), curves.IndexOf(patch.Patch.Right.Polynomial));
        (this.column, isHalved) = (column, patch.IsEvenInX && column.IsEvenIn(Axis.X));
        numerator = [.. column.Numerator.Coefficients(Axis.Y).Select(row => new BallRows(row, bits))];
        radicand = [.. (column.Radicand?.Coefficients(Axis.Y) ?? []).Select(row => new BallRows(row, bits))];
    }

    public override int NodesPerTask => 2;

    /// <summary>
    /// By Puiseux's theorem the sheet is a series in some m-th root of the distance from a side. Where m sheets join,
    /// the side divides the discriminant at least m − 1 times.
    /// </summary>
    public static Ending EndingAt(Branch side, Face face)
    {
        var curve = face.CurveOf(side);
        var most = Math.Min(face.Surface.Degree(Axis.Y), curve.DiscriminantPower + 1);
        return curve.Ramification is not null || most <= 2
            ? Ending.Known(curve.Ramification ?? most)
            : Ending.Guessed([2, .. Enumerable.Range(3, most - 2).Reverse()]);
    }

    public override Integrand Fork()
    {
        var fork = (NestedFlux)MemberwiseClone();
        (fork.across, fork.sheet, fork.left, fork.right) = (across.Fork(), sheet.Fork(), left.Fork(), right.Fork());
        return fork;
    }

    public override Ball Sum(Panel panel, Rule rule, int step, double log2Tolerance)
    {
        var sum = Ball.From(0, Bits);
        var (origin, width) = (panel.Origin, panel.Width);
        foreach (var (node, weight) in rule.Points)
        {
            var log2Allowed = log2Tolerance - Math.Log2(rule.Count) - weight.Log2Size - panel.Log2Width;
            if (At(origin + (width * node), step, log2Allowed) is not { } flux)
            {
                return Ball.Unknown(Bits);
            }

            sum += flux * weight;
        }

        return sum * width.Abs();
    }

    private Ball? At(Ball z, int step, double log2Tolerance)
    {
        if (column.Bound.Log2Size + patch.WidthBound.Log2Size <= log2Tolerance)
        {
            return Ball.From(0, Bits).Widen(column.Bound * patch.WidthBound);
        }

        var (from, to) = (isHalved ? Ball.From(0, Bits) : left.At(z), right.At(z));
        if (!from.IsFinite || !to.IsFinite)
        {
            return null;
        }

        var domain = new Domain(from, to, [.. silhouettes.Select(curve => curve.At(z))], isHalved ? -1 : leftSilhouette, rightSilhouette);
        var alongArc = new AlongArc(this, z);
        return isHalved
            ? across.Integrate(alongArc, domain, column.Bound, log2Tolerance - 1, step)?.Scale(1)
            : across.Integrate(alongArc, domain, column.Bound, log2Tolerance, step);
    }

    /// <summary>The column along the arc at one height.</summary>
    private sealed class AlongArc(NestedFlux flux, Ball z) : LaneIntegrand(flux.Bits, flux.column.Log2Size, flux.cancellation)
    {
        private readonly Constant[][] sheet = AtHeight(flux.sheetRows, z);
        private readonly Constant[][] numerator = AtHeight(flux.numerator, z);
        private readonly Constant[][] radicand = AtHeight(flux.radicand, z);

        public override Integrand Fork() => throw new NotSupportedException("The heights are shared among threads, not the nodes at one height.");

        protected override T Evaluate<T>(T at)
        {
            var y = flux.sheet.Evaluate(sheet, at);
            var value = Horner.Value(numerator, at, y);
            return radicand.Length == 0 ? value : value / Horner.Value(radicand, at, y).Sqrt();
        }

        private static Constant[][] AtHeight(BallRows[] rows, Ball z) =>
            Array.ConvertAll(rows, row => Array.ConvertAll(row.Coefficients(z), ball => new Constant(ball)));
    }
}
