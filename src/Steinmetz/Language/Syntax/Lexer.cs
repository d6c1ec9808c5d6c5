using System.Text;

namespace Steinmetz.Language.Syntax;

/// <summary>Cuts a text into tokens, dropping spaces and comments. The last token is always the end.</summary>
internal static class Lexer
{
    /// <summary>A symbol stands before any that is a prefix of it.</summary>
    private static readonly (string Spelling, TokenKind Kind)[] Symbols =
    [
        ("+", TokenKind.Plus), ("-", TokenKind.Minus), ("−", TokenKind.Minus),
        ("*", TokenKind.Times), ("/", TokenKind.Divide), ("^", TokenKind.Caret),
        ("(", TokenKind.Open), (")", TokenKind.Close), (",", TokenKind.Comma), (";", TokenKind.Semicolon),
        ("<=", TokenKind.LessOrEqual), ("≤", TokenKind.LessOrEqual), ("<", TokenKind.Less),
        (">=", TokenKind.GreaterOrEqual), ("≥", TokenKind.GreaterOrEqual), (">", TokenKind.Greater),
        ("=", TokenKind.Equal), ("°", TokenKind.Degrees),
    ];

    public static List<Token> Tokenize(SourceText source)
    {
        var text = source.Text;
        var tokens = new List<Token>();
        for (var at = SkipBlanks(text, 0); at < text.Length; at = SkipBlanks(text, tokens[^1].Place.End))
        {
            if (tokens.Count == Limits.Tokens)
            {
                throw InvalidSolidException.PastLimit("the text is too long", Limits.Tokens, "names, numbers and symbols");
            }

            var (kind, spelling) = Read(source, at);
            tokens.Add(new Token(kind, new Place(at, at + spelling.Length), spelling));
        }

        // An error at the end points just past the last thing written, not at a blank line below it.
        var end = tokens.FindLast(token => token.Kind != TokenKind.LineBreak)?.Place.End ?? 0;
        tokens.Add(new Token(TokenKind.End, new Place(end, end), ""));
        return tokens;
    }

    private static int SkipBlanks(string text, int at)
    {
        var inComment = false;
        for (; at < text.Length && !SourceText.IsLineBreak(text[at]); at++)
        {
            inComment |= text[at] == '#';
            if (!inComment && !char.IsWhiteSpace(text[at]) && text[at] is not ('\uFEFF' or '\u200B'))
            {
                break;
            }
        }

        return at;
    }

    private static (TokenKind Kind, string Spelling) Read(SourceText source, int at)
    {
        var rest = source.Text.AsSpan(at);
        if (SourceText.IsLineBreak(rest[0]))
        {
            return (TokenKind.LineBreak, rest.StartsWith("\r\n") ? "\r\n" : rest[0].ToString());
        }

        foreach (var (spelling, kind) in Symbols)
        {
            if (rest.StartsWith(spelling))
            {
                return (kind, spelling);
            }
        }

        if (NumberLength(rest) is > 0 and var digits)
        {
            return (TokenKind.Number, rest[..digits].ToString());
        }

        if (WordLength(rest) is > 0 and var letters)
        {
            var word = rest[..letters].ToString();
            return (KindOfWord(word), word);
        }

        Rune.DecodeFromUtf16(rest, out var rune, out var length);
        var shown = SourceText.IsUnprintable(rest[0]) ? FormattableString.Invariant($"U+{rune.Value:X4}") : $"'{rune}'";
        throw source.Error(new Place(at, at + length), $"unexpected character {shown}; expected a number, a name or one of + - * / ^ ( ) < <= > >=");
    }

    private static TokenKind KindOfWord(string word) => word switch
    {
        "and" => TokenKind.And,
        "or" => TokenKind.Or,
        "not" => TokenKind.Not,
        "let" => TokenKind.Let,
        "solid" => TokenKind.Solid,
        "claim" => TokenKind.Claim,
        "on" => TokenKind.On,
        "for" => TokenKind.For,
        "deg" => TokenKind.Degrees,
        _ => TokenKind.Name,
    };

    private static int WordLength(ReadOnlySpan<char> text)
    {
        var length = 0;
        while (length < text.Length && (char.IsLetter(text[length]) || text[length] == '_' || char.IsAsciiDigit(text[length])))
        {
            length++;
        }

        return length;
    }

    /// <summary>The length of 12, 1.5, .5 or 2., with an exponent such as e-3 if one follows.</summary>
    private static int NumberLength(ReadOnlySpan<char> text)
    {
        var whole = SkipDigits(text, 0);
        var end = text[whole..] is ['.', ..] ? SkipDigits(text, whole + 1) : whole;
        if (whole == 0 && end <= 1)
        {
            return 0;
        }

        var exponent = text[end..] switch
        {
            ['e' or 'E', '+' or '-' or '−', >= '0' and <= '9', ..] => end + 2,
            ['e' or 'E', >= '0' and <= '9', ..] => end + 1,
            _ => end,
        };
        return SkipDigits(text, exponent);
    }

    private static int SkipDigits(ReadOnlySpan<char> text, int at) =>
        text[at..].IndexOfAnyExceptInRange('0', '9') is >= 0 and var count ? at + count : text.Length;
}
