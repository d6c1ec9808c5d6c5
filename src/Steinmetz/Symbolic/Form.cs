using Steinmetz.Flint;

namespace Steinmetz.Symbolic;

/// <summary>The functions of one argument that a formula can hold. The elliptic integrals take the parameter m = k².</summary>
internal enum Function
{
    Log,
    Atan,
    Acos,
    Asin,
    Atanh,
    Gamma,
    EllipticK,
    EllipticE,
    Cos,
    Sin,
    Cosh,
    Sinh,
}

/// <summary>
/// An immutable real formula. Build one with the operators and factories, which keep it flat and collect like terms and
/// factors; the nodes are for reading. Two forms are equal if they are written alike.
/// </summary>
internal abstract partial class Form : IEquatable<Form>
{
    private string? sympy;

    private Form()
    {
    }

    public static Form Zero { get; } = new Number(Rational.Zero);

    public static Form One { get; } = new Number(Rational.One);

    public static Form Pi { get; } = new PiConstant();

    public bool IsZero => this is Number { Value.IsZero: true };

    /// <summary>The rational factor, with the sign.</summary>
    public Rational Coefficient => this switch
    {
        Number number => number.Value,
        Product product => product.Scale,
        _ => Rational.One,
    };

    /// <summary>What the <see cref="Coefficient"/> multiplies.</summary>
    public IReadOnlyList<Form> Factors => this switch
    {
        Number => [],
        Product product => product.Parts,
        _ => [this],
    };

    public IReadOnlyList<Form> Terms => this is Sum sum ? sum.Parts : IsZero ? [] : [this];

    /// <summary>Whether it is made of rationals, roots and arithmetic alone.</summary>
    public bool IsAlgebraic => this switch
    {
        Number or RootOf => true,
        Power power => power.Base.IsAlgebraic,
        Sum sum => sum.Parts.All(part => part.IsAlgebraic),
        Product product => product.Parts.All(part => part.IsAlgebraic),
        _ => false,
    };

    /// <summary>The size by which one way of writing a value is preferred to another.</summary>
    public int Length => ToSymPy().Length;

    /// <summary>Such as <c>8*log(2)</c>.</summary>
    public string ToSymPy() => sympy ??= SymPyNotation.Instance.Write(this);

    /// <summary>Such as <c>8 \log 2</c>.</summary>
    public string ToLatex() => LatexNotation.Instance.Write(this);

    /// <summary>Such as <c>8 log 2</c>.</summary>
    public override string ToString() => TextNotation.Instance.Write(this);

    public bool Equals(Form? other) => ReferenceEquals(this, other) || (other is not null && ToSymPy() == other.ToSymPy());

    public override bool Equals(object? obj) => Equals(obj as Form);

    public override int GetHashCode() => ToSymPy().GetHashCode(StringComparison.Ordinal);

    internal sealed class Number(Rational value) : Form
    {
        public Rational Value => value;
    }

    internal sealed class PiConstant : Form;

    internal sealed class Symbol(string name) : Form
    {
        public string Name => name;
    }

    /// <summary>A real algebraic number that is named by its minimal polynomial.</summary>
    internal sealed class RootOf(Algebraic value) : Form
    {
        public Algebraic Value => value;

        /// <summary>The place among the real roots, from 0 at the lowest.</summary>
        public int Index { get; } = value.Conjugates().Count(root => root.IsReal && root.CompareRealPart(value) < 0);
    }

    /// <summary>Two or more terms, none of them a sum.</summary>
    internal sealed class Sum(IReadOnlyList<Form> parts) : Form
    {
        public IReadOnlyList<Form> Parts => parts;
    }

    /// <summary>A rational times factors, none of them a number or a product.</summary>
    internal sealed class Product(Rational scale, IReadOnlyList<Form> parts) : Form
    {
        public Rational Scale => scale;

        public IReadOnlyList<Form> Parts => parts;
    }

    /// <summary>Under a fractional exponent the base is not negative.</summary>
    internal sealed class Power(Form @base, Rational exponent) : Form
    {
        public Form Base => @base;

        public Rational Exponent => exponent;
    }

    internal sealed class Call(Function function, Form argument) : Form
    {
        public Function Function => function;

        public Form Argument => argument;
    }
}
