using System.Numerics;
using Steinmetz.Flint;

namespace Steinmetz.Symbolic;

/// <summary>Guesses at integer relations among real numbers. A guess proves nothing.</summary>
internal static class IntegerRelation
{
    /// <summary>
    /// The shortest vector n, of those that LLL offers, with n₀ ≠ 0 and Σ nᵢ · valueᵢ near zero. The search reads so many
    /// bits of the largest value, and as many places of the others.
    /// </summary>
    public static BigInteger[] Guess(IReadOnlyList<Ball> values, int bits)
    {
        var shift = bits - (long)Math.Ceiling(values.Max(value => value.Log2Size));
        return Lattice.ReduceKnapsack([.. values.Select(value => value.Scale(shift).Midpoint.Floor())]).First(row => !row[0].IsZero);
    }

    /// <summary>A guess from so many bits that still holds, in ball arithmetic, at many more; otherwise null.</summary>
    public static BigInteger[]? Find(Func<int, IReadOnlyList<Ball>> valuesAt, int bits)
    {
        var values = valuesAt((2 * bits) + 64);
        var relation = Guess(values, bits);
        return Residual(relation, values).Sign == 0 ? relation : null;
    }

    /// <summary>
    /// Whether a number made from two conjugates of <paramref name="source"/> seems to have at most the degree.
    /// From degree 8 on, this is far cheaper than computing it exactly to find out.
    /// </summary>
    public static bool MayHaveDegree(Func<int, Ball> valueAt, int degree, Algebraic source)
    {
        var height = (int)source.HeightBits;
        var bits = (degree + 1) * (height + (2 * source.Degree) + 16);
        Ball[] Powers(Ball x) => [.. Enumerable.Range(0, degree + 1).Select(power => x.Pow(degree - power))];
        return source.Degree < 8 || Find(precision => Powers(valueAt(precision + height)), bits) is not null;
    }

    public static Ball Residual(IReadOnlyList<BigInteger> relation, IReadOnlyList<Ball> values) =>
        values.Select((value, index) => value * Ball.From(relation[index], value.Bits)).Aggregate((sum, term) => sum + term);
}
