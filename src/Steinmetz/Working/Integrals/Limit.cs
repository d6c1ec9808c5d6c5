using Steinmetz.Algebra;
using Steinmetz.Symbolic;
using Steinmetz.Working.Formulas;

namespace Steinmetz.Working.Integrals;

/// <summary>A limit of integration. Two are equal if they are written alike.</summary>
internal abstract record Limit
{
    private const int SizeOfRoot = 80;

    /// <summary>Null for a <see cref="Root"/>.</summary>
    public abstract Form? Formula { get; }

    /// <summary>About how long it is to read.</summary>
    public virtual int Size => Formula is { } formula ? Spelling.Size(formula) : SizeOfRoot;

    public static implicit operator Limit(Form formula) => new Explicit(formula);

    /// <summary>A root is written <c>nth_real_root(p, x, k)</c>, counting from 0, because SymPy's own roots take no parameters.</summary>
    public string ToSymPy() => this switch
    {
        Root root => FormattableString.Invariant($"nth_real_root({root.Polynomial.ToSymPy()}, {root.Variable.ToSymPy()}, {root.Index})"),
        Height { HasLowDegree: false, Value: var value } => FormattableString.Invariant(
            $"CRootOf({Form.From(value.Minimal / value.Minimal.Lifted.Content, 0, 0, Form.Named("t")).ToSymPy()}, {value.Index})"),
        _ => Formula!.ToSymPy(),
    };

    private sealed record Explicit(Form Value) : Limit
    {
        public override Form Formula => Value;
    }

    /// <summary>A critical height. Most are merged away, so its formula is found only when asked for.</summary>
    internal sealed record Height(RealAlgebraic Value) : Limit
    {
        private readonly Lazy<Form> formula = new(() => Spelling.Of(Value));

        public override Form Formula => formula.Value;

        /// <summary>If not, radicals are unlikely, and asking for the formula would isolate all complex roots for nothing.</summary>
        public bool HasLowDegree => Value.Minimal.Degree(Axis.Z) <= 4;

        public override int Size => HasLowDegree ? base.Size : SizeOfRoot;

        public bool Equals(Height? other) => Value.Equals(other?.Value);

        public override int GetHashCode() => Value.GetHashCode();
    }

    /// <summary>A real root with no formula, named by its place from 0 at the lowest.</summary>
    internal sealed record Root(Form Polynomial, Form Variable, int Index) : Limit
    {
        public override Form? Formula => null;
    }
}
