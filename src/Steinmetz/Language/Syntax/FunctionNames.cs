namespace Steinmetz.Language.Syntax;

/// <summary>The words that are functions, whether or not they are supported: such a word is never a product of letters.</summary>
internal static class FunctionNames
{
    /// <summary>These may stand before their argument with no brackets, as in <c>cos θ</c>.</summary>
    private static readonly string[] Elementary =
        ["sin", "cos", "tan", "sec", "csc", "cot", "asin", "acos", "atan", "sinh", "cosh", "tanh", "asinh", "acosh", "atanh", "exp", "log", "ln", "sqrt", "cbrt", "abs"];

    private static readonly string[] Others =
    [
        "min", "max", "root", "pow", "hypot", "norm", "rational", "radians", "floor", "ceil", "sign", "erf", "all", "any", "eq", "boole", "integrate",
        "hull", "translate", "rotate", "reflect", "scale", "map", "volume", "area", "inside", "disjoint", "segment",
        "implicitregion", "regiondifference", "simplify",
    ];

    private static readonly Dictionary<string, string> Spellings = new (string Plain, string Spellings)[]
    {
        ("asin", "arcsin"), ("acos", "arccos"), ("atan", "arctan"), ("csc", "cosec"), ("abs", "fabs realabs absolute"), ("cbrt", "cuberoot"), ("root", "surd"),
        ("min", "minimum"), ("max", "maximum"), ("pow", "power"), ("rational", "fraction"), ("radians", "deg2rad"), ("sign", "sgn"),
        ("all", "logical_and regionintersection"), ("any", "logical_or regionunion"), ("integrate", "nintegrate"), ("volume", "regionmeasure"),
        ("implicitregion", "regionplot3d regionplot"), ("simplify", "fullsimplify discretizeregion"),
    }
        .SelectMany(row => row.Spellings.Split(' ').Select(spelling => (Spelling: spelling, row.Plain)))
        .Concat(Elementary.Concat(Others).Select(name => (Spelling: name, Plain: name)))
        .ToDictionary(entry => entry.Spelling, entry => entry.Plain, StringComparer.OrdinalIgnoreCase);

    /// <summary>Our name for the function that a word spells in any notation, or null.</summary>
    public static string? Plain(string word) => Spellings.GetValueOrDefault(word);

    public static bool IsElementary(string name) => Elementary.Contains(name);
}
