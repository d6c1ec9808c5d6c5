using System.Globalization;
using System.Numerics;
using System.Text.RegularExpressions;
using Steinmetz.Flint;
using Steinmetz.Symbolic;

namespace Steinmetz.Publishing.Figures.Drawings;

/// <summary>Characters in one style.</summary>
internal sealed record Run(string Text, bool IsItalic = false, bool IsSubscript = false);

/// <summary>A short formula on one line, for TeX's mathematics mode and as runs of characters.</summary>
internal sealed partial record Lettering(string Latex, IReadOnlyList<Run> Runs)
{
    public const float FontSize = 9;

    public const float SubscriptScale = 0.72f;

    public const float SubscriptDrop = 0.17f * FontSize;

    private const int LongestExact = 12;

    private static readonly Dictionary<string, string> Greek =
        "ΓGamma ΔDelta ΘTheta ΛLambda ΞXi ΠPi ΣSigma ΦPhi ΨPsi ΩOmega αalpha βbeta γgamma δdelta θtheta λlambda μmu ρrho σsigma τtau φphi ψpsi ωomega"
            .Split(' ').ToDictionary(letter => letter[1..], letter => letter[..1]);

    /// <summary>About the room that it takes in Computer Modern.</summary>
    public Vector2 Size => new(FontSize * Runs.Sum(run => run.Text.Sum(Width) * (run.IsSubscript ? SubscriptScale : 1)), FontSize);

    public static Lettering operator +(Lettering a, Lettering b) => new(a.Latex + b.Latex, [.. a.Runs, .. b.Runs]);

    /// <summary>Digits and punctuation, which mean the same to TeX.</summary>
    private static Lettering Plain(string text) => new(text, [new Run(text.Replace('-', '−'))]);

    public static Lettering Variable(char letter) => new(letter.ToString(), [new Run(letter.ToString(), IsItalic: true)]);

    public static Lettering OfAxis(int axis) => Variable((char)('x' + axis));

    /// <summary>A solid's name. After one letter, or the name of a Greek one, digits are a subscript.</summary>
    public static Lettering Name(string name)
    {
        var digits = name[name.TrimEnd([.. "0123456789"]).Length..];
        var stem = name[..^digits.Length].TrimEnd('_');
        var greek = Greek.FirstOrDefault(letter => letter.Key == stem || letter.Value == stem);
        var symbol = greek.Key is not null ? new Lettering($@"\{greek.Key} ", [new Run(greek.Value, char.IsLower(greek.Key[0]))])
            : stem is [var only] && char.IsAsciiLetter(only) ? Variable(only)
            : null;
        return symbol is null ? new Lettering($@"\mathrm{{{string.Concat(name.Select(InLatex))}}}", [new Run(name.Replace('_', ' '))])
            : digits.Length == 0 ? symbol
            : symbol + new Lettering($"_{{{digits}}}", [new Run(digits, IsSubscript: true)]);
    }

    /// <summary>The number itself if fractions and square roots of integers write it briefly, otherwise its first digits.</summary>
    public static Lettering Exact(Algebraic value)
    {
        var text = value.Degree <= 4 ? Form.From(value).ToString() : "?";
        var shown = SquareRoot().Replace(text, "√$1").Replace(" √", "√", StringComparison.Ordinal).Replace(" ", "", StringComparison.Ordinal);
        return shown.Length <= LongestExact && shown.All("0123456789+-/()√".Contains)
            ? new Lettering(SquareRoot().Replace(text, @"\sqrt{$1}"), Plain(shown).Runs)
            : Approximate(value.RealPart(64).ToDouble());
    }

    /// <summary>Three digits, with a sign that says that they are rounded.</summary>
    public static Lettering Approximate(double value) => new Lettering(@"{\approx}{", [new Run("≈")]) + Decimal(value, 3) + new Lettering("}", []);

    public static Lettering Decimal(double value, int digits)
    {
        var rounded = double.Parse(value.ToString(FormattableString.Invariant($"e{digits - 1}"), CultureInfo.InvariantCulture), CultureInfo.InvariantCulture) + 0.0;
        if (rounded == 0 || Math.Abs(rounded) is >= 1e-4 and < 1e7)
        {
            return Plain(rounded.ToString("0.###############", CultureInfo.InvariantCulture));
        }

        var text = rounded.ToString("0.##############e0", CultureInfo.InvariantCulture);
        var parts = text.Split('e');
        return new Lettering($@"{parts[0]}{{\cdot}}10^{{{parts[1]}}}", Plain(text).Runs);
    }

    public static Lettering Tuple(IEnumerable<Lettering> entries) => Plain("(") + entries.Aggregate((a, b) => a + Plain(", ") + b) + Plain(")");

    /// <summary>pdfLaTeX stops at a letter that it has no shape for.</summary>
    private static string InLatex(char letter) => char.IsAsciiLetterOrDigit(letter) ? letter.ToString()
        : letter == '_' ? @"\ "
        : Greek.FirstOrDefault(greek => greek.Value[0] == letter).Key is { } name ? $@"\{name} "
        : "?";

    private static float Width(char character) => character switch
    {
        ' ' or ',' or '.' or 'i' or 'l' => 0.27f,
        '(' or ')' or 't' or 'r' => 0.39f,
        '−' or '+' or '√' or '≈' or '=' or 'm' or 'w' => 0.8f,
        _ => char.IsUpper(character) ? 0.75f : 0.52f,
    };

    [GeneratedRegex(@"sqrt\((\d+)\)")]
    private static partial Regex SquareRoot();
}
