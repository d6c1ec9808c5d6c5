using Steinmetz.Flint;

namespace Steinmetz.Quadrature;

/// <summary>A value, and the distance from it within which the true one is taken to lie.</summary>
internal sealed record Estimate(Rational Value, Rational Error)
{
    /// <summary>Whether the work ended because the value cannot be told from zero at a scale far below the digits asked for.</summary>
    public bool IsNegligible { get; init; }

    public static Estimate Of(Ball ball) => new(ball.Midpoint, ball.Radius);
}
