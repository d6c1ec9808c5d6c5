using Steinmetz.Flint;

namespace Steinmetz.Quadrature;

/// <summary>The points Origin + Width · t for t in (0, 1). The width is negative for a panel laid from the upper end.</summary>
/// <param name="Origin">One end.</param>
/// <param name="Width">The way to the other.</param>
/// <param name="End">0 or 1 if the origin is the interval's lower or upper end and a singularity; otherwise null.</param>
/// <param name="Clearance">
/// A proven lower bound on the distance to the nearest singularity: from the origin in widths, leaving out the origin
/// itself, if <paramref name="End"/> is set, and otherwise from the centre in half-widths.
/// </param>
internal sealed record Panel(Ball Origin, Ball Width, int? End, double Clearance);

/// <summary>An interval, and polynomials with no root inside it whose complex roots hold all singularities of a function on it.</summary>
/// <param name="Low">The lower end.</param>
/// <param name="High">The upper end.</param>
/// <param name="Singular">Square-free and coprime.</param>
/// <param name="RootAtLow">The place in the list of the one that vanishes at the lower end, or −1.</param>
/// <param name="RootAtHigh">The same for the upper end.</param>
internal sealed record Domain(Ball Low, Ball High, IReadOnlyList<BallPolynomial> Singular, int RootAtLow, int RootAtHigh);

/// <summary>Panels that are clear of singularities, and the total width of the slivers that were left out.</summary>
internal sealed record Panels(List<Panel> Clear, Ball Omitted)
{
    public const double LeastClearance = 1.6;

    /// <summary>Beyond this the integrand's growth, not its singularities, sets the rate of convergence.</summary>
    private const double MostClearance = 256;

    /// <summary>
    /// Halves the domain until each panel is clear, which grades the panels geometrically towards nearby singularities, or
    /// is narrower than 2^log2Negligible. Null if the precision is too low to tell.
    /// </summary>
    public static Panels? Plan(Domain domain, double log2Negligible, CancellationToken cancellation)
    {
        var width = domain.High - domain.Low;
        if (width.Log2Size <= log2Negligible)
        {
            return new Panels([], width);
        }

        double[] fromEnd =
        [
            domain.RootAtLow < 0 ? 0 : Log2Distance(domain, domain.Low, domain.RootAtLow),
            domain.RootAtHigh < 0 ? 0 : Log2Distance(domain, domain.High, domain.RootAtHigh),
        ];
        var pending = new Stack<(Ball Origin, Ball Width, int? End)>((domain.RootAtLow, domain.RootAtHigh) switch
        {
            ( >= 0, >= 0) => [(domain.High, -width.Scale(-1), 1), (domain.Low, width.Scale(-1), 0)],
            (_, >= 0) => [(domain.High, -width, 1)],
            _ => [(domain.Low, width, domain.RootAtLow >= 0 ? 0 : null)],
        });
        var (clear, omitted) = (new List<Panel>(), Ball.From(0, width.Bits));
        while (pending.TryPop(out var next))
        {
            cancellation.ThrowIfCancellationRequested();
            var (half, log2Width) = (next.Width.Scale(-1), next.Width.Log2Size);
            if (log2Width <= log2Negligible)
            {
                omitted += next.Width.Abs();
                continue;
            }

            var log2Clearance = next.End is { } end ? fromEnd[end] - log2Width : Log2Distance(domain, next.Origin + half, -1) - log2Width + 1;
            if (double.IsNegativeInfinity(log2Clearance) || double.IsNaN(log2Clearance) || width.AccurateBits < 8)
            {
                return null;
            }

            if (Math.Pow(2, log2Clearance) is var clearance and >= LeastClearance)
            {
                clear.Add(new Panel(next.Origin, next.Width, next.End, Math.Min(clearance, MostClearance)));
            }
            else
            {
                pending.Push((next.Origin + half, half, null));
                pending.Push((next.Origin, half, next.End));
            }
        }

        return new Panels(clear, omitted);
    }

    private static double Log2Distance(Domain domain, Ball point, int vanishing)
    {
        var least = double.PositiveInfinity;
        for (var index = 0; index < domain.Singular.Count; index++)
        {
            least = Math.Min(least, domain.Singular[index].Log2DistanceToRoot(point, centreIsRoot: index == vanishing));
        }

        return least;
    }
}
