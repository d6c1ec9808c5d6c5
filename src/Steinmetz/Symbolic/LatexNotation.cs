using Steinmetz.Flint;

namespace Steinmetz.Symbolic;

/// <summary>LaTeX for mathematics mode; it needs amsmath.</summary>
internal sealed class LatexNotation : Notation
{
    private static readonly Dictionary<string, string> Greek =
        "αalpha βbeta γgamma δdelta εepsilon θtheta λlambda μmu ρrho σsigma τtau φphi ψpsi ωomega".Split(' ')
            .SelectMany(letter => new[] { letter[..1], letter[1..] }, (letter, spelling) => (spelling, @"\" + letter[1..])).ToDictionary();

    public static LatexNotation Instance { get; } = new();

    protected override string PiSign => @"\pi";

    protected override string Name(string symbol)
    {
        var stem = symbol.TrimEnd([.. "0123456789"]);
        var subscript = stem.Length < symbol.Length ? $"_{{{symbol[stem.Length..]}}}" : "";
        stem = stem.TrimEnd('_');
        var escaped = string.Concat(stem.Select(letter => char.IsLetterOrDigit(letter) ? letter.ToString() : @"\_"));
        return (Greek.GetValueOrDefault(stem) ?? (escaped.Length == 1 ? escaped : $@"\mathit{{{escaped}}}")) + subscript;
    }

    protected override string Times(IReadOnlyList<string> factors) =>
        factors.Aggregate((text, factor) => text + (char.IsAsciiDigit(factor[0]) ? @" \cdot " : " ") + factor);

    protected override string Raise(string operand, Rational exponent) =>
        operand.Split(' ', 2) is [(@"\cos" or @"\sin" or @"\cosh" or @"\sinh") and var name, var argument]
            ? $"{name}^{{{exponent}}} {argument}"
            : $"{operand}^{{{exponent}}}";

    protected override string Apply(Function function, Form argument, bool closed) => function switch
    {
        Function.Log when !closed && IsBare(argument) => $@"\log {Write(argument)}",
        Function.Log => @"\log" + Bracket(Write(argument)),
        Function.Atanh => @"\operatorname{artanh}" + Bracket(Write(argument)),
        Function.Gamma => @"\Gamma" + Bracket(Write(argument)),
        Function.EllipticK => "K" + Bracket($"m = {Write(argument)}"),
        Function.EllipticE => "E" + Bracket($"m = {Write(argument)}"),
        >= Function.Cos and <= Function.Sinh =>
            $@"\{function.ToString().ToLowerInvariant()} {(argument is Form.Symbol ? Write(argument) : Bracket(Write(argument)))}",
        _ => @"\arc" + function.ToString()[1..] + Bracket(Write(argument)),
    };

    protected override string Root(string polynomial, Form.RootOf root) =>
        @"\operatorname{CRootOf}" + Bracket($"{polynomial}, {Digits(root.Index)}");

    protected override string Bracket(string text) => $@"\left({text}\right)";

    protected override string SquareRoot(string text) => $@"\sqrt{{{text}}}";

    protected override string Fraction(IReadOnlyList<string> above, IReadOnlyList<string> below) => $@"\frac{{{Alone(above)}}}{{{Alone(below)}}}";

    // Functions stand after a fraction, not on top of it.
    protected override string Magnitude(Form term)
    {
        var calls = term.Factors.OfType<Form.Call>().ToList();
        if (calls.Count == 0 || term.Coefficient.IsInteger || term.Factors.Any(factor => factor is Form.Power { Exponent.Sign: < 0 }))
        {
            return base.Magnitude(term);
        }

        var fraction = base.Magnitude(Form.Multiply([term.Coefficient, .. term.Factors.Except(calls)]));
        return Times([fraction, .. calls.Select((call, index) => Factor(call, closed: index < calls.Count - 1))]);
    }

    /// <summary>A fraction's bar brackets a lone sum.</summary>
    private string Alone(IReadOnlyList<string> factors) =>
        factors is [var only] && only.StartsWith(@"\left(", StringComparison.Ordinal) && only.EndsWith(@"\right)", StringComparison.Ordinal)
            ? only[@"\left(".Length..^@"\right)".Length]
            : Times(factors);
}
