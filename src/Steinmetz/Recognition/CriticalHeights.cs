using Steinmetz.Algebra;
using Steinmetz.Flint;
using Steinmetz.Sweeping;

namespace Steinmetz.Recognition;

/// <summary>Those heights of degree 1 or 2 at which a sweep's slices change, inside the solid or beyond it.</summary>
internal sealed class CriticalHeights
{
    private const int MostHeights = 16;

    /// <summary>Pairs of heights centre ± √square, real or not.</summary>
    private readonly List<(Rational Centre, Rational Square)> pairs;

    public CriticalHeights(Sweep sweep)
    {
        var polynomials = sweep.Patches.SelectMany(patch => patch.Singular.Append(patch.Bottom.Minimal).Append(patch.Top.Minimal))
            .Where(p => p.Degree(Axis.Z) <= 2).Distinct()
            .Select(p => p.Coefficients(Axis.Z).Select(coefficient => coefficient.Lifted.LeadingCoefficient).ToArray()).ToList();
        Rationals = Clues.Simplest(polynomials.Where(p => p.Length == 2).Select(p => -p[0]), MostHeights);
        pairs = [.. polynomials.Where(p => p.Length == 3).Select(p => (Centre: -p[1] / 2, Square: (p[1] / 2).Pow(2) - p[0]))
            .OrderBy(pair => pair.Centre.HeightBits + pair.Square.HeightBits).Take(MostHeights)];
    }

    public IReadOnlyList<Rational> Rationals { get; }

    /// <summary>For height 0 and for the likeliest centres of symmetry, the squared distances of the heights from there.</summary>
    public IEnumerable<List<Rational>> SquaredDistances() =>
        Rationals.SelectMany(low => Rationals.Where(high => low < high).Select(high => (low + high) / 2)).Concat(pairs.Select(pair => pair.Centre))
            .CountBy(centre => centre).OrderByDescending(votes => votes.Value).ThenBy(votes => votes.Key.HeightBits)
            .Select(votes => votes.Key).Take(3).Prepend(Rational.Zero).Distinct()
            .Select(centre => Clues.Simplest(
                Rationals.Select(height => (height - centre).Pow(2)).Concat(pairs.Where(pair => pair.Centre == centre).Select(pair => pair.Square.Abs()))
                    .Where(square => !square.IsZero),
                MostHeights));
}
