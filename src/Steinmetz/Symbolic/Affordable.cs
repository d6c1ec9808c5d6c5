using Steinmetz.Flint;

namespace Steinmetz.Symbolic;

/// <summary>A simplification that would take too long is given up, since FLINT cannot be interrupted.</summary>
internal static class Affordable
{
    /// <summary>A sum or product factors a polynomial whose degree is the product of the two degrees.</summary>
    public static bool Operation(Algebraic x, Algebraic y) => x.Degree * y.Degree <= 512;
}
