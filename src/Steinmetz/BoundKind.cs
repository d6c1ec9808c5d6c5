namespace Steinmetz;

/// <summary>What the radius of a <see cref="Measurement"/> rests on.</summary>
public enum BoundKind
{
    /// <summary>A cautious estimate of the quadrature's error, which is not a proof.</summary>
    Estimated,

    /// <summary>No step rested on an estimate or a guess.</summary>
    Proven,
}
