using Steinmetz.Algebra;
using Steinmetz.Flint;
using Steinmetz.Symbolic;

namespace Steinmetz.Working.Formulas;

/// <summary>
/// The arithmetic of surds inside one cell, with a point of the cell to settle signs: there √(x² − x²z²) is x√(1 − z²) or its
/// negative. What holds near the point holds throughout the cell, because both sides are analytic there.
/// </summary>
/// <param name="coordinates">One for each variable in use.</param>
internal sealed class SamplePoint(Ball[] coordinates)
{
    private static readonly Rational Half = new(1, 2);

    public Ball Value(Polynomial p) => p.Evaluate(coordinates);

    public Ball Value(Surd s) => s.Terms.Aggregate(Value(Polynomial.Zero), (sum, term) =>
        sum + (Value(term.Numerator) / Value(term.Denominator) * (term.Radicand is null ? 1 : Value(term.Radicand).Sqrt())));

    /// <summary>0 only for what is written as zero.</summary>
    /// <exception cref="NoFormulaException">The value is zero in disguise, or too near it.</exception>
    public int Sign(Surd s) => s.IsZero ? 0 : Value(s).Sign is not 0 and var sign ? sign : throw new NoFormulaException();

    public Surd Abs(Surd s) => Sign(s) < 0 ? -s : s;

    public Surd Times(Surd left, Surd right) => Surd.Sum(
        from a in left.Terms
        from b in right.Terms
        select RootOfProduct(a.Radicand, b.Radicand).Scale(a.Numerator * b.Numerator, a.Denominator * b.Denominator));

    public Surd Square(Surd s) => Times(s, s);

    /// <exception cref="NoFormulaException">The divisor has more than two terms.</exception>
    public Surd Over(Surd dividend, Surd divisor)
    {
        switch (divisor.Terms)
        {
            case [{ Radicand: null } only]:
                return dividend.Scale(only.Denominator, only.Numerator);
            case [{ Radicand: { } radicand } only]:
                return Over(Times(dividend, Surd.Of(only.Denominator, only.Numerator, radicand)), radicand);
            case [var first, var second]:
                var conjugate = Abs(Surd.Of(first) - Surd.Of(second));
                return Over(Times(dividend, conjugate), Times(divisor, conjugate));
            default:
                throw new NoFormulaException();
        }
    }

    /// <summary>A polynomial with a surd for one of its variables.</summary>
    public Surd Substitute(Polynomial p, int variable, Surd value) =>
        p.Coefficients(variable).Reverse().Aggregate(Surd.Zero, (sum, coefficient) => Times(sum, value) + coefficient);

    /// <summary>The root of a function that is not negative here.</summary>
    public Surd Sqrt(Surd s) => s.Terms switch
    {
        [] => s,
        [{ Radicand: null } only] => Sqrt(only.Numerator * only.Denominator).Scale(Sign(only.Denominator), only.Denominator),
        _ => Denest(s) ?? Surd.Of(1, 1, s),
    };

    private static Polynomial? RootInOwnField(Polynomial constant) =>
        Factoring.Factor((Polynomial.X * Polynomial.X) - constant, constant.Field) is [var (factor, _), _] ? factor.Coefficient(Axis.X, 0) : null;

    private Surd RootOfProduct(Surd? a, Surd? b) =>
        a is null || b is null ? Surd.Of(1, 1, a ?? b) : a.Equals(b) ? a : Sqrt(Times(a, b));

    private Surd Sqrt(Polynomial square)
    {
        var p = Polar.Shorten(square);
        Polynomial outside = 1, inside = p.LeadingConstant;
        foreach (var (factor, power) in Factoring.Factor(p, p.Field))
        {
            (outside, inside) = (outside * factor.Pow(power / 2), inside * factor.Pow(power % 2));
        }

        var lead = inside.LeadingConstant * inside.LeadingConstant.Sign;
        if (lead.AsRational() is null && RootInOwnField(lead) is { } root)
        {
            (outside, inside) = (outside * root, inside / lead);
        }

        var whole = ((Form)inside.Lifted.Content.Abs()).Sqrt().Coefficient;
        inside /= whole * whole;
        return Surd.Of(outside * (whole * Sign(outside)), 1, inside.Equals(Polynomial.One) ? null : (Surd)inside);
    }

    // √(p + q) = √((p + n)/2) ± √((p − n)/2), with the sign of q, where n² = p² − q². That gains if n has no root in it.
    private Surd? Denest(Surd s)
    {
        if (s.Terms.Count != 2 || s.Terms.FirstOrDefault(term => term.Radicand is null) is not { } plain)
        {
            return null;
        }

        var (p, q) = (Surd.Of(plain), s - Surd.Of(plain));
        var norm = Square(p) - Square(q);
        return norm.IsQuotient && Sign(norm) > 0 && Sqrt(norm) is { IsQuotient: true } n
            ? Sqrt(Half * (p + n)) + ((Rational)Sign(q) * Sqrt(Half * (p - n)))
            : null;
    }
}
