using Steinmetz.Flint;

namespace Steinmetz.Meshing.Tiling;

/// <summary>A point in a <see cref="View"/>'s coordinates, to hundreds of bits.</summary>
internal sealed record Place(Ball X, Ball Y, Ball Z)
{
    /// <summary>Whether two numbers agree as far as they are known. Radii of roots are estimates, hence the margin.</summary>
    public static bool Agree(Ball first, Ball second) => first - second is var gap && (gap.Sign == 0 || gap.AccurateBits < 16);

    /// <summary>The sign of a number, or 0 if it <see cref="Agree"/>s with zero.</summary>
    public static int SignOf(Ball value) => value.AccurateBits < 16 ? 0 : value.Sign;

    public Ball[] ToArray() => [X, Y, Z];
}

/// <summary>The working precision could not tell the boundary's pieces apart, or fit them together.</summary>
internal sealed class PrecisionException(string step) : Exception($"The precision is too low to {step}.");
