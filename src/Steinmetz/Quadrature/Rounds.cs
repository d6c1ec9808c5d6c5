using Steinmetz.Flint;

namespace Steinmetz.Quadrature;

/// <summary>
/// Sets the tolerance of each round of a sum whose size is at first only guessed. The rounds grow geometrically up to
/// the digits wanted, so all but the last add little to the cost.
/// </summary>
internal sealed class Rounds
{
    /// <summary>How much smaller than its guess a sum may turn out before the first round has to be repeated.</summary>
    private const int GuessSlackBits = 5;

    private readonly double wantedBits;
    private readonly Stack<double> steps = new();
    private double bits;
    private double lostBits;

    /// <param name="digits">The significant digits wanted.</param>
    /// <param name="log2Guess">log₂ of the rough size of the sum.</param>
    /// <param name="isSteep">Whether more digits take far longer.</param>
    /// <param name="isDear">Whether even a few digits take long.</param>
    public Rounds(int digits, double log2Guess, bool isSteep, bool isDear)
    {
        wantedBits = (digits + 1) * Math.Log2(10);
        var (ratio, least) = (isSteep ? 2.0 : 4.0, isDear ? 14 : 30);
        for (bits = wantedBits; bits / ratio >= least; bits /= ratio)
        {
            steps.Push(bits);
        }

        Log2Tolerance = log2Guess - bits - GuessSlackBits;
    }

    public double Log2Tolerance { get; private set; }

    /// <summary>log₂ of a radius that need not be bettered while the sum cannot be told from zero.</summary>
    public double Log2Floor { get; init; } = double.NegativeInfinity;

    public string Stage => FormattableString.Invariant($"Integrating to {Math.Max(1, Math.Round(bits / Math.Log2(10)) - 1)} digits");

    /// <summary>Sets up the next round from this one's sum; false if that sum has the digits wanted.</summary>
    public bool TryAdvance(Ball sum)
    {
        if (sum.AccurateBits < 2)
        {
            // The terms cancel by an unknown amount. Digging twice as deep each time finds it in few rounds.
            lostBits = Math.Max(24, 2 * lostBits);
            Log2Tolerance = Math.Min(Log2Tolerance - 1, Math.Max(Log2Tolerance - lostBits, Log2Floor - 1));
            return sum.Log2Radius > Log2Floor;
        }

        var log2Least = Ball.From(sum.Midpoint.Abs() - sum.Radius, 64).Log2Size - 0.01;
        if (log2Least - sum.Log2Radius >= wantedBits)
        {
            return false;
        }

        bits = steps.TryPop(out var next) ? next : wantedBits;
        Log2Tolerance = Math.Min(log2Least - bits - 0.5, Log2Tolerance - 1);
        return true;
    }
}
