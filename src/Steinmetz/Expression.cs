using System.Numerics;
using Steinmetz.Flint;
using Steinmetz.Language.Meaning;

namespace Steinmetz;

/// <summary>
/// An exact expression in <see cref="X"/>, <see cref="Y"/> and <see cref="Z"/>. Comparing two gives a <see cref="Solid"/>:
/// <c>X * X + Y * Y + Z * Z &lt;= 0.25m</c>. Immutable and safe to share between threads.
/// </summary>
/// <remarks>
/// An operation that has no meaning, or whose result is past one of the <see cref="Limits"/>, throws
/// <see cref="InvalidSolidException"/>. There is no conversion from <see cref="double"/>, whose 0.1 is not 1/10: write 0.1m.
/// </remarks>
public sealed class Expression
{
    private readonly Term term;

    private Expression(Term term) => this.term = term;

    /// <summary>The first coordinate.</summary>
    public static Expression X => Leaf(() => Term.X);

    /// <summary>The second coordinate.</summary>
    public static Expression Y => Leaf(() => Term.Y);

    /// <summary>The third coordinate.</summary>
    public static Expression Z => Leaf(() => Term.Z);

    /// <summary>The integer.</summary>
    public static implicit operator Expression(long value) => new BigInteger(value);

    /// <summary>The integer.</summary>
    public static implicit operator Expression(BigInteger value) => Constant(value, 0);

    /// <summary>The decimal, exactly: 0.1m is 1/10.</summary>
    public static implicit operator Expression(decimal value)
    {
        var bits = decimal.GetBits(value);
        var significand = new decimal(bits[0], bits[1], bits[2], value < 0, 0);
        return Constant(new BigInteger(significand), -value.Scale);
    }

    /// <summary>The sum.</summary>
    public static Expression operator +(Expression left, Expression right) => new(TermOf(left) + TermOf(right));

    /// <summary>The difference.</summary>
    public static Expression operator -(Expression left, Expression right) => new(TermOf(left) - TermOf(right));

    /// <summary>The negative.</summary>
    public static Expression operator -(Expression value) => new(-TermOf(value));

    /// <summary>The product.</summary>
    public static Expression operator *(Expression left, Expression right) => new(TermOf(left) * TermOf(right));

    /// <summary>The quotient. A point at which the divisor is zero is in no solid that is made from it.</summary>
    public static Expression operator /(Expression left, Expression right) => new(TermOf(left) * TermOf(right).Reciprocal());

    /// <summary>The points at which the left is less than the right.</summary>
    public static Solid operator <(Expression left, Expression right) => Below(left, right, strict: true);

    /// <summary>The points at which the left is greater than the right.</summary>
    public static Solid operator >(Expression left, Expression right) => Below(right, left, strict: true);

    /// <summary>The points at which the left is at most the right.</summary>
    public static Solid operator <=(Expression left, Expression right) => Below(left, right, strict: false);

    /// <summary>The points at which the left is at least the right.</summary>
    public static Solid operator >=(Expression left, Expression right) => Below(right, left, strict: false);

    /// <summary>The absolute value.</summary>
    public static Expression Abs(Expression value) => new(TermOf(value).Abs());

    /// <summary>The exact square root. A point at which the value is negative is in no solid that is made from it.</summary>
    public static Expression Sqrt(Expression value) => new(TermOf(value).Sqrt());

    /// <summary>The least of the values.</summary>
    public static Expression Min(Expression first, params ReadOnlySpan<Expression> others) => new(Term.Min(TermsOf(first, others)));

    /// <summary>The greatest of the values.</summary>
    public static Expression Max(Expression first, params ReadOnlySpan<Expression> others) => new(Term.Max(TermsOf(first, others)));

    /// <summary>This to a power.</summary>
    public Expression Pow(int exponent) => new(term.Pow(Term.Of(exponent)));

    private static Expression Constant(BigInteger significand, int exponent) => Leaf(() => Term.OfDecimal(significand, exponent));

    /// <summary>Every expression starts here, so a missing FLINT is reported as such and not from a type initialiser.</summary>
    private static Expression Leaf(Func<Term> make)
    {
        FlintLibrary.Require();
        return new(make());
    }

    private static Solid Below(Expression low, Expression high, bool strict) =>
        new(new Expansion(CancellationToken.None).RegionOf(new Inequality(TermOf(low) - TermOf(high), strict)));

    private static Term[] TermsOf(Expression first, ReadOnlySpan<Expression> others) => [TermOf(first), .. others.ToArray().Select(TermOf)];

    private static Term TermOf(Expression expression)
    {
        ArgumentNullException.ThrowIfNull(expression);
        return expression.term;
    }
}
