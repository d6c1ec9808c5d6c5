using System.Globalization;

namespace Steinmetz.Tests.Language;

/// <summary>Writes random solids in one notation. From the same seed, every scribe writes the same solid.</summary>
internal sealed record Scribe(string Whole, string Letters, string Times, string Square, string Fraction, string Root, string Abs, string Group, string AtMost, string And, string Or, string Not)
{
    public static Scribe Plain { get; } = new("{0}", "xyz", "*", "{0}^2", "({0})/({1})", "sqrt({0})", "abs({0})", "({0})", "<=", " and ", " or ", "not ");

    public static Scribe[] Others { get; } =
    [
        new("{0}", "XYZ", "", "{0}²", "({0})÷({1})", "√({0})", "|{0}|", "({0})", "≤", " ∧ ", " OR ", "¬"),
        new(
            @"$S = \left\{{ (u,v,w) \in \mathbb{{R}}^3 \mid {0} \right\}}$", "uvw", @"\,", "{0}^{{2}}", @"\frac{{{0}}}{{{1}}}", @"\sqrt{{{0}}}", @"\left|{0}\right|",
            @"\left({0}\right)", @"\leq", @" \quad\text{and}\quad ", @" \lor ", @"\neg "),
        new("Volume[ImplicitRegion[{0}, {{c, a, b}}]]", "cab", " ", "{0}^2", "(({0})/({1}))", "Sqrt[{0}]", "Abs[{0}]", "({0})", "<=", " && ", " || ", "!"),
        new("lambda x, y, z: {0}", "xyz", "*", "{0}**2", "({0})/({1})", "np.sqrt({0})", "np.abs({0})", "({0})", "<=", " & ", " | ", "~"),
    ];

    public string Solid(Random random) => Fill(Whole, Condition(random, 2));

    private static string Fill(string pattern, params object[] parts) => string.Format(CultureInfo.InvariantCulture, pattern, parts);

    private string Condition(Random random, int depth) => (depth == 0 ? 0 : random.Next(5)) switch
    {
        0 => Fill(Group, $"{Sum(random, 1)} {AtMost} {Sum(random, 0)} + {Letters[0]}{Times}{Letters[1]}{Times}{Letters[2]}"),
        1 => Not + Fill(Group, Condition(random, depth - 1)),
        var kind => Fill(Group, Condition(random, depth - 1) + (kind == 2 ? Or : And) + Condition(random, depth - 1)),
    };

    private string Sum(Random random, int depth) => $"{Term(random, depth)} {"+-"[random.Next(2)]} {Term(random, 0)}";

    private string Term(Random random, int depth) => random.Next(depth == 0 ? 3 : 7) switch
    {
        0 => Fill("{0}", random.Next(1, 20) / 4.0),
        1 => Fill("{0}{1}{2}", random.Next(2, 9), Times, Letters[random.Next(3)]),
        2 => Letters[random.Next(3)] + Times + Fill(Square, Letters[random.Next(3)]),
        3 => "3" + Times + Fill(Square, Fill(Group, Sum(random, depth - 1))),
        4 => "2" + Times + Fill(Abs, Sum(random, depth - 1)),
        5 => Fill(Root, $"{Letters[random.Next(3)]} + 2"),
        _ => Fill(Fraction, Sum(random, depth - 1), $"{Letters[random.Next(3)]} - 1"),
    };
}
