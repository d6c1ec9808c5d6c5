namespace Steinmetz.Language.Syntax;

/// <summary>Removes labels and spare separators, and tells the meanings of a bar apart.</summary>
internal static class Punctuation
{
    /// <summary>Makes one comma of ", and", and drops a comma before the end of a set. In an integral the ends of lines mean nothing.</summary>
    public static List<Token> Tidy(List<Token> tokens)
    {
        var (firstIntegral, lastDifferential) =
            (tokens.FindIndex(token => token.Kind == TokenKind.Integral), tokens.FindLastIndex(token => token.Kind == TokenKind.Differential));
        var kept = new List<Token>(tokens.Count);
        foreach (var (index, token) in tokens.Index())
        {
            var last = kept.Count - (kept is [.., { Kind: TokenKind.LineBreak }] ? 2 : 1);
            var before = last < 0 ? TokenKind.Comma : kept[last].Kind;
            if (token.Kind == TokenKind.LineBreak ? last < kept.Count - 1 || (index > firstIntegral && index < lastDifferential) : token.Kind == TokenKind.And && before == TokenKind.Comma)
            {
                continue;
            }

            if (last >= 0 && ((before, token.Kind) is (TokenKind.And, TokenKind.Comma) || (before == TokenKind.Comma && token.Text == "\\}")))
            {
                kept.RemoveRange(last, kept.Count - last);
            }

            kept.Add(token);
        }

        return kept;
    }

    /// <summary>Drops the <c>K =</c> before a set, an integral or a condition. If the name is used again, it becomes a named solid.</summary>
    public static List<Token> RemoveLabels(List<Token> tokens)
    {
        var uses = tokens.Where((token, index) => token.Kind == TokenKind.Name && (index == 0 || tokens[index - 1].Kind != TokenKind.In)).CountBy(token => token.Text).ToDictionary();
        var kept = new List<Token>(tokens.Count);
        for (int start = 0, end; start < tokens.Count; start = end + 1)
        {
            end = EndOfStatement(tokens, start);
            var statement = tokens[start..(end + 1)];
            var integral = statement.FindIndex(token => token.Kind == TokenKind.Integral);
            if (integral >= 0 && !statement[0].IsHeading)
            {
                statement.RemoveRange(0, statement.FindLastIndex(integral, token => token.Kind == TokenKind.Equal) + 1);
                statement = RegionUnderSigns(statement) ?? statement;
            }
            else if (statement is [{ Kind: TokenKind.Name, Text: not ("x" or "y" or "z") } label, { Kind: TokenKind.Equal or TokenKind.Colon } sign, .. var rest]
                && (sign.Kind == TokenKind.Colon || rest.Exists(token => token.Relation is not null && (token.Kind != TokenKind.Equal || rest[0].Kind == TokenKind.Open) || token.Text is "all" or "any" or "regiondifference")))
            {
                statement = uses[label.Text] > 1 ? [.. Token.Spell("solid", label.Place), label, .. Token.Spell("=", sign.Place), .. rest] : rest;
            }

            kept.AddRange(statement);
        }

        return kept;
    }

    /// <summary>A bar opens or closes an absolute value, or means "or". Those of absolute values pair up before the next comparison sign.</summary>
    public static List<Token> ResolveBars(List<Token> tokens)
    {
        var (barsAhead, comparesAhead) = (new int[tokens.Count + 2], new bool[tokens.Count + 2]);
        for (var i = tokens.Count - 1; i >= 0; i--)
        {
            barsAhead[i] = tokens[i].Relation is not null ? 0 : barsAhead[i + 1] + (tokens[i].Kind == TokenKind.Bar ? 1 : 0);
            comparesAhead[i] = tokens[i].Relation is not null || comparesAhead[i + 1];
        }

        var (resolved, open) = (new List<Token>(tokens.Count), new Stack<TokenKind>());
        for (var i = 0; i < tokens.Count; i++)
        {
            var token = tokens[i];
            var followsOperand = resolved is [.., { EndsOperand: true, IsFunction: false }];
            var isDouble = token.Kind == TokenKind.Bar && tokens[i + 1].Kind == TokenKind.Bar && tokens[i + 1].Place.Start == token.Place.End;
            var couldJoin = followsOperand || resolved is [.., { EndsOperand: true }, { Kind: TokenKind.LineBreak }];
            var plain = token.Kind != TokenKind.Bar ? null
                : followsOperand && open.TryPeek(out var innermost) && innermost == TokenKind.Bar ? ")"
                : couldJoin && barsAhead[i + (isDouble ? 2 : 1)] % 2 == 0 && (!isDouble || barsAhead[i + 2] == 0 || (followsOperand && comparesAhead[i])) ? "or"
                : "abs (";
            i += plain == "or" && isDouble ? 1 : 0;
            resolved.AddRange(plain is null ? [token] : Token.Spell(plain, token.Place).Select(part => part with { IsFunction = part.Text == "abs" }));
            if (resolved[^1].Kind == TokenKind.Open)
            {
                open.Push(token.Kind);
            }
            else if (resolved[^1].Kind == TokenKind.Close)
            {
                open.TryPop(out _);
            }
        }

        return resolved;
    }

    /// <summary>Writes <c>{(x, y, z) : conditions}</c> as the call <c>set((x, y, z), (conditions))</c>.</summary>
    public static List<Token> ResolveSets(List<Token> tokens)
    {
        var (resolved, open) = (new List<Token>(tokens.Count), new Stack<(int Start, bool IsSet)>());
        foreach (var token in tokens)
        {
            if (token.Kind is TokenKind.Colon or TokenKind.Bar or TokenKind.Semicolon && open.TryPeek(out var brace) && !brace.IsSet && IsHeader(resolved, brace.Start))
            {
                resolved.Insert(brace.Start, new Token(TokenKind.Name, resolved[brace.Start].Place, Call.Set) { IsFunction = true });
                resolved.AddRange(Token.Spell(", (", token.Place));
                open.Push(open.Pop() with { IsSet = true });
                continue;
            }

            if (token.Kind == TokenKind.Open)
            {
                open.Push((resolved.Count, false));
            }
            else if (token.Kind == TokenKind.Close && open.TryPop(out var closed) && closed.IsSet)
            {
                resolved.Add(token);
            }

            resolved.Add(token);
        }

        return resolved;
    }

    /// <summary>Makes an inequality of "above z = f" or "below z = f". Any other surface may have both an upper and a lower sheet.</summary>
    public static List<Token> ResolveSides(SourceText source, List<Token> tokens)
    {
        var resolved = new List<Token>(tokens.Count);
        for (var i = 0; i < tokens.Count; i++)
        {
            if (tokens[i] is not { Text: Spellings.Above or Spellings.Below } side)
            {
                resolved.Add(tokens[i]);
                continue;
            }

            var next = tokens.FindIndex(i + 1, token => !token.IsSeparator);
            if (tokens[next].Text != "z" || tokens[next + 1].Kind != TokenKind.Equal)
            {
                throw source.Error(side.Place, $"{source.Quote(side.Place)} is read only before an equation z = ...; write that side of the surface as an inequality");
            }

            resolved.AddRange([tokens[next], .. Token.Spell(side.Text == Spellings.Above ? ">=" : "<=", tokens[next + 1].Place)]);
            i = next + 1;
        }

        return resolved;
    }

    /// <summary>The inequalities under the signs of a triple integral of 1, if that is what the statement is.</summary>
    private static List<Token>? RegionUnderSigns(List<Token> statement)
    {
        var signs = statement.TakeWhile(token => token.Kind == TokenKind.Integral).Count();
        var close = statement.FindLastIndex(token => token.Kind == TokenKind.Close);
        return signs == 3 && close > signs && statement[signs].Kind == TokenKind.Subscript && statement[signs..close].Exists(token => token.Relation is not (null or Relation.Equal))
            && statement[(close + 1)..^1].TrueForAll(token => token.Kind == TokenKind.Differential || token.Text == "1")
                ? [.. statement[(signs + 1)..(close + 1)], statement[^1]]
                : null;
    }

    private static bool IsHeader(List<Token> tokens, int brace)
    {
        const int LongestHeader = 100;
        return tokens.Count - brace < LongestHeader
            && tokens[brace..].FindAll(token => token.Kind != TokenKind.LineBreak) is [{ Text: "{" or "\\{" }, { Kind: TokenKind.Open }, { Kind: TokenKind.Name }, { Kind: TokenKind.Comma }, .. var rest]
            && rest.TrueForAll(token => token.Relation is null);
    }

    private static int EndOfStatement(List<Token> tokens, int at)
    {
        for (var depth = 0; tokens[at].Kind != TokenKind.End; at++)
        {
            depth += tokens[at].Nesting;
            if (depth <= 0 && tokens[at].IsSeparator && (tokens[at].Kind != TokenKind.LineBreak || at == 0 || (tokens[at - 1].Relation is null && tokens[at + 1].Relation is null)))
            {
                break;
            }
        }

        return at;
    }
}
