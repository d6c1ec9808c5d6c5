namespace Steinmetz.Quadrature;

/// <summary>
/// What a panel's root-free disc promises. Gauss–Legendre gains 2 log₂ ρ bits a node on a function that is analytic in the
/// Bernstein ellipse ρ, and the largest ellipse inside a disc is the one whose vertex reaches its rim.
/// </summary>
internal static class Convergence
{
    /// <summary>Cuts lie on this grid, which keeps them short.</summary>
    private const double Grid = 1L << 30;

    /// <summary>The gain of one rule over the whole panel, under t ↦ tᵖᵒʷᵉʳ.</summary>
    public static double BitsPerNode(Panel panel, int power) =>
        2 * Math.Acosh(panel.End is null ? panel.Clearance : (2 * Rim(panel, power)) - 1) / Math.Log(2);

    /// <summary>
    /// Points from 0 to 1 in t that cut the panel into pieces, each with at least the gain wanted. Each step makes at least
    /// a third more pieces, which shrinks the error by a fifth even if the function is merely bounded.
    /// </summary>
    public static double[] Cuts(Panel panel, int power, double bitsPerNode, int step)
    {
        // A piece with its vertex at v half-widths has ends whose distances from the rim are in the ratio (v + 1) / (v − 1).
        // So the pieces are equal in the logarithm of that distance, counted from the disc's centre.
        var vertex = Math.Cosh(bitsPerNode * Math.Log(2) / 2);
        var (centre, rim) = panel.End is null ? (0.5, panel.Clearance / 2) : (0, Rim(panel, power));
        double Depth(double t) => Math.Sign(t - centre) * -Math.Log(1 - (Math.Abs(t - centre) / rim));
        double Place(double depth) => centre + (Math.Sign(depth) * rim * (1 - Math.Exp(-Math.Abs(depth))));

        var (first, last) = (Depth(0), Depth(1));
        var count = (int)Math.Ceiling(Math.Max(1, (last - first) / Math.Log(1 + (2 / (vertex - 1)))));
        for (var taken = 0; taken < step; taken++)
        {
            count += (count + 2) / 3;
        }

        return [0, .. Enumerable.Range(1, count - 1).Select(cut => Math.Round(Place(first + ((last - first) * cut / count)) * Grid) / Grid), 1];
    }

    /// <summary>The radius in t of the disc about a singular end.</summary>
    private static double Rim(Panel panel, int power) => Math.Pow(panel.Clearance, 1.0 / power);
}
