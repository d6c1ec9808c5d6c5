using Steinmetz.Flint;
using Steinmetz.RootFinding;

namespace Steinmetz.Meshing.Tiling;

/// <summary>A point in a <see cref="View"/>'s coordinates, to hundreds of bits.</summary>
internal sealed record Place(Ball X, Ball Y, Ball Z)
{
    /// <summary>Whether two numbers agree as far as they are known.</summary>
    public static bool Agree(Ball first, Ball second) => MultipleRoots.SignOf(first - second) == 0;

    public Ball[] ToArray() => [X, Y, Z];
}

/// <summary>The working precision could not tell the boundary's pieces apart, or fit them together.</summary>
internal sealed class PrecisionException(string step) : Exception($"The precision is too low to {step}.");
