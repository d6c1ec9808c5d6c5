using Steinmetz.Flint;

namespace Steinmetz.Quadrature;

/// <summary>A function of one variable, at one working precision. Not thread-safe.</summary>
/// <param name="bits">The highest precision that it may use.</param>
/// <param name="log2Size">log₂ of its rough size, which only guides the first choice of rule and tier.</param>
internal abstract class Integrand(int bits, double log2Size)
{
    public int Bits => bits;

    public double Log2Size => log2Size;

    /// <summary>The most nodes that one thread should take at a time, where the work is dear enough to share.</summary>
    public abstract int NodesPerTask { get; }

    /// <summary>A copy that another thread can use. What it learns as it goes is its own, so results do not depend on scheduling.</summary>
    public abstract Integrand Fork();

    /// <summary>The part of the integral over the panel that is known by formula and left out of the sums; null if there is none.</summary>
    public virtual Ball? KnownPart(Panel panel) => null;

    /// <summary>The rule's weighted sum over the panel, with a radius within 2^log2Tolerance if the precision allows.</summary>
    /// <param name="panel">The panel.</param>
    /// <param name="rule">The rule.</param>
    /// <param name="step">How many smaller rules came before. An integrand that is itself a quadrature enlarges its own rules in step.</param>
    /// <param name="log2Tolerance">log₂ of the radius allowed.</param>
    public abstract Ball Sum(Panel panel, Rule rule, int step, double log2Tolerance);
}
