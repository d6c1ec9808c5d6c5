using Steinmetz.Flint;

namespace Steinmetz.Quadrature;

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
    private const double LeastClearance = 1.6;

    /// <summary>Beyond this the integrand's growth, not its singularities, sets the rate of convergence.</summary>
    private const double MostClearance = 256;

    /// <summary>A panel narrower than this part of its chart gets a chart of its own, so that its place stays exact in a double.</summary>
    private const double LeastSpan = 1.0 / (1L << 40);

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

        var (clear, omitted) = (new List<Panel>(), Ball.From(0, width.Bits));
        var pending = new Stack<(Survey Survey, Panel Panel)>((domain.RootAtLow, domain.RootAtHigh) switch
        {
            ( >= 0, >= 0) => [Open(domain, domain.High, -width.Scale(-1), 1), Open(domain, domain.Low, width.Scale(-1), 0)],
            (_, >= 0) => [Open(domain, domain.High, -width, 1)],
            _ => [Open(domain, domain.Low, width, domain.RootAtLow >= 0 ? 0 : null)],
        });
        while (pending.TryPop(out var next))
        {
            cancellation.ThrowIfCancellationRequested();
            var (survey, panel) = next;
            if (panel.Log2Width <= log2Negligible)
            {
                omitted += panel.Width.Abs();
                continue;
            }

            if (!survey.IsSharp)
            {
                return null;
            }

            var clearance = survey.Clearance(panel);
            if (clearance >= LeastClearance)
            {
                clear.Add(panel with { Clearance = Math.Min(clearance.Value, MostClearance) });
            }
            else if (panel.Span < LeastSpan || (clearance is null && panel.Span < 1))
            {
                pending.Push(Open(domain, panel.Origin, panel.Width, panel.End));
            }
            else
            {
                pending.Push((survey, panel with { Start = panel.Start + (panel.Span / 2), Span = panel.Span / 2, End = null }));
                pending.Push((survey, panel with { Span = panel.Span / 2 }));
            }
        }

        return new Panels(clear, omitted);
    }

    private static (Survey, Panel) Open(Domain domain, Ball origin, Ball width, int? end) =>
        (new Survey(domain, origin, width, end switch { 0 => domain.RootAtLow, 1 => domain.RootAtHigh, _ => -1 }),
         new Panel(new Chart(origin, width), 0, 1, end, 0));

    /// <summary>The singular polynomials expanded in one chart by Arb, after which doubles can resolve the roots near its origin.</summary>
    private sealed class Survey
    {
        private readonly (double[] Values, double[] Errors)[] expansions;
        private readonly bool beginsAtRoot;
        private double? fromOrigin;

        /// <summary>The polynomial numbered <paramref name="vanishing"/>, if any, has its root at the origin divided out.</summary>
        public Survey(Domain domain, Ball origin, Ball width, int vanishing)
        {
            beginsAtRoot = vanishing >= 0;
            expansions = new (double[], double[])[domain.Singular.Count];
            IsSharp = width.AccurateBits >= 16;
            for (var index = 0; index < expansions.Length; index++)
            {
                var (expanded, lowest) = (domain.Singular[index].Rescale(origin, width), index == vanishing ? 1 : 0);
                IsSharp &= expanded[lowest].AccurateBits >= 16;
                expansions[index] = expanded.ToScaledDoubles(lowest);
            }
        }

        /// <summary>Whether the working precision resolves the polynomials at the origin.</summary>
        public bool IsSharp { get; }

        /// <summary>See <see cref="Panel.Clearance"/>. Null if doubles cannot tell.</summary>
        public double? Clearance(Panel panel)
        {
            if (panel.End is not null)
            {
                return (fromOrigin ??= Distance(0, MostClearance)) / panel.Span;
            }

            var (half, centre) = (panel.Span / 2, panel.Start + (panel.Span / 2));
            return Distance(centre, Math.Min(MostClearance * half, beginsAtRoot ? centre : double.PositiveInfinity)) / half;
        }

        private double? Distance(double point, double least)
        {
            foreach (var (values, errors) in expansions)
            {
                if (RootDistance.From(values, errors, point, least) is not { } distance)
                {
                    return null;
                }

                least = Math.Min(least, distance);
            }

            return least;
        }
    }
}
