using Steinmetz.Flint;
using Steinmetz.Quadrature;

namespace Steinmetz.Proof;

/// <summary>The points Origin + Width · t for t in (0, 1), with a disc round them that Arb has shown to be free of singularities.</summary>
/// <param name="Origin">One end.</param>
/// <param name="Width">The way to the other, of either sign.</param>
/// <param name="IsAtEnd">Whether the origin is a singular end of the domain.</param>
/// <param name="Clearance">The disc's radius: in widths round a singular origin, which is left out, or else in half-widths round the middle.</param>
internal sealed record ClearSpan(Ball Origin, Ball Width, bool IsAtEnd, double Clearance)
{
    private const double LeastClearance = 1.6;

    /// <summary>On larger discs a function's growth costs more than the faster convergence gains.</summary>
    private const double MostClearanceAtEnd = 4, MostClearance = 16;

    /// <summary>
    /// Halves the domain until each part is clear or no wider than 2^log2Negligible, and adds up the widths of the latter.
    /// Null if the precision is too low.
    /// </summary>
    public static (List<ClearSpan> Clear, Ball Omitted)? Cover(Domain domain, double log2Negligible, CancellationToken cancellation)
    {
        var whole = domain.High - domain.Low;
        var (clear, omitted) = (new List<ClearSpan>(), (Ball)0);
        var pending = new Stack<(Ball Origin, Ball Width, double? Log2FromEnd)>();
        foreach (var (end, root, width) in new[] { (domain.Low, domain.RootAtLow, whole), (domain.High, domain.RootAtHigh, -whole) })
        {
            pending.Push((end, width.Scale(-1), root < 0 ? null : Log2Distance(domain, end, root)));
        }

        while (pending.TryPop(out var next))
        {
            cancellation.ThrowIfCancellationRequested();
            var (half, log2Width) = (next.Width.Scale(-1), next.Width.Log2Size);
            if (log2Width <= log2Negligible)
            {
                omitted += next.Width.Abs();
                continue;
            }

            var log2Clearance = (next.Log2FromEnd ?? (Log2Distance(domain, next.Origin + half, -1) + 1)) - log2Width;
            if (!(log2Clearance > double.NegativeInfinity) || whole.AccurateBits < 8)
            {
                return null;
            }

            var isAtEnd = next.Log2FromEnd is not null;
            if (Math.Pow(2, log2Clearance) is var clearance and >= LeastClearance)
            {
                clear.Add(new ClearSpan(next.Origin, next.Width, isAtEnd, Math.Min(clearance, isAtEnd ? MostClearanceAtEnd : MostClearance)));
            }
            else
            {
                pending.Push((next.Origin + half, half, null));
                pending.Push((next.Origin, half, next.Log2FromEnd));
            }
        }

        return (clear, omitted);
    }

    private static double Log2Distance(Domain domain, Ball point, int vanishing) =>
        domain.Singular.Select((p, index) => p.Log2DistanceToRoot(point, centreIsRoot: index == vanishing)).Aggregate(double.PositiveInfinity, Math.Min);
}
