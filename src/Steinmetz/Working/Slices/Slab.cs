using Steinmetz.Algebra;
using Steinmetz.Symbolic;
using Steinmetz.Working.Formulas;
using Steinmetz.Working.Integrals;

namespace Steinmetz.Working.Slices;

/// <summary>A range of heights on which the slice's area has one formula, which is not zero.</summary>
/// <param name="Bottom">The lowest height.</param>
/// <param name="Top">The highest.</param>
/// <param name="Area">The area, term by term.</param>
/// <param name="Formula">The same, written out.</param>
/// <param name="Strips">The integrals that give a slice of the orthant; empty if they change within the slab.</param>
internal sealed record Slab(RealAlgebraic Bottom, RealAlgebraic Top, Area Area, Form Formula, IReadOnlyList<Strip> Strips)
{
    public Limit Low { get; } = new Limit.Height(Bottom);

    public Limit High { get; } = new Limit.Height(Top);
}

/// <summary>An integral across a slice: of an upper side's ordinate, a lower side's negative, or their sum.</summary>
internal sealed record Strip(Form From, Form To, Form Integrand)
{
    /// <summary>Adds up those with the same limits.</summary>
    public static List<Strip> Collect(IEnumerable<Strip> strips) =>
    [
        .. strips.GroupBy(strip => (strip.From, strip.To), (range, same) => new Strip(range.From, range.To, Spelling.PositiveFirst(same.Select(strip => strip.Integrand))))
            .Where(strip => !strip.Integrand.IsZero).OrderBy(strip => strip.Integrand.Terms[0].Coefficient.Sign < 0).ThenBy(strip => !strip.From.IsZero),
    ];
}
