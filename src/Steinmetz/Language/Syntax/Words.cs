namespace Steinmetz.Language.Syntax;

/// <summary>Decides what each word is: a name, a keyword or function in another spelling, or a product of letters such as <c>xz</c>.</summary>
internal sealed class Words
{
    private const int LongestProduct = 24;

    private static readonly Dictionary<string, string> Keywords = new(StringComparer.OrdinalIgnoreCase)
    {
        ["and"] = "and",
        ["or"] = "or",
        ["not"] = "not",
        ["let"] = "let",
        ["in"] = "∈",
        ["true"] = "( 0 <= 0 )",
        ["where"] = ",",
        ["with"] = ",",
        ["deg"] = "deg",
        ["degree"] = "deg",
        ["degrees"] = "deg",
        ["pi"] = "pi",
        ["theta"] = "theta",
        ["phi"] = "phi",
        ["rho"] = "rho",
        ["infinity"] = "infinity",
        ["inf"] = "infinity",
        ["oo"] = "infinity",
    };

    private readonly SourceText source;
    private readonly bool isLatex, hasIntegral, hasClaim;
    private readonly HashSet<string> defined;

    /// <summary>The letters that are known to be names, most of them because they also stand alone.</summary>
    private readonly HashSet<string> letters = ["x", "y", "z", "X", "Y", "Z"];

    public Words(SourceText source, List<Token> tokens, IEnumerable<string> given, bool isLatex)
    {
        (this.source, this.isLatex) = (source, isLatex);
        hasIntegral = tokens.Exists(token => token.Kind == TokenKind.Integral);
        hasClaim = tokens.Exists(token => token.Kind == TokenKind.Claim);
        defined = [.. given, .. tokens.Zip(tokens.Skip(1))
            .Where(pair => pair.First.Kind is TokenKind.Let or TokenKind.Solid or TokenKind.For || pair.First.Text is "Let" or "LET")
            .Select(pair => pair.Second.Text)];
        letters.UnionWith(tokens.Where(token => token is { Kind: TokenKind.Name, Text.Length: 1 }).Select(token => token.Text));
        letters.UnionWith(hasIntegral ? ["d", "r", "u", "v", "w"] : []);
    }

    public List<Token> Resolve(List<Token> tokens)
    {
        var resolved = new List<Token>(tokens.Count);
        foreach (var (index, token) in tokens.Index())
        {
            var next = tokens[Math.Min(index + 1, tokens.Count - 1)];
            var beginsOperand = resolved.FindLast(before => before.Kind != TokenKind.LineBreak) is not ({ EndsOperand: true } or { Kind: TokenKind.Bar });
            resolved.AddRange(token switch
            {
                { Kind: TokenKind.For } when !hasClaim => Token.Spell(",", token.Place),
                { Kind: TokenKind.Name, Text: "And" or "Or" } when beginsOperand && next.Kind == TokenKind.Open => [Function(token, token.Text == "And" ? "all" : "any")],
                { Kind: TokenKind.Name, Text: "N" } when next.Text == "[" => [Function(token, "simplify")],
                { Kind: TokenKind.Name } => Resolve(token, next),
                _ => [token],
            });
        }

        return hasIntegral ? Differentials(resolved) : resolved;
    }

    private static Token Function(Token token, string name) => token with { Text = name, IsFunction = true };

    private static List<Token> Differentials(List<Token> tokens)
    {
        var joined = new List<Token>(tokens.Count);
        foreach (var token in tokens)
        {
            if (token is { Kind: TokenKind.Name, IsFunction: false } && joined is [.., { Kind: TokenKind.Name, Text: "d" } d])
            {
                joined[^1] = new Token(TokenKind.Differential, d.Place.Through(token.Place), token.Text);
            }
            else
            {
                joined.Add(token);
            }
        }

        return joined;
    }

    private IEnumerable<Token> Resolve(Token token, Token next)
    {
        var (word, isApplied) = (token.Text, next.Kind == TokenKind.Open);
        if (defined.Contains(word))
        {
            // A solid may be called 'inside' in a text that also uses the function.
            return [isApplied && FunctionNames.Plain(word) == word ? Function(token, word) : token];
        }

        if (FunctionNames.Plain(word) is { } function)
        {
            return [Function(token, function)];
        }

        if (Keywords.TryGetValue(word, out var keyword))
        {
            return Token.Spell(keyword, token.Place);
        }

        if (word.Length == 1 || Spellings.GreekLetters.Contains(word))
        {
            return [isApplied && word == "gamma" ? Function(token, word) : token];
        }

        return Split(token) ?? [isApplied && word is not [_, '_' or (>= '0' and <= '9'), ..] ? Function(token, word) : token];
    }

    /// <summary>The factors of a word, if all but one are known names. In LaTeX, any three letters are a product.</summary>
    private List<Token>? Split(Token token)
    {
        var word = token.Text;
        if (word.Length > LongestProduct || source[token.Place] != word || word is [_, '_', ..])
        {
            return null;
        }

        var (pieces, unknown) = (new List<Token>(), 0);
        for (var at = 0; at < word.Length; at += pieces[^1].Place.End - pieces[^1].Place.Start)
        {
            var known = Enumerable.Range(1, word.Length - at).Select(length => word.Substring(at, length)).LastOrDefault(IsKnown);
            if (known is null && !char.IsLetter(word[at]))
            {
                return null;
            }

            unknown += known is null ? 1 : 0;
            var text = known ?? word[at..(at + 1)];
            var piece = new Token(TokenKind.Name, new Place(token.Place.Start + at, token.Place.Start + at + text.Length), text);
            pieces.Add(!defined.Contains(text) && FunctionNames.Plain(text) is { } function ? Function(piece, function) : piece);
        }

        return unknown == 0 || (unknown == 1 && !word.Any(char.IsAsciiDigit)) || (isLatex && pieces.Count <= 3) ? pieces : null;
    }

    private bool IsKnown(string piece) => letters.Contains(piece) || defined.Contains(piece) || piece is "pi" or "theta" or "phi" or "rho"
        || (FunctionNames.Plain(piece) is { } function && FunctionNames.IsElementary(function));
}
