using System.Collections.Concurrent;
using Steinmetz.Algebra;
using Steinmetz.Flint;

namespace Steinmetz.Derivation;

/// <summary>
/// Moves real numbers between number fields, where arithmetic is cheap, and <see cref="Algebraic"/>, where equal numbers
/// look equal. The moves are dear and a symmetric solid repeats them, so one derivation remembers them all.
/// </summary>
internal sealed class Numbers
{
    /// <summary>Up to this product of degrees a plain join is cheap, and its fields are shared more often.</summary>
    private const int LargestPlainJoin = 128;

    private readonly ConcurrentDictionary<RealAlgebraic, Algebraic> heights = new();
    private readonly ConcurrentDictionary<(NumberField, RationalPolynomial), Algebraic> values = new();
    private readonly ConcurrentDictionary<Algebraic, Algebraic> squareRoots = new();
    private readonly ConcurrentDictionary<(NumberField, Algebraic), Polynomial> adjoined = new();
    private readonly ConcurrentDictionary<(NumberField, RationalPolynomial), Polynomial> adjoinedRoots = new();

    /// <summary>The real roots of a polynomial in one variable that is irreducible over a field that holds its coefficients.</summary>
    public static List<RealAlgebraic> RootsOfIrreducible(Polynomial p, int variable)
    {
        // The norm is a power of the roots' minimal polynomial.
        var candidates = RealAlgebraic.RootsOfIrreducible(
            Factoring.Factor(Elimination.Norm(p).Substitute(variable, Polynomial.Z), NumberField.Rationals)[0].Factor);
        for (var bits = 64; ; bits *= 2)
        {
            var matches = Algebra.RealRoots.Find(p.ToBalls(variable, bits))?.Select(root => Only(candidates, root)).ToList();
            if (matches is not null && !matches.Contains(null))
            {
                return [.. matches.OfType<RealAlgebraic>()];
            }
        }
    }

    /// <summary>The candidate in a ball that is known to hold one of them; null if the ball is too wide to tell.</summary>
    public static RealAlgebraic? Only(IEnumerable<RealAlgebraic> candidates, Ball ball) =>
        candidates.Where(candidate => candidate.Rough.Overlaps(ball) && candidate.ToBall(ball.Bits).Overlaps(ball)).ToList() is [var only] ? only : null;

    public Algebraic Value(RealAlgebraic number) => heights.GetOrAdd(number, static root => root.AsRational() ?? root.ToAlgebraic());

    public Algebraic Value(Polynomial constant) =>
        constant.AsRational() ?? values.GetOrAdd((constant.Field, constant.Lifted), _ => constant.ToAlgebraic());

    /// <summary>The non-negative square root.</summary>
    public Algebraic Root(Polynomial square) => squareRoots.GetOrAdd(Value(square), static value => value.Sqrt());

    /// <summary>The number as an element of the given field if that holds it, otherwise of an extension.</summary>
    public Polynomial Adjoin(NumberField field, Algebraic number) => number.AsRational() ?? adjoined.GetOrAdd((field, number), _ =>
    {
        var alone = Polynomial.Constant(number);
        return field.Degree == 1 ? alone : alone.In(field.Join(alone.Field).Field);
    });

    /// <summary>The non-negative square root of an element of the field, in the field or an extension.</summary>
    public Polynomial AdjoinRoot(NumberField field, Polynomial square) => field.Degree * Value(square).Degree > LargestPlainJoin && square.Field.Equals(field)
        ? adjoinedRoots.GetOrAdd((field, square.Lifted), _ => field.SquareRoot(square))
        : Adjoin(field, Root(square));

    /// <summary>The distinct real roots of a polynomial in one variable, each in an extension of the polynomial's field.</summary>
    public IEnumerable<Polynomial> RealRoots(Polynomial p, int variable) =>
        Factoring.Factor(p, p.Field).SelectMany(found => RootsOfIrreducible(found.Factor, variable)).Select(root => Adjoin(p.Field, Value(root)));
}
