using System.Numerics;
using Steinmetz.Algebra;
using Steinmetz.Flint;
using Steinmetz.Sweeping;
using Steinmetz.Symbolic;

namespace Steinmetz.Recognition;

/// <summary>The numbers in a solid's geometry from which the constants of its closed form may be made, simplest first.</summary>
internal sealed class Clues
{
    private const int MostRatios = 48;
    private const int MostPairs = 96;
    private const int MostNumbers = 24;
    private const int MostSurds = 20;

    /// <param name="sweeps">Sweeps of one solid. Each shows the critical heights along one axis.</param>
    public Clues(IReadOnlyList<Sweep> sweeps)
    {
        var surfaces = sweeps[0].Region.Surfaces;
        var heights = sweeps.Select(sweep => new CriticalHeights(sweep)).ToList();
        var squares = heights.SelectMany(axis => axis.SquaredDistances()).ToList();
        var coefficients = Simplest(surfaces.SelectMany(surface => surface.Terms).Select(term => term.Coefficient.AsRational()?.Abs()).OfType<Rational>(), MostNumbers);
        var sizes = Simplest(heights.SelectMany(axis => axis.Rationals).Where(x => !x.IsZero).Select(x => x.Abs()).Concat(coefficients), MostNumbers);
        var field = RadicalsIn(Form.From(sweeps[0].Field.Degree <= 8 ? sweeps[0].Field.Generator : 1));

        Ratios = Simplest(
            squares.SelectMany(group => group.SelectMany(low => group.Where(high => low < high).Select(high => low / high)))
                .SelectMany(ratio => new[] { ratio, 1 - ratio }),
            MostRatios);
        RatioPairs = [.. squares.SelectMany(group => group.SelectMany(high => group.Where(middle => middle < high)
                .SelectMany(middle => group.Where(low => low < middle).Select(low => (First: low / high, Second: middle / high)))))
            .Distinct().OrderBy(pair => pair.First.Denominator + pair.Second.Denominator).Take(MostPairs)];
        Numbers = Simplest(
            sizes.Concat(sizes.Take(8).SelectMany(x => sizes.Take(8).Select(y => x / y))).Where(x => x != 1).Select(x => x < 1 ? 1 / x : x),
            MostNumbers);
        Primes = [.. coefficients.Concat(field.Select(surd => surd.Pow(2).Coefficient))
            .SelectMany(number => Integers.Factor(number.Numerator * number.Denominator)).Select(prime => prime.Base).Distinct().Order().Take(8)];
        Scales = [.. field.Prepend(Form.One).Concat(coefficients.Select(Surd)).Distinct().Take(4)];
        Surds = [.. Scales.Concat(Simplest(squares.SelectMany(group => group), MostNumbers).Concat([2, 3]).Concat(Ratios).Select(Surd))
            .Concat(field.SelectMany(x => field.Select(y => Form.Multiply((x * y).Factors)))).Distinct().Take(MostSurds)];
        Degrees = [.. surfaces.Where(surface => surface.TotalDegree > 2)
            .Select(surface => (surface.Degree(Axis.X), surface.Degree(Axis.Y), surface.Degree(Axis.Z))).Distinct().Take(8)];
    }

    /// <summary>Between 0 and 1: quotients of squared lengths, which may be squared cosines or elliptic parameters.</summary>
    public IReadOnlyList<Rational> Ratios { get; }

    /// <summary>Two ratios to the same length, as where two planes cut one circle.</summary>
    public IReadOnlyList<(Rational First, Rational Second)> RatioPairs { get; }

    /// <summary>Above 1: heights, coefficients and their quotients, which may stand in logarithms or under roots.</summary>
    public IReadOnlyList<Rational> Numbers { get; }

    /// <summary>The prime factors of the coefficients.</summary>
    public IReadOnlyList<BigInteger> Primes { get; }

    /// <summary>1, and the few radicals that may multiply a whole form.</summary>
    public IReadOnlyList<Form> Scales { get; }

    /// <summary>The scales, and the radicals in the solid's lengths.</summary>
    public IReadOnlyList<Form> Surds { get; }

    /// <summary>The degrees in each variable of the surfaces that are not quadrics.</summary>
    public IReadOnlyList<(int X, int Y, int Z)> Degrees { get; }

    /// <summary>The square root without its rational factor.</summary>
    public static Form Surd(Rational square) => Form.Multiply(((Form)square).Sqrt().Factors);

    public static List<Rational> Simplest(IEnumerable<Rational> numbers, int count) =>
        [.. numbers.Distinct().OrderBy(number => BigInteger.Abs(number.Numerator) + number.Denominator).ThenBy(number => number).Take(count)];

    /// <summary>The radicals in a number, each without its rational factor.</summary>
    private static List<Form> RadicalsIn(Form number) =>
        [.. (number.Factors is [Form.Sum sum] ? sum : number).Terms.Select(term => Form.Multiply(term.Factors))];
}
