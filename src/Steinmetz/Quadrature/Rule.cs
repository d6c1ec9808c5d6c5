using Steinmetz.Flint;
using Steinmetz.Lanes;
using Steinmetz.Work;

namespace Steinmetz.Quadrature;

/// <summary>Nodes in (0, 1) and their weights, as balls and as columns of doubles.</summary>
internal sealed class Rule
{
    /// <summary>Columns are padded to whole vectors with copies of the last node.</summary>
    public const int VectorLength = 4;

    private readonly ArraySegment<(Ball Node, Ball Weight)> source;
    private readonly Substitution substitution;
    private (Ball Node, Ball Weight)[]? points;
    private Tuple<Columns, Columns>? hardware;

    private Rule(ArraySegment<(Ball Node, Ball Weight)> source, Substitution substitution) => (this.source, this.substitution) = (source, substitution);

    public int Count => source.Count;

    public IReadOnlyList<(Ball Node, Ball Weight)> Points => points ??= [.. Enumerable.Range(0, Count).Select(Keep)];

    public (Columns Nodes, Columns Weights) Hardware =>
        (hardware ??= Tuple.Create(Columns.Of([.. Points.Select(point => point.Node)]), Columns.Of([.. Points.Select(point => point.Weight)]))).ToValueTuple();

    public static Rule Gauss(int order, int bits, Job job)
    {
        var (points, legendre) = (new (Ball, Ball)[order], new LegendrePolynomial(order, bits));
        job.For((order + 1) / 2, index =>
        {
            var (node, weight) = legendre.Root(index);
            points[index] = ((1 - node).Scale(-1), weight.Scale(-1));
            points[order - 1 - index] = ((1 + node).Scale(-1), weight.Scale(-1));
        });
        return new Rule(points, Substitution.None);
    }

    /// <summary>
    /// The trapezoid rule under t = 1 / (1 + exp(−π sinh u)), good to about 2^−accuracy for any bounded singularity at 0.
    /// Others at least 1.6 away leave a strip of half-width 0.85 around the real u, so the error is exp(−2π · 0.85 / step).
    /// </summary>
    public static Rule TanhSinh(int accuracy, int bits, Job job)
    {
        var step = 2 * Math.PI * 0.85 / (Math.Log(2) * accuracy);
        var (pi, spacing) = (Ball.Pi(bits), Ball.FromDouble(step, bits));

        // The weights fall like exp(−π sinh u), and the last is below 2^−accuracy.
        var side = (int)Math.Ceiling(Math.Asinh(((accuracy * Math.Log(2)) + 4) / Math.PI) / step);
        var points = new (Ball, Ball)[(2 * side) + 1];
        job.For(side + 1, index =>
        {
            var exponential = (spacing * index).Exp();
            var inverse = 1 / exponential;
            var node = 1 / (1 + (pi * (exponential - inverse).Scale(-1)).Exp());
            var weight = pi * spacing * (exponential + inverse).Scale(-1) * node * (1 - node);
            (points[side + index], points[side - index]) = ((1 - node, weight), (node, weight));
        });
        return new Rule(points, Substitution.None);
    }

    /// <summary>The rule moved onto a part of (0, 1) and then put under t ↦ tᵖᵒʷᵉʳ, which makes a series in that root of t analytic.</summary>
    public Rule Under(double from, double to, int power) => new(source, new Substitution(from, to, power));

    /// <summary>Runs of nodes whose sums add up to the rule's.</summary>
    public IEnumerable<Rule> Split(int mostNodes) => Count <= mostNodes ? [this] : Enumerable.Range(0, (Count + mostNodes - 1) / mostNodes)
        .Select(run => new Rule(source.Slice(run * mostNodes, Math.Min(mostNodes, Count - (run * mostNodes))), substitution));

    /// <summary>One point in the open <see cref="BallArena"/>. A rule of high precision is mostly used once, so its substitution is not stored.</summary>
    public (ArbLane Node, ArbLane Weight) Load(int index)
    {
        var ((from, to, power), (node, weight)) = (substitution, source[index]);
        var (t, share) = (ArbLane.From(node), ArbLane.From(weight));
        if (to - from != 1)
        {
            (t, share) = (ArbLane.From(from) + (ArbLane.From(to - from) * t), ArbLane.From(to - from) * share);
        }

        if (power == 1)
        {
            return (t, share);
        }

        var lower = new ArbLane(t.Value.Pow(power - 1));
        return (lower * t, share * lower * ArbLane.From((double)power));
    }

    private (Ball Node, Ball Weight) Keep(int index)
    {
        if (substitution == Substitution.None)
        {
            return source[index];
        }

        using var scope = BallArena.Open(source[index].Node.Bits);
        var (node, weight) = Load(index);
        return (node.Value.ToBall(), weight.Value.ToBall());
    }

    internal sealed record Columns(double[] High, double[] Low, double[] Lowest, double[] Radius)
    {
        public static Columns Of(Ball[] balls)
        {
            var length = (balls.Length + VectorLength - 1) / VectorLength * VectorLength;
            var columns = new Columns(new double[length], new double[length], new double[length], new double[length]);
            for (var index = 0; index < length; index++)
            {
                (columns.High[index], columns.Low[index], columns.Lowest[index], columns.Radius[index]) = balls[Math.Min(index, balls.Length - 1)].ToDoubles();
            }

            return columns;
        }
    }

    /// <summary>The ends are short binary fractions, so their difference is exact.</summary>
    private readonly record struct Substitution(double From, double To, int Power)
    {
        public static Substitution None => new(0, 1, 1);
    }
}
