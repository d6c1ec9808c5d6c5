using Steinmetz.Symbolic;

namespace Steinmetz;

/// <summary>A formula for a measured number. Immutable, and compared by value.</summary>
public sealed record ClosedForm
{
    internal ClosedForm(Form form, FormStatus status) => (Form, Status) = (form, status);

    /// <summary>What the formula rests on.</summary>
    public FormStatus Status { get; }

    /// <summary>The formula for SymPy's <c>sympify</c>, such as <c>8*log(2)</c>.</summary>
    public string SymPy => Form.ToSymPy();

    /// <summary>The formula for LaTeX's mathematics mode, such as <c>8 \log 2</c>.</summary>
    public string Latex => Form.ToLatex();

    internal Form Form { get; }

    /// <summary>The formula as plain text, such as <c>8 log 2</c>.</summary>
    public override string ToString() => Form.ToString();
}
