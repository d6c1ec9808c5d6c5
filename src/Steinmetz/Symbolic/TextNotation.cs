using Steinmetz.Flint;

namespace Steinmetz.Symbolic;

/// <summary>Plain ASCII for people to read.</summary>
internal sealed class TextNotation : Notation
{
    public static TextNotation Instance { get; } = new();

    protected override string PiSign => "pi";

    protected override string Name(string symbol) => symbol;

    protected override string Times(IReadOnlyList<string> factors) =>
        factors.Aggregate((text, factor) => text + (char.IsAsciiDigit(factor[0]) ? " * " : " ") + factor);

    protected override string Raise(string operand, Rational exponent) => exponent.IsInteger ? $"{operand}^{exponent}" : $"{operand}^({exponent})";

    protected override string Apply(Function function, Form argument, bool closed) => function switch
    {
        Function.Log when !closed && IsBare(argument) => $"log {Write(argument)}",
        Function.Gamma => $"Gamma({Write(argument)})",
        Function.EllipticK => $"K(m = {Write(argument)})",
        Function.EllipticE => $"E(m = {Write(argument)})",
        _ => $"{function.ToString().ToLowerInvariant()}({Write(argument)})",
    };

    protected override string Root(string polynomial, Form.RootOf root) =>
        FormattableString.Invariant($"(root of {polynomial} near {root.Value.RealPart(64).ToDouble():g10})");
}
