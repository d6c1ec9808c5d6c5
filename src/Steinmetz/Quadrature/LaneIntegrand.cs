using System.Runtime.Intrinsics;
using Steinmetz.Flint;
using Steinmetz.Lanes;

namespace Steinmetz.Quadrature;

/// <summary>
/// An integrand written once over <see cref="ILanes{T}"/>. Nodes start in the cheapest tier that could serve, and each
/// node whose radius comes out too wide moves up by itself: doubles, double-doubles, triple-doubles, Arb.
/// </summary>
internal abstract class LaneIntegrand(int bits, double log2Size, CancellationToken cancellation) : Integrand(bits, log2Size)
{
    /// <summary>The bits that a tier is expected to lose in an ordinary evaluation.</summary>
    private const int UsualLoss = 3;

    public override int NodesPerTask => 64;

    public override Ball Sum(Panel panel, Rule rule, int step, double log2Tolerance)
    {
        cancellation.ThrowIfCancellationRequested();
        var log2Allowed = log2Tolerance - panel.Log2Width;
        var neededBits = Log2Size - log2Allowed + UsualLoss;
        var allowedEach = Math.Pow(2, log2Allowed) / rule.Count;
        var pending = new bool[rule.Count];
        Array.Fill(pending, true);

        var inHardware = Lanes<DoubleDoubles>.From(0);
        if (neededBits <= Doubles.Bits)
        {
            inHardware += SumInHardware<Doubles, DoubleDoubles>(panel, rule, allowedEach, pending);
        }

        if (neededBits <= DoubleDoubles.Bits && pending.Contains(true))
        {
            inHardware += SumInHardware<DoubleDoubles, DoubleDoubles>(panel, rule, allowedEach, pending);
        }

        using var scope = BallArena.Open(Bits);
        var sum = SumOfLanes(inHardware);
        if (neededBits <= TripleDoubles.Bits && Bits > RuleBook.HardwareBits && pending.Contains(true))
        {
            sum += SumOfLanes(SumInHardware<TripleDoubles, TripleDoubles>(panel, rule, allowedEach, pending));
        }

        var (origin, width) = panel.Load<ArbLane>();
        for (var node = 0; node < pending.Length && sum.Value.IsFinite; node++)
        {
            if (pending[node])
            {
                cancellation.ThrowIfCancellationRequested();
                using var nodeScope = BallArena.Open(Bits);
                var (place, weight) = rule.Load(node);
                sum.Value.Assign((sum + (Evaluate(origin + (width * place)) * weight)).Value);
            }
        }

        return (sum * width.Abs()).Value.ToBall();
    }

    protected abstract T Evaluate<T>(T at)
        where T : struct, ILanes<T>;

    private static Lanes<TFloat> Load<TFloat>(Rule.Columns columns, int start)
        where TFloat : struct, IFloats<TFloat> =>
        Lanes<TFloat>.From(
            Vector256.Create(columns.High, start), Vector256.Create(columns.Low, start), Vector256.Create(columns.Lowest, start), Vector256.Create(columns.Radius, start));

    private static ArbLane SumOfLanes<TFloat>(Lanes<TFloat> lanes)
        where TFloat : struct, IFloats<TFloat>
    {
        for (var distance = 1L; distance < Rule.VectorLength; distance *= 2)
        {
            var (partner, parts) = (Vector256<long>.Indices ^ Vector256.Create(distance), lanes.Midpoint);
            lanes += Lanes<TFloat>.From(
                Vector256.Shuffle(parts.High, partner), Vector256.Shuffle(parts.Low, partner), Vector256.Shuffle(parts.Lowest, partner), Vector256.Shuffle(lanes.Radius, partner));
        }

        var sum = ArbLane.From(lanes.Midpoint.High[0]) + ArbLane.From(lanes.Midpoint.Low[0]);
        return (lanes.Midpoint.Lowest[0] == 0 ? sum : sum + ArbLane.From(lanes.Midpoint.Lowest[0])).Widen(ArbLane.From(lanes.Radius[0]));
    }

    /// <summary>Adds up the pending nodes that this tier gets within their allowance, and strikes them off.</summary>
    private Lanes<TSum> SumInHardware<TFloat, TSum>(Panel panel, Rule rule, double allowedEach, bool[] pending)
        where TFloat : struct, IFloats<TFloat>
        where TSum : struct, IFloats<TSum>
    {
        var sum = Lanes<TSum>.From(0);
        var (origin, width) = panel.Load<Lanes<TFloat>>();
        Span<long> taken = stackalloc long[Rule.VectorLength];
        for (var start = 0; start < pending.Length; start += Rule.VectorLength)
        {
            var group = pending.AsSpan(start, Math.Min(Rule.VectorLength, pending.Length - start));
            if (!group.Contains(true))
            {
                continue;
            }

            var at = origin + (width * Load<TFloat>(rule.Hardware.Nodes, start));
            var terms = Evaluate(at) * Load<TFloat>(rule.Hardware.Weights, start);
            taken.Clear();
            for (var lane = 0; lane < group.Length; lane++)
            {
                if (group[lane] && terms.Radius[lane] <= allowedEach && double.IsFinite(terms.Midpoint.High[lane] + terms.Midpoint.Low[lane] + terms.Midpoint.Lowest[lane]))
                {
                    (taken[lane], group[lane]) = (-1, false);
                }
            }

            sum += Lanes<TSum>.Select(Vector256.Create<long>(taken).AsDouble(), terms.To<TSum>(), default);
        }

        return sum;
    }
}
