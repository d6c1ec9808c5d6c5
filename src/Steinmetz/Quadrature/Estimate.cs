using Steinmetz.Flint;

namespace Steinmetz.Quadrature;

/// <summary>A value, and the distance from it within which the true one is taken to lie.</summary>
internal sealed record Estimate(Rational Value, Rational Error)
{
    public static Estimate Of(Ball ball) => new(ball.Midpoint, ball.Radius);
}
