using Steinmetz.Flint;

namespace Steinmetz.Symbolic;

/// <summary>
/// Which of some primes split completely in a number's field. That depends only on the field's Galois closure, so it
/// sorts numbers into small families within which relations are worth seeking. No result's truth rests on it.
/// </summary>
/// <param name="Split">A bit for each prime modulo which the minimal polynomial has all its roots.</param>
/// <param name="Known">A bit for each prime modulo which it keeps its degree and has no double root.</param>
internal readonly record struct SplittingPattern(UInt128 Split, UInt128 Known)
{
    private static readonly int[] Primes =
        [.. Enumerable.Range(37, 700).Where(n => Enumerable.Range(2, 26).All(divisor => n % divisor != 0)).Take(96)];

    public static SplittingPattern Of(Algebraic number)
    {
        UInt128 split = 0, known = 0;
        foreach (var prime in Primes.Take(number.Degree <= 2 ? 32 : Primes.Length).Index())
        {
            if (CountSimpleRoots([.. number.MinimalCoefficients.Select(coefficient => (int)(coefficient % prime.Item))], prime.Item) is { } roots)
            {
                known |= UInt128.One << prime.Index;
                split |= roots == number.Degree ? UInt128.One << prime.Index : 0;
            }
        }

        return new SplittingPattern(split, known);
    }

    public bool Matches(SplittingPattern other) => ((Split ^ other.Split) & Known & other.Known) == 0;

    private static int? CountSimpleRoots(int[] coefficients, int prime)
    {
        var roots = 0;
        for (var x = 0; x < prime; x++)
        {
            int value = 0, slope = 0;
            for (var power = coefficients.Length - 1; power >= 0; power--)
            {
                (value, slope) = (((value * x) + coefficients[power]) % prime, ((slope * x) + value) % prime);
            }

            if (value == 0 && slope == 0)
            {
                return null;
            }

            roots += value == 0 ? 1 : 0;
        }

        return coefficients[^1] == 0 ? null : roots;
    }
}
