namespace Steinmetz.Language.Syntax;

/// <summary>Puts in the signs of implicit products, and refuses those that have a second reading.</summary>
internal sealed class Products(SourceText source)
{
    private readonly Stack<bool> enclosingDivisors = [];
    private bool inDivisor;
    private Token? lastRelation;

    /// <summary>A space since the last comparison sign that was read as a product, and might be a missing comma.</summary>
    private Place? gap;

    public List<Token> Resolve(List<Token> tokens)
    {
        var resolved = new List<Token>(tokens.Count);
        foreach (var (index, token) in tokens.Index())
        {
            RefuseDecimalComma(tokens, index);
            if (token.StartsOperand && resolved is [.., { EndsOperand: true } left] and not [.., { Kind: TokenKind.Let or TokenKind.Solid }, _]
                && !(token.Kind == TokenKind.Open && IsApplied(tokens, index - 1)))
            {
                RequireOneReading(index > 1 ? tokens[index - 2] : null, left, token);
                resolved.AddRange(Token.Spell("*", token.Place));
                inDivisor = false;
            }

            Follow(token, resolved is [.., { EndsOperand: true }]);
            resolved.Add(token);
        }

        return resolved;
    }

    /// <summary>Nobody brackets a lone factor, so <c>f(x)</c> is a function.</summary>
    private static bool IsApplied(List<Token> tokens, int name) => tokens[name].IsFunction
        || (tokens[name].Text is "f" or "g" && name + 3 < tokens.Count && tokens[name + 2].Kind == TokenKind.Name && tokens[name + 3].Kind is TokenKind.Close or TokenKind.Comma);

    private static int Direction(Token relation) => relation.Relation switch
    {
        Relation.Less or Relation.LessOrEqual => 1,
        Relation.Greater or Relation.GreaterOrEqual => -1,
        _ => 0,
    };

    /// <summary>Most decimal commas leave a part with no comparison, which is an error later. <c>0 &lt;= x + 0,5y &lt;= 1</c> and <c>0 &lt;= 1,5y &lt;= 1</c> do not.</summary>
    private void RefuseDecimalComma(List<Token> tokens, int comma)
    {
        if (comma >= 3 && tokens[comma].Kind == TokenKind.Comma && enclosingDivisors.Count == 0 && lastRelation is not null
            && tokens[(comma - 3)..(comma + 2)] is [var operand, var sign, { Kind: TokenKind.Number } whole, _, { Kind: TokenKind.Number } fraction]
            && fraction.Place.Start == whole.Place.End + 1
            && (sign.Relation is null ? whole.Text == "0" && sign.Kind != TokenKind.Caret : operand.Kind == TokenKind.Number && (comma == 3 || tokens[comma - 4].IsSeparator)))
        {
            throw source.Error(whole.Place.Through(fraction.Place), "a comma separates inequalities, so write a decimal with a point, as in 2.5");
        }
    }

    private void RequireOneReading(Token? before, Token left, Token right)
    {
        var isSpaced = left.Place.End < right.Place.Start && source.Text.AsSpan(left.Place.End..right.Place.Start).ContainsAny(" \t\u00A0\\~");
        if ((right.Kind == TokenKind.Number && (isSpaced || left.Kind != TokenKind.Close)) || (isSpaced && left.Text is "0" or "1" && before?.Relation is not null))
        {
            throw source.Error(right.Place, $"expected an operator or a comma before {source.Quote(right.Place)}");
        }

        if (inDivisor && !isSpaced)
        {
            throw source.Error(right.Place, $"{source.Quote(right.Place)} could be above or below the line; write a/b*c or a/(b*c)");
        }

        gap ??= isSpaced && enclosingDivisors.Count <= 1 ? right.Place : null;
    }

    private void Follow(Token token, bool followsOperand)
    {
        if (token.Relation is not null && lastRelation is not null && gap is { } place && Direction(token) * Direction(lastRelation) <= 0)
        {
            throw source.Error(place, "this could be a product or the start of another inequality; write '*' or a comma before it");
        }

        if (token.Relation is not null || token.IsSeparator || token.Kind is TokenKind.And or TokenKind.Or or TokenKind.On)
        {
            (lastRelation, gap) = (token.Relation is null ? null : token, null);
        }

        if (token.Kind == TokenKind.Open)
        {
            enclosingDivisors.Push(inDivisor);
        }

        inDivisor = token.Kind switch
        {
            TokenKind.Divide => true,
            TokenKind.Close => enclosingDivisors.TryPop(out var outer) && outer,
            TokenKind.Number or TokenKind.Name or TokenKind.Caret => inDivisor,
            _ => inDivisor && token.IsSign && !followsOperand,
        };
    }
}
