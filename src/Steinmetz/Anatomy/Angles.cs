using Steinmetz.Flint;

namespace Steinmetz.Anatomy;

/// <summary>Tells a corner from a smooth passage at a singular point, where the gradient says nothing.</summary>
internal static class Angles
{
    private const int Log2Straight = -16;

    /// <summary>Whether a path through three points, the outer two very close to the middle one, goes straight on.</summary>
    public static bool IsStraight(Ball[] before, Ball[] at, Ball[] after) =>
        Balls.Add(Balls.Unit(Balls.Subtract(before, at)), Balls.Unit(Balls.Subtract(after, at))).All(bend => bend.Log2Size < Log2Straight);
}
