using Steinmetz.Flint;

namespace Steinmetz.Proof;

/// <summary>The image of a complex disc of a span's parameter. No singular polynomial has a root on it.</summary>
/// <param name="Centre">The image of the centre, which is real.</param>
/// <param name="Log2Reach">log₂ of a bound on the modulus of its points.</param>
/// <param name="Log2Approach">log₂ of a lower bound on |z − ζ| / |Centre − ζ|, for its points z and all singularities ζ but the end.</param>
/// <param name="End">The singular end that it winds round, if any.</param>
/// <param name="Log2ApproachToEnd">The same lower bound for that end.</param>
internal sealed record Disc(Ball Centre, double Log2Reach, double Log2Approach, Ball? End, double Log2ApproachToEnd)
{
    /// <summary>log₂ of a lower bound on the modulus of a polynomial whose roots are all singularities.</summary>
    public double Log2Least(BallPolynomial p)
    {
        if (p.Degree == 0)
        {
            return Log2.Least(p[0]);
        }

        var mayVanishAtEnd = End is not null && p.At(End).Sign == 0;
        return Log2.Least(p.At(Centre)) + (p.Degree * (mayVanishAtEnd ? Math.Min(Log2Approach, Log2ApproachToEnd) : Log2Approach));
    }
}

/// <summary>On the concentric disc of q times the radius, log₂ of a function's modulus is at most Base + Growth · 2q / (1 − q).</summary>
internal readonly record struct DiscBound(double Base, double Growth)
{
    public double At(double q) => Base + (Growth * 2 * q / (1 - q));
}
