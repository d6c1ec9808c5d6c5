using System.Globalization;
using System.Numerics;
using System.Text;
using Steinmetz.Flint;
using Steinmetz.Work;
using static Steinmetz.Symbolic.Form;

namespace Steinmetz.Symbolic;

/// <summary>Writes forms. Signs, fractions and brackets are laid out here; each notation spells the pieces.</summary>
internal abstract class Notation
{
    /// <summary>From so many trailing zeros on, an integer is written with a power of ten.</summary>
    private const int ManyZeros = 7;

    protected abstract string PiSign { get; }

    public string Write(Form form)
    {
        var text = new StringBuilder();
        foreach (var term in form.Terms)
        {
            var negative = term.Coefficient.Sign < 0;
            text.Append(text.Length == 0 ? (negative ? "-" : "") : (negative ? " - " : " + ")).Append(Magnitude(term));
        }

        return text.Length == 0 ? "0" : text.ToString();
    }

    protected static string Digits(BigInteger value) => value.ToString(CultureInfo.InvariantCulture);

    /// <summary>Whether a logarithm of it can do without brackets.</summary>
    protected static bool IsBare(Form argument) =>
        argument is Symbol or PiConstant || (argument is Number { Value: { IsInteger: true, Sign: > 0 } value } && value < 1_000_000);

    protected abstract string Name(string symbol);

    protected abstract string Times(IReadOnlyList<string> factors);

    protected abstract string Raise(string operand, Rational exponent);

    /// <param name="function">What is applied.</param>
    /// <param name="argument">What it is applied to.</param>
    /// <param name="closed">Whether something follows that must not read as part of the argument.</param>
    protected abstract string Apply(Function function, Form argument, bool closed);

    protected abstract string Root(string polynomial, RootOf root);

    protected virtual string Bracket(string text) => $"({text})";

    protected virtual string SquareRoot(string text) => $"sqrt({text})";

    protected virtual string Fraction(IReadOnlyList<string> above, IReadOnlyList<string> below) =>
        $"{Times(above)}/{(below.Count > 1 ? Bracket(Times(below)) : below[0])}";

    /// <summary>A term without its sign.</summary>
    protected virtual string Magnitude(Form term)
    {
        var divisors = term.Factors.OfType<Power>().Where(power => power.Exponent.Sign < 0).ToList();
        var closed = divisors.Count > 0 || !term.Coefficient.IsInteger || term.Factors.Count(factor => factor is Call or Power { Base: Call }) > 1;
        var above = Side(BigInteger.Abs(term.Coefficient.Numerator), [.. term.Factors.Where(factor => factor is not Power { Exponent.Sign: < 0 })], closed);
        var below = Side(term.Coefficient.Denominator, [.. divisors.Select(power => power.Base.Pow(-power.Exponent))], closed: true);
        above = above.Count == 0 ? ["1"] : above;
        return below.Count == 0 ? Times(above) : Fraction(above, below);
    }

    protected string Factor(Form factor, bool closed) => factor switch
    {
        PiConstant => PiSign,
        Symbol symbol => Name(symbol.Name),
        RootOf root => Root(Write(From(new Algebra.Polynomial(root.Value.MinimalPolynomial(0)), Named("t"))), root),
        Call call => Apply(call.Function, call.Argument, closed),
        Power power when power.Exponent == new Rational(1, 2) => SquareRoot(Write(power.Base)),
        Power { Base: Number { Value.IsInteger: true } number } power => Raise(Digits(number.Value.Numerator), power.Exponent),
        Power { Base: Power inner } power => Raise(Bracket(Write(inner)), power.Exponent),
        Power power => Raise(Factor(power.Base, closed: true), power.Exponent),
        Sum or Product => Bracket(Write(factor)),
        _ => throw Invariant.Broken("a number is never a factor"),
    };

    private List<string> Side(BigInteger integer, IReadOnlyList<Form> factors, bool closed)
    {
        var digits = Digits(integer);
        var zeros = digits.Length - digits.TrimEnd('0').Length;
        string[] number = zeros < ManyZeros ? [digits] : [digits[..^zeros], Raise("10", zeros)];
        return [.. number.Where(part => part != "1"), .. factors.Select((factor, index) => Factor(factor, closed || index < factors.Count - 1))];
    }
}
