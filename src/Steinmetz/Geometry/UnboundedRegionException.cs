namespace Steinmetz.Geometry;

/// <summary>The region has interior points arbitrarily far away. Its volume may still be finite.</summary>
internal sealed class UnboundedRegionException(double[] direction) : Exception("The region is unbounded.")
{
    /// <summary>A direction in which it escapes, scaled so that the largest component is ±1.</summary>
    public double[] Direction => direction;
}
