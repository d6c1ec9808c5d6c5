using System.Globalization;
using Steinmetz.Algebra;
using Steinmetz.Flint;
using Steinmetz.Publishing.Solutions.Documents;
using Steinmetz.Symbolic;
using Steinmetz.Working.Formulas;
using Steinmetz.Working.Integrals;

namespace Steinmetz.Publishing.Solutions.Sections;

/// <summary>Exact numbers and equations as a hand-out shows them. A number with no short formula gets its first digits and dots.</summary>
internal static class Typeset
{
    private const int LongestFormula = 48;

    public static Maths Of(Algebraic number) => Of(Spelling.Of(number));

    public static Maths Of(Form number) => IsShort(number) ? number : Digits(number.Enclose(64).ToDouble());

    public static Maths Of(Limit constant) =>
        constant is Limit.Height { HasLowDegree: false } height ? Digits(height.Value.ToBall(64).ToDouble()) : Of(constant.Formula!);

    private static bool IsShort(Form form) => Spelling.Size(form) <= LongestFormula && !HasRoot(form);

    public static bool HasRoot(Form form) => form.ToSymPy().Contains("CRootOf", StringComparison.Ordinal);

    public static Maths Point(IEnumerable<Algebraic> coordinates) => Maths.Tuple(coordinates.Select(Of));

    public static Maths Equation(Polynomial surface)
    {
        var (left, right, _) = Relation.OfSurface(surface);
        return Maths.Of($"{left} = {right}");
    }

    /// <summary>That the relation's polynomial has this sign or is zero.</summary>
    public static Maths Inequality(Relation relation, int sign) => Maths.Of($"{relation.Left} {(relation.Sign == sign ? ">=" : "<=")} {relation.Right}");

    /// <summary>A factor to put in front, which is nothing for 1.</summary>
    public static string Times(int factor) => factor == 1 ? "" : FormattableString.Invariant($"{factor} ");

    public static Maths Integral(Maths low, Maths high, Form integrand, Form variable)
    {
        var inside = integrand.Terms.Count > 1 ? ((Maths)integrand).Bracketed() : integrand;
        return new Maths($"∫[{low.Text}, {high.Text}] {inside.Text} d{variable}", $@"\int_{{{low.Latex}}}^{{{high.Latex}}} {inside.Latex}\,d{variable}");
    }

    private static Maths Digits(double value)
    {
        var parts = value.ToString("g15", CultureInfo.InvariantCulture).Split('e');
        var whole = parts[0].TakeWhile(figure => figure != '.').Count();
        var kept = Math.Max(whole + 2, parts[0].TakeWhile(figure => figure is '-' or '0' or '.').Count() + 7);
        var (figures, power) = (parts[0][..Math.Min(kept, parts[0].Length)], parts is [_, var exponent] ? "e" + exponent : "");
        return new Maths($"{figures}...{power}", Maths.Decimal($@"{figures}\ldots{power}").Latex);
    }
}
