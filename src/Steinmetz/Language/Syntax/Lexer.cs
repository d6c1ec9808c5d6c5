using System.Text;
using System.Text.RegularExpressions;

namespace Steinmetz.Language.Syntax;

/// <summary>Cuts a text in any notation into tokens with plain spellings, dropping spaces and comments. The last token is always the end.</summary>
internal sealed class Lexer(SourceText source)
{
    private const string Superscripts = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻", Subscripts = "₀₁₂₃₄₅₆₇₈₉₋", OnTheLine = "0123456789-";

    /// <summary>Unicode's mathematical italic A to Z and a to z, which a formula copied from a web page is made of.</summary>
    private const int ItalicA = 0x1D434, Alphabet = 26;

    private readonly string text = source.Text;
    private readonly bool isProse = Spellings.ProseSign().IsMatch(source.Text);
    private readonly List<Token> tokens = [];

    /// <summary>For each open brace, whether it only holds the argument of a font.</summary>
    private readonly Stack<bool> braces = [];

    private int at;

    public bool IsLatex { get; } = Spellings.LatexSign().IsMatch(source.Text);

    /// <summary>Whether anything was not in its plain spelling.</summary>
    public bool HasRespelled { get; private set; }

    public List<Token> Tokenize()
    {
        for (SkipBlanks(); at < text.Length; SkipBlanks())
        {
            if (tokens.Count >= Limits.Tokens)
            {
                throw InvalidSolidException.PastLimit("the text is too long", Limits.Tokens, "names, numbers and symbols");
            }

            if (!(ReadBreak() || ReadNumber() || ReadPhrase() || ReadLatex() || ReadSmallDigits() || ReadSymbol() || ReadWord()))
            {
                Rune.DecodeFromUtf16(text.AsSpan(at), out var rune, out var length);
                var shown = SourceText.IsUnprintable(text[at]) ? FormattableString.Invariant($"U+{rune.Value:X4}") : $"'{rune}'";
                throw Error(length, $"unexpected character {shown}; expected a number, a name or one of + - * / ^ ( ) < <= > >=");
            }
        }

        // An error at the end points just past the last thing written, not at a blank line below it.
        var end = tokens.FindLast(token => token.Kind != TokenKind.LineBreak)?.Place.End ?? 0;
        tokens.Add(new Token(TokenKind.End, new Place(end, end), ""));
        return tokens;
    }

    private static bool IsLetter(char c) => char.IsLetter(c) && !"πθϑφϕρϱℝℎº".Contains(c, StringComparison.Ordinal);

    private void SkipBlanks()
    {
        var inComment = false;
        for (; at < text.Length && !SourceText.IsLineBreak(text[at]); at++)
        {
            inComment |= text[at] == '#' || (IsLatex && text[at] == '%');
            if (!inComment && !char.IsWhiteSpace(text[at]) && text[at] is not ('\uFEFF' or '\u200B'))
            {
                break;
            }
        }
    }

    /// <summary>Takes so many characters, which stand for these plain words.</summary>
    private bool Take(int length, string plain)
    {
        var place = new Place(at, at + length);
        HasRespelled |= !text.AsSpan(at, length).SequenceEqual(plain);
        tokens.AddRange(Token.Spell(plain, place));
        at += length;
        return true;
    }

    private int Skip(int from, Func<char, bool> test)
    {
        while (from < text.Length && test(text[from]))
        {
            from++;
        }

        return from;
    }

    private InvalidSolidException Error(int length, string reason) => source.Error(new Place(at, at + length), reason);

    private bool ReadBreak()
    {
        if (!SourceText.IsLineBreak(text[at]))
        {
            return false;
        }

        var start = at;
        at += text.AsSpan(at).StartsWith("\r\n") ? 2 : 1;
        tokens.Add(new Token(TokenKind.LineBreak, new Place(start, at), Spellings.Break));
        return true;
    }

    /// <summary>Reads 12, 1.5, .5 or 2., with an exponent such as e-3, or Mathematica's *^-3, if one follows.</summary>
    private bool ReadNumber()
    {
        var whole = Skip(at, char.IsAsciiDigit);
        var end = text.AsSpan(whole) is ['.', ..] ? Skip(whole + 1, char.IsAsciiDigit) : whole;
        if (whole == at && end <= at + 1)
        {
            return false;
        }

        end = Skip(
            text.AsSpan(end) switch
            {
                ['e' or 'E', '+' or '-' or '−', >= '0' and <= '9', ..] or ['*', '^', >= '0' and <= '9', ..] => end + 2,
                ['e' or 'E', >= '0' and <= '9', ..] => end + 1,
                ['*', '^', '-', >= '0' and <= '9', ..] => end + 3,
                _ => end,
            },
            char.IsAsciiDigit);
        return text.AsSpan(end) switch
        {
            ['{', ',', '}', ..] => throw Error(end + 3 - at, "this is a decimal comma; write a decimal with a point, as in 2.5"),
            ['½' or '⅓' or '⅔' or '¼' or '¾', ..] => throw Error(end + 1 - at, "this could be a sum or a product; write it with '+' or '*'"),
            _ => Take(end - at, text[at..end].Replace("*^", "e", StringComparison.Ordinal)),
        };
    }

    private bool ReadPhrase()
    {
        if (isProse && Spellings.Side().Match(text, at) is { Success: true } side)
        {
            throw Error(side.Length, $"the word '{side.Value}' is not read; write that side of the surface as an inequality, such as z >= x^2 + y^2");
        }

        if (text[at] == '\\' && Spellings.NamedCharacter().Match(text, at) is { Success: true } named)
        {
            return Take(named.Length, named.Groups[1].Success ? named.Groups[2].Value : named.Groups[2].Value.ToLowerInvariant());
        }

        return ReadAny(Spellings.Phrases) || (isProse && ReadAny(Spellings.Prose));
    }

    private bool ReadAny((Regex Pattern, string Plain)[] phrases)
    {
        foreach (var (pattern, plain) in phrases)
        {
            if (pattern.Match(text, at) is { Success: true } match)
            {
                return Take(match.Length, plain);
            }
        }

        return false;
    }

    private bool ReadLatex()
    {
        switch (text[at])
        {
            case '\\' when at + 1 < text.Length:
                return ReadCommand(text[(at + 1)..Math.Max(at + 2, Skip(at + 1, char.IsAsciiLetter))]);
            case '$' or '&' when IsLatex:
                return Take(1, Spellings.Break);
            case '~' when IsLatex:
            case '}' when braces.TryPop(out var isFont) && isFont:
                return Take(1, "");
            case '{':
                braces.Push(false);
                return Take(1, "{");
            default:
                return false;
        }
    }

    private bool ReadCommand(string name)
    {
        if (Spellings.Fonts.Contains(name))
        {
            var next = Skip(at + 1 + name.Length, c => c == ' ');
            var isBraced = text.AsSpan(next) is ['{', ..];
            if (text.AsSpan(next) is ['{', var letter and not 'R', '}', '_', var index, ..] && char.IsAsciiLetter(letter) && char.IsAsciiLetterOrDigit(index))
            {
                return Take(next + 5 - at, $"{letter}_{index}");
            }

            if (isBraced)
            {
                braces.Push(true);
            }

            return Take(next - at + (isBraced ? 1 : 0), "");
        }

        var plain = Spellings.Commands.GetValueOrDefault(name)
            ?? (Spellings.GreekLetters.Contains(name, StringComparer.OrdinalIgnoreCase) || FunctionNames.Plain(name) is not null ? name : null);
        return Take(1 + name.Length, plain ?? throw Error(1 + name.Length, $"the LaTeX command {source.Quote(new Place(at, at + 1 + name.Length))} is not supported"));
    }

    private bool ReadSmallDigits() => SmallDigits(at, Superscripts) is { Length: > 0 } raised
        ? Take(raised.Length, $"^ ( {raised.Replace("-", " - ", StringComparison.Ordinal)} )")
        : SmallDigits(at, Subscripts) is { Length: > 0 } lowered && Take(lowered.Length, $"_ ( {lowered.Replace("-", " - ", StringComparison.Ordinal)} )");

    private string SmallDigits(int from, string digits) => from == text.Length || char.IsAscii(text[from])
        ? ""
        : string.Concat(text[from..Skip(from, digits.Contains)].Select(c => OnTheLine[digits.IndexOf(c, StringComparison.Ordinal)]));

    private bool ReadSymbol()
    {
        if (text.AsSpan(at) is ['!', '=', ..] or ['≠', ..])
        {
            throw Error(1, "'not equal' removes only a surface, which has no volume; leave this condition out");
        }

        if (Rune.TryGetRuneAt(text, at, out var rune) && rune.Value - ItalicA is >= 0 and < 2 * Alphabet and var letter)
        {
            return Take(2, ((char)(letter < Alphabet ? 'A' + letter : 'a' + letter - Alphabet)).ToString());
        }

        var beginsName = !IsLatex && text.AsSpan(at) is ['_', var next, ..] && IsLetter(next) && tokens is not [.., { Kind: TokenKind.Integral }];
        foreach (var (spelling, plain) in beginsName ? [] : Spellings.Symbols)
        {
            if (spelling[0] == text[at] && text.AsSpan(at).StartsWith(spelling))
            {
                return Take(spelling.Length, plain);
            }
        }

        return false;
    }

    /// <summary>In LaTeX a subscript is one character or a group, and a digit is no part of a name.</summary>
    private bool ReadWord()
    {
        var end = Skip(at, c => IsLetter(c) || (!IsLatex && (c == '_' || char.IsAsciiDigit(c))));
        if (end == at)
        {
            return false;
        }

        end -= end - at > 1 && text.AsSpan(end - 1) is ['_', '{', ..] ? 1 : 0;
        var isIndexable = end - at == 1 && text[at] != 'N';
        var (subscript, length) = text.AsSpan(end) switch
        {
            ['_', '{', ..] when Skip(end + 2, char.IsAsciiLetterOrDigit) is var close && text.AsSpan(close) is ['}', ..] => (text[(end + 2)..close], close + 1 - end),
            ['_', var single, ..] when char.IsAsciiLetterOrDigit(single) => (single.ToString(), 2),
            ['[', >= '0' and <= '9' and var index, ']', ..] when isIndexable => (index.ToString(), 3),
            ['[', '[', >= '0' and <= '9' and var index, ']', ']', ..] when isIndexable => (index.ToString(), 5),
            _ => (SmallDigits(end, Subscripts), SmallDigits(end, Subscripts).Length),
        };
        return Take(end + length - at, length == 0 ? text[at..end] : $"{text[at..end]}_{subscript}");
    }
}
