using System.Globalization;
using System.Text.RegularExpressions;
using Steinmetz.Symbolic;

namespace Steinmetz.Publishing.Solutions.Documents;

/// <summary>A piece of mathematics for a terminal, and in the LaTeX that both amsmath and KaTeX read.</summary>
internal sealed partial record Maths(string Text, string Latex)
{
    /// <summary>The characters that fit on a line, as <see cref="Width"/> counts them.</summary>
    public const int LineWidth = 92;

    /// <summary>Roughly how many characters wide it is when typeset.</summary>
    public int Width => Unseen().Replace(Latex, match => match.Groups["sign"].Success ? "xx" : match.Groups["name"].Success ? "xxxx" : "").Length;

    public static implicit operator Maths(Form form) => new(form.ToString(), form.ToLatex());

    /// <summary>Literal text is the same in both notations, but for &lt;=, &gt;=, ~= and +-.</summary>
    public static Maths Of(FormattableString text) => Join(new Maths("", ""), Prose.Split(text).Select(part => part switch
    {
        Maths maths => maths,
        Form form => form,
        _ => Literal(Convert.ToString(part, CultureInfo.InvariantCulture)!),
    }));

    public static Maths Join(Maths separator, IEnumerable<Maths> parts)
    {
        var all = parts.ToList();
        return new(string.Join(separator.Text, all.Select(part => part.Text)), string.Join(separator.Latex, all.Select(part => part.Latex)));
    }

    /// <summary>Such as S1 or S₁.</summary>
    public static Maths Indexed(string letter, int index) => Form.Named(letter + index.ToString(CultureInfo.InvariantCulture));

    public static Maths Tuple(IEnumerable<Maths> parts) => Join(new(", ", ", "), parts).Bracketed();

    /// <summary>A decimal such as <c>4.189e36</c>.</summary>
    public static Maths Decimal(string digits) =>
        new(digits, digits.Split('e') is [var figures, var power] ? $@"{figures} \cdot 10^{{{int.Parse(power, CultureInfo.InvariantCulture)}}}" : digits);

    /// <summary>Lines whose right parts begin under each other.</summary>
    public static Maths Aligned(IEnumerable<(Maths? Left, Maths Right)> lines)
    {
        var all = lines.ToList();
        var margin = all.Max(line => line.Left?.Text.Length + 1) ?? 0;
        var text = string.Join('\n', all.Select(line => (line.Left is null ? "" : line.Left.Text + " ").PadLeft(margin) + line.Right.Text));
        var latex = string.Join(" \\\\\n", all.Select(line => $"{line.Left?.Latex} &{{}} {line.Right.Latex}"));
        return all is [var only] ? new(text, $"{only.Left?.Latex} {only.Right.Latex}") : new(text, $"\\begin{{aligned}}\n{latex}\n\\end{{aligned}}");
    }

    /// <summary>left = a = b = …, without the sums that are empty: on one line if that fits; otherwise a line for each, and long sums broken between their terms.</summary>
    public static Maths Equation(Maths left, params IEnumerable<IReadOnlyList<Maths>> sums)
    {
        Maths[][] sides = [.. sums.Where(sum => sum.Count > 0).Select(sum => sum.Select((term, index) => index == 0 ? Of($"= {term}") : term).ToArray())];
        return new Maths(Broken(left, sides, line => line.Text.Length <= PlainText.LineLength - 4).Text, Broken(left, sides, line => line.Width <= LineWidth).Latex);
    }

    /// <summary>A form's terms, each after the first with its sign in front.</summary>
    public static Maths[] Terms(Form form) => Terms(form.Terms);

    /// <inheritdoc cref="Terms(Form)"/>
    public static Maths[] Terms(IReadOnlyList<Form> terms) => terms.Count == 0
        ? [Form.Zero]
        : [.. terms.Select((term, index) => index == 0 ? term : term.Coefficient.Sign < 0 ? Of($"- {-term}") : Of($"+ {term}"))];

    public Maths Bracketed() => new($"({Text})", Latex.Contains(@"\frac", StringComparison.Ordinal) ? $@"\left({Latex}\right)" : $"({Latex})");

    private static Maths Broken(Maths left, Maths[][] sides, Func<Maths, bool> fits)
    {
        var space = new Maths(" ", " ");
        if (Join(space, [left, .. sides.SelectMany(side => side)]) is var whole && fits(whole))
        {
            return whole;
        }

        var lines = new List<(Maths? Left, Maths Right)>();
        foreach (var (index, term) in sides.SelectMany(side => side.Index()))
        {
            if (index > 0 && Join(space, [lines[^1].Right, term]) is var longer && fits(Join(space, [left, longer])))
            {
                lines[^1] = (lines[^1].Left, longer);
            }
            else
            {
                lines.Add((lines.Count == 0 ? left : null, index == 0 ? term : new("  " + term.Text, @"\quad {} " + term.Latex)));
            }
        }

        return Aligned(lines);
    }

    private static Maths Literal(string text) =>
        new(text, Signs().Replace(text, sign => sign.Value switch { "<=" => @"\le ", ">=" => @"\ge ", "~=" => @"\approx ", _ => @"\pm " }));

    [GeneratedRegex(@"<=|>=|~=|\+-")]
    private static partial Regex Signs();

    [GeneratedRegex(@"(?<sign>[-+=]|\\(int|le|ge|sqrt|pi|theta|phi|rho|left))|\\(right|frac|operatorname|Bigl|Bigr)|(?<name>\\[a-zA-Z]+)|[{}^_ ]|\\,")]
    private static partial Regex Unseen();
}
