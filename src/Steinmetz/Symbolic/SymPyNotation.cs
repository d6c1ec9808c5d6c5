using System.Text.RegularExpressions;
using Steinmetz.Flint;

namespace Steinmetz.Symbolic;

/// <summary>Text that SymPy's <c>sympify</c> reads.</summary>
internal sealed partial class SymPyNotation : Notation
{
    public static SymPyNotation Instance { get; } = new();

    protected override string PiSign => "pi";

    protected override string Name(string symbol) =>
        FreeName().IsMatch(symbol) ? symbol : $"Symbol('{Regex.Replace(symbol, @"['\\]", @"\$0")}')";

    protected override string Times(IReadOnlyList<string> factors) => string.Join('*', factors);

    protected override string Raise(string operand, Rational exponent) => exponent.IsInteger ? $"{operand}**{exponent}" : $"{operand}**({exponent})";

    protected override string Apply(Function function, Form argument, bool closed) => function switch
    {
        Function.EllipticK => "elliptic_k",
        Function.EllipticE => "elliptic_e",
        _ => function.ToString().ToLowerInvariant(),
    } + Bracket(Write(argument));

    protected override string Root(string polynomial, Form.RootOf root) => $"CRootOf({polynomial}, {Digits(root.Index)})";

    // SymPy has meanings of its own for E, I, N, O, Q, S and many words.
    [GeneratedRegex("^(?!E1$)([a-zA-DF-HJ-MPRT-Z]|[a-zA-Z][0-9]+)$")]
    private static partial Regex FreeName();
}
