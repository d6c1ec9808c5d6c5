using System.Numerics;
using Steinmetz.Flint;

namespace Steinmetz.Derivation;

/// <summary>Rational points on conics, by Lagrange's descent. Having one halves the degree of every number along a singular quartic.</summary>
internal static class Legendre
{
    /// <summary>Square roots modulo a number are found by trial, so larger ones are not tried.</summary>
    private const long LargestModulus = 2_000_000;

    private const int MostBitsToFactor = 128;

    /// <summary>A solution of w² = a x² + b y² other than zero; null if there is none or the coefficients are too large.</summary>
    public static (Rational W, Rational X, Rational Y)? TrySolve(Rational a, Rational b)
    {
        if (Math.Max(a.HeightBits, b.HeightBits) > MostBitsToFactor)
        {
            return null;
        }

        var (left, right) = (Split(a), Split(b));
        var found = BigInteger.Abs(left.Core) <= BigInteger.Abs(right.Core)
            ? Descend(left.Core, right.Core)
            : Descend(right.Core, left.Core) is var (w, y, x) ? (w, x, y) : null;
        return found is { } point ? (point.W, point.X / left.Root, point.Y / right.Root) : null;
    }

    // If t² − a = bk, the norm form w² − a x² represents b exactly when it represents k, and |k| < |b|.
    private static (Rational W, Rational X, Rational Y)? Descend(BigInteger a, BigInteger b)
    {
        if (a.IsOne || b.IsOne)
        {
            return a.IsOne ? (1, 1, 0) : (1, 0, 1);
        }

        if ((a < 0 && b < 0) || BigInteger.Abs(b) > LargestModulus)
        {
            return null;
        }

        var (residue, modulus) = ((long)a, (long)b);
        for (long t = 0; 2 * t <= Math.Abs(modulus); t++)
        {
            if (((t * t) - residue) % modulus == 0)
            {
                Rational k = ((t * t) - residue) / modulus;
                return TrySolve(a, k) is var (w, x, y) ? ((t * w) + (residue * x), w + (t * x), k * y) : null;
            }
        }

        return null;
    }

    /// <summary>The number as Core · Root², with a squarefree integer for the core.</summary>
    private static (BigInteger Core, Rational Root) Split(Rational number)
    {
        var whole = number.Numerator * number.Denominator;
        var root = Integers.Factor(BigInteger.Abs(whole)).Aggregate(BigInteger.One, (product, found) => product * BigInteger.Pow(found.Base, found.Exponent / 2));
        return (whole / (root * root), new Rational(root, number.Denominator));
    }
}
