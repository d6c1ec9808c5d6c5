namespace Steinmetz.Language.Syntax;

/// <summary>Decides which line breaks mean "and", and checks the depth of brackets before the grammar recurses into them.</summary>
internal static class Layout
{
    public static string TooDeep => InvalidSolidException.PastLimit("brackets are nested too deeply", Limits.Nesting, "levels").Reason;

    /// <summary>Keeps a line break only if what stands before it can end there and what follows can begin there.</summary>
    public static Token[] JoinContinuedLines(SourceText source, List<Token> tokens)
    {
        var kept = new List<Token>(tokens.Count);
        var enclosing = new Stack<bool>();
        var compared = false;
        for (var i = 0; i < tokens.Count; i++)
        {
            var token = tokens[i];
            if (token.Kind == TokenKind.LineBreak && !(kept is [.., { EndsOperand: true }] && BeginsStatement(tokens[i + 1], compared)))
            {
                continue;
            }

            kept.Add(token);
            if (token.Kind == TokenKind.Open)
            {
                enclosing.Push(compared);
                if (enclosing.Count > Limits.Nesting)
                {
                    throw source.Error(token.Place, TooDeep);
                }
            }

            compared = token.Kind switch
            {
                TokenKind.Close => (enclosing.TryPop(out var outer) && outer) || compared,
                TokenKind.Open => false,
                _ => !token.IsSeparator && (compared || token.Relation is not null),
            };
        }

        return [.. kept];
    }

    /// <summary>A sign can do either: it begins a statement only if the one before already holds a comparison.</summary>
    private static bool BeginsStatement(Token next, bool compared) =>
        next.StartsOperand || next.IsHeading || next.Kind == TokenKind.Not || (next.IsSign && compared);
}
