using Steinmetz.Symbolic;
using Steinmetz.Working.Formulas;

namespace Steinmetz.Working.Slices;

/// <summary>What a surd multiplies in a slice's area: 1, π, or a function of another surd. Two are equal if they are written alike.</summary>
/// <param name="Form">How it is written, which for an arctangent may be as an arcsine.</param>
/// <param name="Function">Atan, Atanh or Log.</param>
/// <param name="Argument">Null for 1 and π.</param>
internal sealed record Atom(Form Form, Function Function = Function.Atan, Surd? Argument = null)
{
    public static Atom One { get; } = new(Form.One);

    public static Atom Pi { get; } = new(Form.Pi);

    public bool IsConstant => Argument?.IsConstant != false;

    public bool Equals(Atom? other) => Form.Equals(other?.Form);

    public override int GetHashCode() => Form.GetHashCode();
}
