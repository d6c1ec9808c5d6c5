using Steinmetz.Algebra;
using Steinmetz.Flint;

namespace Steinmetz.Working.Formulas;

/// <summary>
/// A function written as a sum of quotients of polynomials, each times at most one square root. Products and roots depend
/// on signs, so they belong to a <see cref="SamplePoint"/>.
/// </summary>
internal sealed class Surd : IEquatable<Surd>
{
    private Surd(IEnumerable<Term> terms) => Terms = [.. terms.Where(term => !term.Numerator.IsZero)];

    public static Surd Zero { get; } = new([]);

    /// <summary>Each with a different radicand.</summary>
    public IReadOnlyList<Term> Terms { get; }

    public bool IsZero => Terms.Count == 0;

    /// <summary>Whether it has no root.</summary>
    public bool IsQuotient => Terms is [] or [{ Radicand: null }];

    public bool IsConstant => Terms.All(term => term.Numerator.IsConstant && term.Denominator.IsConstant && term.Radicand?.IsConstant != false);

    public static implicit operator Surd(Polynomial p) => Of(p, Polynomial.One);

    public static implicit operator Surd(long value) => Of(value, Polynomial.One);

    public static Surd operator -(Surd s) => new(s.Terms.Select(term => term with { Numerator = -term.Numerator }));

    public static Surd operator +(Surd left, Surd right) => Sum([left, right]);

    public static Surd operator -(Surd left, Surd right) => Sum([left, -right]);

    public static Surd operator *(Rational factor, Surd s) => new(s.Terms.Select(term => term with { Numerator = factor * term.Numerator }));

    public static Surd Of(Polynomial numerator, Polynomial denominator, Surd? radicand = null) => new([Reduced(numerator, denominator, radicand)]);

    public static Surd Of(Term term) => new([term]);

    public static Surd Sum(IEnumerable<Surd> parts) => new(
        parts.SelectMany(part => part.Terms).GroupBy(term => term.Radicand).Select(like => like.Aggregate((sum, next) =>
            Reduced((sum.Numerator * next.Denominator) + (next.Numerator * sum.Denominator), sum.Denominator * next.Denominator, like.Key))));

    public Surd Scale(Polynomial numerator, Polynomial denominator) =>
        new(Terms.Select(term => Reduced(term.Numerator * numerator, term.Denominator * denominator, term.Radicand)));

    /// <summary>The polynomial that it is, or null.</summary>
    public Polynomial? AsPolynomial() => Terms switch
    {
        [] => Polynomial.Zero,
        [{ Radicand: null, Denominator.IsConstant: true } only] => only.Numerator,
        _ => null,
    };

    public bool Equals(Surd? other) => other is not null && Terms.Count == other.Terms.Count && Terms.All(other.Terms.Contains);

    public override bool Equals(object? obj) => Equals(obj as Surd);

    public override int GetHashCode() => Terms.Aggregate(0, (hash, term) => hash ^ term.GetHashCode());

    private static Term Reduced(Polynomial numerator, Polynomial denominator, Surd? radicand)
    {
        if (!denominator.IsConstant && !numerator.IsConstant)
        {
            (numerator, denominator) = Cancel(numerator, denominator);
        }

        return new Term(numerator / denominator.LeadingConstant, denominator.Monic(), radicand);
    }

    // In several variables, a common factor that shows only over an irrational field stays: that is longer, but not wrong.
    private static (Polynomial, Polynomial) Cancel(Polynomial p, Polynomial q)
    {
        if (Enumerable.Range(0, Axis.Count).Where(variable => p.Degree(variable) > 0 || q.Degree(variable) > 0).ToList() is [var only])
        {
            var gcd = Division.Gcd(p, q, only);
            return (Division.DivRem(p, gcd, only).Quotient, Division.DivRem(q, gcd, only).Quotient);
        }

        var field = Polynomial.CommonField([p, q]);
        var (above, below) = (p.In(field).Lifted, q.In(field).Lifted);
        var common = RationalPolynomial.Gcd(above, below);
        return (new Polynomial(above.DivideExactly(common)!, field), new Polynomial(below.DivideExactly(common)!, field));
    }

    /// <summary>Numerator / Denominator · √Radicand. The denominator is monic, and a null radicand stands for 1.</summary>
    internal sealed record Term(Polynomial Numerator, Polynomial Denominator, Surd? Radicand);
}
