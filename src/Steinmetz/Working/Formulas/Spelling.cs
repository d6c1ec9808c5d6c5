using System.Collections.Concurrent;
using System.Text.RegularExpressions;
using Steinmetz.Algebra;
using Steinmetz.Flint;
using Steinmetz.Symbolic;

namespace Steinmetz.Working.Formulas;

/// <summary>Writes polynomials and surds as one would on a blackboard: √(1 − (x − 1)² − y²), not ½√(−4x² + 8x − 4y²). Thread-safe.</summary>
/// <param name="variables">A form for each variable in use.</param>
internal sealed partial class Spelling(params IReadOnlyList<Form> variables)
{
    /// <summary>By how many characters another way has to be shorter to be worth leaving the plain one.</summary>
    private const int Gain = 2;

    /// <summary>Past this, factoring costs more than it is likely to save.</summary>
    private const int MostTermsFactored = 30;

    private const int HighestDegreeInRadicals = 8;
    private const int MostBitsInRadicals = 48;

    private readonly ConcurrentDictionary<Polynomial, Form> constants = new();

    public static Form[] Coordinates { get; } = [Form.Named("x"), Form.Named("y"), Form.Named("z")];

    /// <summary>For polynomials in a sweep's coordinates, whose k-th is the user's <c>axes[k]</c>.</summary>
    public static Spelling Along(params int[] axes) => new([.. axes.Select(axis => Coordinates[axis])]);

    /// <summary>The length of a form as it is read: without spaces, and with a Greek letter as one.</summary>
    public static int Size(Form form) => Greek().Replace(form.ToString(), "*").Count(letter => letter != ' ');

    /// <summary>In radicals if there is hope of short ones.</summary>
    public static Form Of(Algebraic number) =>
        number.Degree <= 2 || (number.Degree <= HighestDegreeInRadicals && number.HeightBits <= MostBitsInRadicals) ? Form.From(number) : new Form.RootOf(number);

    public static Form Of(RealAlgebraic number) => number.AsRational() is { } rational ? rational : Of(number.ToAlgebraic());

    public Form Variable(int variable) => variables[variable];

    /// <summary>Multiplied out, highest degree first, as in an equation.</summary>
    public Form Descending(Polynomial p) => Form.Add(Monomials(p).OrderByDescending(term => term.Degree).Select(term => term.Form));

    public Form Of(Polynomial p) => p.TermCount <= 1 ? Expanded(p) : Shortest(Expanded(p), Expanded(p).Tidy(), WithSquares(p), Factored(p));

    public Form Of(Surd s)
    {
        Form Sum(Surd surd) => PositiveFirst(surd.Terms.OrderBy(term => term.Radicand is not null).Select(Of));
        if (s.Terms is not [{ Denominator: { IsConstant: false } common }, _, ..] || s.Terms.Any(term => !term.Denominator.Equals(common)))
        {
            return Sum(s);
        }

        var below = common / (common.Lifted.Content.Abs() * common.Terms.Last().Coefficient.Sign);
        return Sum(s.Scale(below, 1)) / Of(below);
    }

    /// <summary>Fit to stand in a product.</summary>
    public Form AsFactor(Surd s) => s.AsPolynomial() is { } p ? Factor(p) : Of(s);

    /// <summary>Takes out a square for each variable that has a constant quadratic coefficient and a linear term.</summary>
    public (Polynomial Remainder, List<Form> Squares) CompleteSquares(Polynomial p)
    {
        var squares = new List<Form>();
        for (var variable = 0; variable < variables.Count; variable++)
        {
            if (p.Coefficients(variable) is [_, { IsZero: false } b, { IsConstant: true } a])
            {
                var shifted = Polynomial.Variable(variable) + (b / (2 * a));
                squares.Add(Constant(a) * Form.Add(variables[variable], Expanded(b / (2 * a))).Pow(2));
                p -= a * shifted * shifted;
            }
        }

        return (p, squares);
    }

    [GeneratedRegex(@"\((theta|phi)\)|rho|pi")]
    private static partial Regex Greek();

    private static Form Shortest(Form plain, params Form[] others) => others.Where(other => Size(other) + Gain <= Size(plain)).MinBy(Size) ?? plain;

    public static Form PositiveFirst(IEnumerable<Form> terms) => Form.Add(terms.SelectMany(term => term.Terms).OrderBy(term => term.Coefficient.Sign < 0));

    private Form Of(Surd.Term term)
    {
        var (numerator, denominator) = (term.Numerator, term.Denominator);
        if (term.Radicand is null && denominator.IsConstant)
        {
            return Of(numerator);
        }

        var quotient = Quotient(numerator, denominator);
        if (term.Radicand is null)
        {
            return quotient;
        }

        var plain = quotient * Of(term.Radicand).Sqrt();
        if (!numerator.IsConstant || !denominator.IsConstant)
        {
            return term.Radicand.AsPolynomial() is { } radicand && Surd.Of(numerator * radicand, denominator).Terms is [var rest]
                ? Shortest(plain, Quotient(rest.Numerator, rest.Denominator) / Of(radicand).Sqrt())
                : plain;
        }

        var square = term.Radicand.Scale(numerator * numerator, 1);
        return new[] { plain, numerator.Sign * Of(square).Sqrt() }.MinBy(Size)!;
    }

    /// <summary>Over 1 − z² rather than z² − 1.</summary>
    private Form Quotient(Polynomial numerator, Polynomial denominator)
    {
        var sign = denominator.Terms.Last().Coefficient.Sign;
        return Factor(sign * numerator) / Factor(sign * denominator);
    }

    /// <summary>Fit to stand in a product: a number times sums with whole coefficients.</summary>
    private Form Factor(Polynomial p)
    {
        var content = p.IsZero ? 1 : p.Lifted.Content.Abs() * (p.Lifted.Terms.All(term => term.Coefficient.Sign < 0) ? -1 : 1);
        return content * Of(p / content);
    }

    private Form Expanded(Polynomial p) => PositiveFirst(Monomials(p).OrderBy(term => term.Degree).Select(term => term.Form));

    /// <summary>In alphabetical order, whatever the variables' numbers.</summary>
    private IEnumerable<(Form Form, int Degree)> Monomials(Polynomial p) => p.Terms
        .Select(term => (term.Coefficient, Letters: term.Exponents.SelectMany((power, variable) => Enumerable.Repeat(variable, power))
            .Select(Variable).OrderBy(letter => letter.ToString(), StringComparer.Ordinal).ToList()))
        .OrderBy(term => string.Concat(term.Letters), StringComparer.Ordinal)
        .Select(term => (Form.Multiply([Constant(term.Coefficient), .. term.Letters]), term.Letters.Count));

    private Form Constant(Polynomial constant) => constants.GetOrAdd(constant, value => Form.From(value));

    private Form Factored(Polynomial p)
    {
        if (p.Field.Degree > 1 || p.TermCount > MostTermsFactored)
        {
            return Expanded(p);
        }

        var factors = p.Lifted.Factor().Select(found => (Base: Oriented(new Polynomial(found.Factor)), found.Power)).ToList();
        var constant = factors.Aggregate(p.LeadingConstant, (rest, factor) => rest / factor.Base.LeadingConstant.Pow(factor.Power));
        return Form.Multiply([Constant(constant), .. factors.Select(factor => Expanded(factor.Base).Pow(factor.Power))]);

        // 1 − z rather than z − 1, where the whole begins that way too.
        Polynomial Oriented(Polynomial factor) => factor.TermCount > 1 && factor.Terms.Last().Coefficient.Sign < 0 && p.LeadingConstant.Sign < 0 ? -factor : factor;
    }

    private Form WithSquares(Polynomial p)
    {
        var (rest, squares) = CompleteSquares(p);
        return PositiveFirst([Expanded(rest), .. squares]);
    }
}
