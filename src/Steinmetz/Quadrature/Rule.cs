using Steinmetz.Flint;

namespace Steinmetz.Quadrature;

/// <summary>Nodes in (0, 1) and their weights, as balls and as columns of doubles.</summary>
internal sealed class Rule
{
    /// <summary>Columns are padded to whole vectors with copies of the last node.</summary>
    public const int VectorLength = 8;

    private readonly Lazy<(Columns Nodes, Columns Weights)> hardware;

    private Rule(List<(Ball Node, Ball Weight)> points)
    {
        Points = points;
        hardware = new(() => (Columns.Of([.. points.Select(point => point.Node)]), Columns.Of([.. points.Select(point => point.Weight)])));
    }

    public IReadOnlyList<(Ball Node, Ball Weight)> Points { get; }

    public (Columns Nodes, Columns Weights) Hardware => hardware.Value;

    public static Rule Gauss(int order, int bits, CancellationToken cancellation)
    {
        var points = new (Ball, Ball)[order];
        for (var index = 0; index < (order + 1) / 2; index++)
        {
            cancellation.ThrowIfCancellationRequested();
            var (node, weight) = Ball.GaussLegendre(order, index, bits);
            points[index] = ((1 - node).Scale(-1), weight.Scale(-1));
            points[order - 1 - index] = ((1 + node).Scale(-1), weight.Scale(-1));
        }

        return new Rule([.. points]);
    }

    /// <summary>
    /// The trapezoid rule under t = 1 / (1 + exp(−π sinh u)), good to about 2^−accuracy for any bounded singularity at 0.
    /// Others at least 1.6 away leave a strip of half-width 0.85 around the real u, so the error is exp(−2π · 0.85 / step).
    /// </summary>
    public static Rule TanhSinh(int accuracy, int bits, CancellationToken cancellation)
    {
        var step = Ball.FromDouble(2 * Math.PI * 0.85 / (Math.Log(2) * accuracy), bits);
        var (pi, growth) = (Ball.Pi(bits), step.Exp());
        var points = new List<(Ball, Ball)> { (Ball.From(1, bits).Scale(-1), (pi * step).Scale(-2)) };
        for (var exponential = growth; ; exponential *= growth)
        {
            cancellation.ThrowIfCancellationRequested();
            var inverse = 1 / exponential;
            var node = 1 / (1 + (pi * (exponential - inverse).Scale(-1)).Exp());
            var weight = pi * step * (exponential + inverse).Scale(-1) * node * (1 - node);
            if (weight.Log2Size < -accuracy)
            {
                return new Rule([.. points.OrderBy(point => point.Item1.Log2Size)]);
            }

            points.AddRange([(node, weight), (1 - node, weight)]);
        }
    }

    /// <summary>The rule under the substitution t ↦ tᵖᵒʷᵉʳ, which makes a series in that root of t analytic.</summary>
    public Rule Raised(int power) => new([.. Points.Select(point => (point.Node.Pow(power), point.Weight * power * point.Node.Pow(power - 1)))]);

    internal sealed record Columns(double[] High, double[] Low, double[] Radius)
    {
        public static Columns Of(Ball[] balls)
        {
            var length = (balls.Length + VectorLength - 1) / VectorLength * VectorLength;
            var columns = new Columns(new double[length], new double[length], new double[length]);
            for (var index = 0; index < length; index++)
            {
                (columns.High[index], columns.Low[index], columns.Radius[index]) = balls[Math.Min(index, balls.Length - 1)].ToDoubles();
            }

            return columns;
        }
    }
}
