using System.Collections.Concurrent;
using Steinmetz.Flint;
using Steinmetz.Lanes;
using Steinmetz.Quadrature;
using Steinmetz.Work;

namespace Steinmetz.Proof;

/// <summary>Gauss–Legendre quadrature with a proven error bound. Thread-safe.</summary>
internal sealed class ProvenIntegrator(Job job)
{
    /// <summary>Nodes of higher precision, or past this many sets of them, are made afresh so that memory stays bounded.</summary>
    private const int MostKeptBits = 512, MostKeptSets = 4000;

    private const int NodesPerScope = 8;

    /// <summary>The ellipses to try, as the parts of the way from a piece's end to the rim of its disc that they reach.</summary>
    private static readonly double[] Reaches = [0.03, 0.08, 0.17, 0.3, 0.45, 0.6, 0.8, 0.98];

    private readonly RuleBook rules = new(job.Part);
    private readonly ConcurrentDictionary<(bool, double, double, int, int), Node[]> kept = new();
    private int keptSets;

    /// <summary>An enclosure of the integral with a radius of about 2^log2Tolerance or less. Null if the precision is too low.</summary>
    public Ball? Integrate(IAnalytic function, Domain domain, double log2Tolerance, int bits)
    {
        var log2Sliver = log2Tolerance - 3 - function.RealBound.Log2Size;
        if (ClearSpan.Cover(domain, log2Sliver, job.Cancellation) is not var (spans, omitted))
        {
            return null;
        }

        var pieces = new List<Piece>();
        foreach (var span in spans)
        {
            if (!span.IsAtEnd)
            {
                pieces.AddRange(Piece.Cover(span, function.WantedRoom));
                continue;
            }

            var depth = Math.Max(0, Math.Ceiling((span.Width.Log2Size - log2Sliver) * Math.Log(2)));
            pieces.AddRange(Piece.CoverEnd(span, function.WantedRoom, depth));
            omitted += span.Width.Abs() * Ball.FromDouble(-depth, 64).Exp();
        }

        var total = Ball.From(0, bits).Widen(omitted * function.RealBound);
        var log2Share = log2Tolerance - 1 - Math.Log2(pieces.Count);

        // The pieces nearest the ends need the most precision, so they go first.
        foreach (var piece in pieces.OrderByDescending(piece => piece.Centre))
        {
            if (Integrate(function, piece, log2Share, bits) is not { } part)
            {
                return null;
            }

            total += part;
        }

        return total.IsFinite ? total : null;
    }

    /// <summary>
    /// If |f| ≤ M inside the Bernstein ellipse ρ, the rule with n ≥ 2 nodes on [−1, 1] errs by at most
    /// 64 M / (15 (ρ² − 1) ρ^(2n − 2)). Returns the fewest nodes that meet the tolerance, and their error.
    /// </summary>
    private static (int Size, double Log2Error)? ChooseRule(Piece piece, DiscBound bound, double log2Tolerance)
    {
        // Covers the rounding of these logarithms many times over.
        const double Slack = 0.25;
        (double Size, double Log2First, double Gain) best = (double.PositiveInfinity, 0, 0);
        foreach (var reach in Reaches)
        {
            var radius = piece.Half + (reach * (piece.Room - piece.Half));
            var log2Rho = Math.Acosh(radius / piece.Half) / Math.Log(2);
            var log2First = bound.At(radius / piece.Room) + piece.Log2Speed(radius) + Slack
                + Math.Log2(piece.Half * 64 / (15 * (Math.Pow(4, log2Rho) - 1)));
            var size = 1 + ((log2First - log2Tolerance) / (2 * log2Rho));
            best = size < best.Size ? (size, log2First, 2 * log2Rho) : best;
        }

        if (!(best.Size < 1 << 24))
        {
            return null;
        }

        var nodes = best.Size <= 16 ? (int)Math.Ceiling(Math.Max(2, best.Size)) : RuleBook.Next(RuleBook.Before(best.Size));
        return (nodes, Math.Max(best.Log2First - ((nodes - 1) * best.Gain), log2Tolerance - 64));
    }

    private Ball? Integrate(IAnalytic function, Piece piece, double log2Tolerance, int bits)
    {
        if (ChooseRule(piece, function.Bound(piece.ToDisc()), log2Tolerance - 1) is not var (size, log2Error))
        {
            return null;
        }

        var log2Allowed = log2Tolerance - piece.Span.Width.Log2Size;
        var sum = Ball.From(0, bits);
        foreach (var group in Nodes(piece, size, bits).Chunk(NodesPerScope))
        {
            using var scope = BallArena.Open(bits);
            var (origin, width, partial) = (ArbLane.From(piece.Span.Origin), ArbLane.From(piece.Span.Width), ArbLane.From(sum));
            foreach (var node in group.TakeWhile(_ => partial.Value.IsFinite))
            {
                job.ThrowIfCancelled();
                partial += function.At(origin + (width * ArbLane.From(node.Place)), log2Allowed - 1 - node.Log2Share) * ArbLane.From(node.Weight);
            }

            sum = partial.Value.ToBall();
        }

        var integral = sum * piece.Span.Width.Abs();
        return integral.Log2Radius <= log2Tolerance + 1 ? integral.Widen(Ball.From(1, 64).Scale((long)Math.Ceiling(log2Error))) : null;
    }

    private Node[] Nodes(Piece piece, int size, int bits)
    {
        var key = (piece.IsAtEnd, piece.Centre, piece.Half, size, bits);
        if (kept.TryGetValue(key, out var nodes))
        {
            return nodes;
        }

        var (low, length) = (Ball.FromDouble(piece.Centre - piece.Half, bits), Ball.FromDouble(2 * piece.Half, bits));
        nodes = [.. rules.Get(1, size, bits).Points.Select(point =>
        {
            var u = low + (length * point.Node);
            var place = piece.IsAtEnd ? (-u).Exp() : u;
            var weight = piece.IsAtEnd ? length * point.Weight * place : length * point.Weight;
            return new Node(place, weight, weight.Log2Size + Math.Log2(size));
        })];
        if (bits <= MostKeptBits && keptSets < MostKeptSets && kept.TryAdd(key, nodes))
        {
            Interlocked.Increment(ref keptSets);
        }

        return nodes;
    }

    /// <summary>A node in widths from the span's origin, its weight, and log₂ of that times the number of nodes.</summary>
    private readonly record struct Node(Ball Place, Ball Weight, double Log2Share);
}
