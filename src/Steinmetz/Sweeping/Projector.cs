using Steinmetz.Algebra;
using Steinmetz.Work;

namespace Steinmetz.Sweeping;

/// <summary>The eliminations of one sweep. Faces share edges and symmetric solids share curves, so each result is kept. Thread-safe.</summary>
/// <param name="field">The field that holds all coefficients.</param>
/// <param name="watch">Gives, for a surface, a polynomial whose zeros on it are to be treated like silhouettes.</param>
internal sealed class Projector(NumberField field, Func<Polynomial, Polynomial>? watch = null)
{
    private readonly Memo<Polynomial, List<(Polynomial Factor, int Power)>> factors = new(p => Factoring.Factor(p, field), Job.Plain);
    private readonly Memo<Polynomial, Polynomial[]> heightFactors =
        new(p => [.. Factoring.Factor(Elimination.Norm(p), NumberField.Rationals).Select(found => found.Factor)], Job.Plain);

    private readonly Memo<Polynomial, (Polynomial Part, int Power)[]> discriminants = new(curve => Elimination.DiscriminantParts(curve, Axis.X), Job.Plain);
    private readonly Memo<(Polynomial First, Polynomial Second, int Variable), Polynomial> resultants =
        new(key => Elimination.ReducedResultant(key.First, key.Second, key.Variable), Job.Plain);

    private readonly Memo<Polynomial, RealAlgebraic[]> roots = new(RealAlgebraic.RootsOfIrreducible, Job.Plain);

    /// <summary>The monic irreducible factors over the sweep's field.</summary>
    public List<(Polynomial Factor, int Power)> Factors(Polynomial p) => p.IsConstant ? [] : factors[p.Monic()];

    /// <summary>The factors of the shadow, along y, of the curve where two surfaces meet. The first depends on y.</summary>
    public IEnumerable<Polynomial> Shadow(Polynomial surface, Polynomial other) =>
        Factors(other.Degree(Axis.Y) == 0 ? other : Resultant(surface, other, Axis.Y)).Select(found => found.Factor);

    /// <summary>The factors of the shadow of the watched zeros on a surface.</summary>
    public IEnumerable<Polynomial> Watched(Polynomial surface) => watch?.Invoke(surface) is { IsConstant: false } other ? Shadow(surface, other) : [];

    /// <summary>Irreducible rational polynomials whose roots hold those of a polynomial in z.</summary>
    public Polynomial[] Heights(Polynomial inZ) => inZ.IsConstant ? [] : heightFactors[inZ.Monic()];

    /// <summary>The same for the heights at which a curve turns, crosses itself or runs to infinity.</summary>
    public Polynomial[] Turns(Polynomial curve) => [.. discriminants[curve].SelectMany(found => Heights(found.Part)), .. Heights(curve.LeadingCoefficient(Axis.X))];

    /// <summary>The same for the heights at which two curves meet.</summary>
    public Polynomial[] Crossings(Polynomial first, Polynomial second) => Heights(Resultant(first, second, Axis.X));

    public RealAlgebraic[] Roots(Polynomial minimal) => roots[minimal];

    // The order only changes the sign, and all users make the result monic.
    private Polynomial Resultant(Polynomial p, Polynomial q, int variable) =>
        resultants.Holds((q, p, variable)) ? resultants[(q, p, variable)] : resultants[(p, q, variable)];
}
