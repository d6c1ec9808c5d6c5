using System.Text.RegularExpressions;

namespace Steinmetz.Language.Syntax;

/// <summary>How the notations spell things. Each spelling stands for some plain words, which are listed with spaces between them.</summary>
internal static partial class Spellings
{
    /// <summary>Separates two inequalities if it stands between two, as the end of a line does.</summary>
    public const string Break = "\n";

    /// <summary>The solid lies above or below the surface whose equation follows.</summary>
    public const string Above = "↑", Below = "↓";

    private const RegexOptions Words = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture;

    /// <summary>The longest come first.</summary>
    public static (string Spelling, string Plain)[] Symbols { get; } =
    [
        .. Table(
            ("+", "+ ＋"), ("-", "- – — ‐ ‑ ‒ －"), ("−", "−"), ("*", "* × · ⋅ ∗ ∙"), ("/", "/ ÷ ∕ ⁄"), ("^", "^ ** ˆ"), (",", ", ，"), (";", "; ；"),
            ("(", "( （"), (")", ") ）"), ("[", "["), ("]", "]"), ("{", "{"), ("}", "}"), ("|", "| ∣"), (":", ":"), ("_", "_"),
            ("<=", "<= =< ⩽ ≦"), ("≤", "≤"), ("<", "< ＜"), (">=", ">= => ⩾ ≧"), ("≥", "≥"), (">", "> ＞"), ("=", "= == := ＝"),
            ("and", "& && ∧ ∩"), ("or", "∨ ∪"), ("not", "~ ! ¬"), ("and not", "∖"), ("∈", "∈"), ("°", "° º"), ("± *", "±"),
            ("√", "√"), ("√ [ 3 ]", "∛"), ("∫", "∫"), ("∫ ∫", "∬"), ("∫ ∫ ∫", "∭"), ("infinity", "∞"), ("R", "ℝ"), ("h", "ℎ"),
            ("pi", "π 𝜋"), ("theta", "θ ϑ 𝜃"), ("phi", "φ ϕ 𝜑 𝜙"), ("rho", "ρ ϱ 𝜌"),
            ("( 1 / 2 )", "½"), ("( 1 / 3 )", "⅓"), ("( 2 / 3 )", "⅔"), ("( 1 / 4 )", "¼"), ("( 3 / 4 )", "¾"), ("", "` \" “ ” \u2061 \u2062"))
            .OrderByDescending(entry => entry.Spelling.Length),
    ];

    public static string[] GreekLetters { get; } =
        ["alpha", "beta", "gamma", "delta", "epsilon", "eta", "theta", "kappa", "lambda", "mu", "nu", "xi", "pi", "rho", "sigma", "tau", "phi", "psi", "omega", "zeta"];

    /// <summary>LaTeX's commands, without the backslash. Functions and Greek letters go by their own names.</summary>
    public static Dictionary<string, string> Commands { get; } = Table(
        ("<=", "le leq leqslant leqq"), (">=", "ge geq geqslant geqq"), ("<", "lt"), (">", "gt"), ("=", "coloneqq"), ("*", "cdot times ast"), ("/", "div"),
        ("and", "land wedge cap &"), ("or", "lor vee cup"), ("not", "lnot neg"), ("and not", "setminus backslash"), ("∈", "in"), ("± *", "pm"),
        ("|", "vert lvert rvert mid"), (":", "colon"), ("\\{", "{ lbrace"), ("\\}", "} rbrace"), ("[", "lbrack"), ("]", "rbrack"),
        ("\\frac", "frac dfrac tfrac cfrac"), ("√", "sqrt"), ("∫", "int"), ("∫ ∫", "iint"), ("∫ ∫ ∫", "iiint"), ("infinity", "infty"), ("°", "degree"),
        ("phi", "varphi"), ("theta", "vartheta"), ("rho", "varrho"), ("epsilon", "varepsilon"), ("l", "ell"), ("R", "R RR"), ("d", "d dd"), ("volume", "Vol"),
        ("( 1 / 2 )", "half"), ("( 1 / 3 )", "third"), (Break, "\\ quad qquad cr newline [ ] ( )"),
        ("", ", ; : ! > left right middle big Big bigg Bigg bigl bigr bigm Bigl Bigr Bigm biggl biggr biggm Biggl Biggr Biggm "
            + "displaystyle textstyle limits nolimits enspace thinspace space nonumber notag rm"))
        .ToDictionary(entry => entry.Spelling, entry => entry.Plain);

    /// <summary>Commands that change only how their argument looks.</summary>
    public static string[] Fonts { get; } =
        ["text", "textrm", "textit", "textbf", "mbox", "hbox", "mathrm", "mathit", "mathbf", "mathbb", "Bbb", "mathcal", "mathscr", "mathrel", "mathop", "operatorname", "boxed"];

    /// <summary>What is passed over, or stands for something as a whole.</summary>
    public static (Regex Pattern, string Plain)[] Phrases { get; } =
    [
        (Packaging(), ""), (DegreeSign(), "°"), (OpenEnd(), ")"), (SuchThat(), ":"), (RowEnd(), Break), (PositiveOctant(), "[ 0 , infinity ] ^ 3"),
        (UprightD(), "d"), (NamedLessEqual(), "<="), (NamedGreaterEqual(), ">="),
    ];

    /// <summary>The same for a text that is a sentence.</summary>
    public static (Regex Pattern, string Plain)[] Prose { get; } =
    [
        (Filler(@"(from\s+)?above\s+by|under|beneath|below(?!\s+by)"), $", {Below}"), (Filler(@"(from\s+)?below\s+by|over|above"), $", {Above}"),
        (Filler(@"(in\s+)?(the\s+)?first\s+octant"), ", x >= 0 , y >= 0 , z >= 0 ,"),
        (Filler(@"(in\s+)?(the\s+)?first\s+quadrant"), ", x >= 0 , y >= 0 ,"),
        (Filler(@"(three\s+)?coordinate\s+planes"), ", x = 0 , y = 0 , z = 0 ,"),
        (Filler(@"\$?xy\$?[-\s]plane"), ", z = 0 ,"), (Filler(@"\$?(xz|zx)\$?[-\s]plane"), ", y = 0 ,"), (Filler(@"\$?yz\$?[-\s]plane"), ", x = 0 ,"),
        (Filler(@"\$?x\$?-axis"), ", y = 0 ,"), (Filler(@"\$?y\$?-axis"), ", x = 0 ,"),
        (Filler(@"(by|between)(\s*:)?|(find|compute|calculate|determine|what|is|the|volume|area|of|solid|region|body|that|which|lies|lying|on\s+the\s+sides?|laterally|bounded|enclosed|two|"
            + @"(plane|surface|cylinder|sphere|hemisphere|cone|paraboloid|ellipsoid|hyperboloid|curve|line|parabola|circle|ellipse|graph)s?|"
            + @"tetrahedron|parabolic|elliptic|hyperbolic|circular)(\s*:)?"), ""),
    ];

    [GeneratedRegex(@"(^|\r)[^#\r\n]*?(\\[a-zA-Z\\{]|\$)", RegexOptions.Multiline)]
    public static partial Regex LatexSign();

    [GeneratedRegex(@"(^|\r)[^#%\r\n]*?\b((bounded|enclosed)\s+(by|between|above|below)|the\s+\w|(above|below|under)\s+\$?z|first\s+(octant|quadrant))", Words | RegexOptions.Multiline)]
    public static partial Regex ProseSign();

    /// <summary>Words that say on which side of a surface the solid lies. Passing over one could give another solid.</summary>
    [GeneratedRegex(@"\G(inside|outside|within)\b", Words)]
    public static partial Regex Side();

    /// <summary>Mathematica's way to write a Greek letter.</summary>
    [GeneratedRegex(@"\G\\\[(?:Curly|Script|DoubleStruck|Gothic)?(Capital)?([A-Z][a-z]*)\]")]
    public static partial Regex NamedCharacter();

    private static Regex Filler(string pattern) => new($@"\G({pattern})(?!\w)", Words);

    private static IEnumerable<(string Spelling, string Plain)> Table(params (string Plain, string Spellings)[] rows) =>
        rows.SelectMany(row => row.Spellings.Split(' ').Select(spelling => (spelling, row.Plain)));

    [GeneratedRegex(
        """
        \G( \(\*(?!\*) [\s\S]{0,2000}? \*\) | (Volume|RegionMeasure|Area|N) \s* @ | // \s* (N|Volume|RegionMeasure|Area|(Full)?Simplify)\b | Assumptions \s* (->|→)
          | , \s* (?!Assumptions) [A-Z][a-z]\w+ \s* (->|→) \s* \w+ (?=\s*[,\]])
          | (S|Integer|Float)(?=\(-?[\d.]+\))
          | In\[\d+\]\ ?:= | (?<=^|\n)>>>
          | (np|numpy|math|sp|sym|sympy|mp|mpmath)\.(?=[a-zA-Z]) | (from\ [\w.]+\ )?import\ [\w*].* | lambda\ \w+(\ ?,\ ?\w+){1,2}\ ?:
          | \w+(\ ?,\ ?\w+){0,9}\ ?=\ ?(\w+\.)?symbols\([^()]*\)
          | \\begin\{(array|alignat\*?|alignedat)\}\{[^{}]*\} | \\(begin|end|label|tag|hspace\*?|phantom)\{[^{}]*\} | \\\s
          | [.?](?=\s|$|\$|\\[\]),\\]|\}|\\end) )
        """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex Packaging();

    [GeneratedRegex(@"\G\^\s*(\\circ|\{\s*\\circ\s*\})")]
    private static partial Regex DegreeSign();

    [GeneratedRegex(@"\G\{\s*\\(rm|mathrm|text|operatorname)(\s+d|\s*\{d\})\s*\}")]
    private static partial Regex UprightD();

    [GeneratedRegex(@"\G\\\[Less(Slant)?Equal\]")]
    private static partial Regex NamedLessEqual();

    [GeneratedRegex(@"\G\\\[Greater(Slant)?Equal\]")]
    private static partial Regex NamedGreaterEqual();

    [GeneratedRegex(@"\G\\right\s*\.")]
    private static partial Regex OpenEnd();

    [GeneratedRegex(@"\G(such\s+that\b|s\.t\.)")]
    private static partial Regex SuchThat();

    [GeneratedRegex(@"\G\\\\\[[\d.]+\s*(pt|mm|em|ex|cm)\]")]
    private static partial Regex RowEnd();

    [GeneratedRegex(@"\G(\\mathbb\s*(\{R\}|R)|ℝ)(_(\+|\{(\+|(\\geq?|>)\s*0)\})\^(3|\{3\})|\^(3|\{3\})_(\+|\{(\+|(\\geq?|>)\s*0)\}))")]
    private static partial Regex PositiveOctant();
}
