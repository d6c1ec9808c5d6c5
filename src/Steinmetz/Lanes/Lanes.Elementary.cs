using System.Runtime.Intrinsics;

namespace Steinmetz.Lanes;

// Elementary functions from the ball operations, so that radii follow by themselves and no result depends on the system's library.
internal readonly partial struct Lanes<TFloat>
{
    // Both series get arguments up to 0.2, where each term gains 4.6 bits.
    private static readonly Lanes<TFloat>[] OddReciprocals =
        [.. Enumerable.Range(0, (int)(TFloat.Bits / 4.6) + 1).Select(k => From(1) / From((2 * k) + 1))];

    public static Lanes<TFloat> Pi => From(Vector256.Create(Math.PI), Vector256.Create(1.2246467991473532e-16), Vector256.Create(-2.9947698097183397e-33), Vector256.Create(1e-48));

    private static Lanes<TFloat> LogOfTwo =>
        From(Vector256.Create(0.6931471805599453), Vector256.Create(2.3190468138462996e-17), Vector256.Create(5.707708438416212e-34), Vector256.Create(1e-48));

    public static Lanes<TFloat> Angle(Lanes<TFloat> y, Lanes<TFloat> x)
    {
        // tan(θ/2) = y / (x + r), three times over.
        var one = From(1);
        var tangent = y / (x + ((x * x) + (y * y)).Sqrt());
        tangent /= one + (one + (tangent * tangent)).Sqrt();
        tangent /= one + (one + (tangent * tangent)).Sqrt();
        return OddSeries(tangent, -(tangent * tangent)).Scale(3);
    }

    public Lanes<TFloat> Log()
    {
        // With this = 2ᵉ · m and m within a factor √2 of 1, log m = 2 atanh((m − 1) / (m + 1)).
        var biased = Vector256.ShiftRightLogical((Midpoint.High * Math.Sqrt(2)).AsInt64(), 52);
        var mantissa = Times(Vector256.ShiftLeft(Vector256.Create(2046L) - biased, 52).AsDouble());
        var ratio = (mantissa - From(1)) / (mantissa + From(1));
        var log = OddSeries(ratio, ratio * ratio).Scale(1) + (From(Vector256.ConvertToDouble(biased - Vector256.Create(1023L))) * LogOfTwo);
        return Select(IsWellAboveZero(), log, From(double.NaN));
    }

    public Lanes<TFloat> Root(int order)
    {
        // With a guess g and this = gⁿ (1 + d), the root is g (1 + d/n + (1 − n)/2 · (d/n)² ± |d|³).
        var guess = From(Vector256.Exp(Vector256.Log(Midpoint.High) / order));
        var power = guess;
        for (var k = 1; k < order; k++)
        {
            power *= guess;
        }

        var excess = (this / power) - From(1);
        var step = excess / From(order);
        var factor = (From(1) + step + (step * step * From((1 - order) / 2.0))).Widen(excess * excess * excess);
        return Select(IsWellAboveZero(), guess * factor, From(double.NaN));
    }

    /// <summary>t · Σ squareᵏ / (2k + 1). The terms left out are below the rounding error already counted.</summary>
    private static Lanes<TFloat> OddSeries(Lanes<TFloat> t, Lanes<TFloat> square)
    {
        var sum = OddReciprocals[^1];
        for (var k = OddReciprocals.Length - 2; k >= 0; k--)
        {
            sum = (sum * square) + OddReciprocals[k];
        }

        return sum * t;
    }

    private Vector256<double> IsWellAboveZero() => Vector256.GreaterThan(Midpoint.High, (Radius * 4) + Vector256.Create(Tiny));
}
