using Steinmetz.Algebra;
using Steinmetz.Flint;
using Steinmetz.Sweeping;

namespace Steinmetz.Recognition;

/// <summary>
/// How many confirming digits it takes to tell a solid from a simpler one close by. With a radius of 1 + ε the volume is
/// a series in ε, and at every precision LLL finds a Padé approximant to it that holds for a power of ε more than it should.
/// </summary>
internal static class Resolution
{
    private const int MarginDigits = 10;

    private const int Dimension = 3;

    /// <summary>A feature of a quarter of the solid's size is not small.</summary>
    private const int PlainBits = 2;

    /// <param name="sweep">A solid that is not empty.</param>
    /// <param name="volume">Roughly its volume.</param>
    public static int Digits(Sweep sweep, Rational volume)
    {
        var surfaces = sweep.Region.Surfaces;
        var log2Radius = (Ball.From(volume, 64).Log2Size / Dimension) - 1;

        // Cutting a length ε off a corner takes away ε³, and off the cusp |y|, |z| ≤ x^d it takes away ε^(2d + 1).
        var order = (2 * surfaces.Max(surface => surface.TotalDegree)) + 1;
        var smallestFeature = Math.Max(
            surfaces.Max(surface => (double)HeightBits(surface) / surface.TotalDegree),
            log2Radius - sweep.Patches.Min(patch => Log2Gap(patch.Bottom, patch.Top)));
        var smallestTerm = surfaces.Max(surface => Math.Max(Dimension * HeightBits(surface), 2 * SpreadBits(surface, log2Radius)));
        return MarginDigits + (int)Math.Ceiling(Math.Max(smallestTerm, order * (smallestFeature - PlainBits)) / Math.Log2(10));
    }

    /// <summary>The length of the longest number in the polynomial, once its denominators are cleared.</summary>
    private static long HeightBits(Polynomial surface)
    {
        var content = surface.Lifted.Content;
        return surface.Lifted.Terms.Max(term => (term.Coefficient / content).HeightBits) + surface.Field.Generator.HeightBits;
    }

    /// <summary>How far the least term lies below the greatest at the solid's scale. A high power is tiny with no long number in sight.</summary>
    private static double SpreadBits(Polynomial surface, double log2Radius)
    {
        var sizes = surface.BallTerms(64).Select(term => term.Coefficient.Log2Size + (term.Exponents.Sum() * log2Radius)).ToList();
        return sizes.Max() - sizes.Min();
    }

    private static double Log2Gap(RealAlgebraic low, RealAlgebraic high)
    {
        var gap = high.Rough - low.Rough;
        for (var bits = 256; gap.Sign == 0; bits *= 2)
        {
            gap = high.ToBall(bits) - low.ToBall(bits);
        }

        return gap.Log2Size;
    }
}
