using Steinmetz.Flint;

namespace Steinmetz.Quadrature;

/// <summary>A function of one variable, at one working precision. Not thread-safe.</summary>
/// <param name="bits">The highest precision that it may use.</param>
/// <param name="log2Size">log₂ of its rough size, which only guides the first choice of rule and tier.</param>
internal abstract class Integrand(int bits, double log2Size)
{
    public int Bits => bits;

    public double Log2Size => log2Size;

    /// <summary>The rule's weighted sum over the panel, with a radius within 2^log2Tolerance if the precision allows.</summary>
    public abstract Ball Sum(Panel panel, Rule rule, double log2Tolerance);
}
