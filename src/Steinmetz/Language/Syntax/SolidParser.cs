using Pidgin;

namespace Steinmetz.Language.Syntax;

/// <summary>Reads a text into its syntax tree, or says where it goes wrong and what was expected there.</summary>
internal static class SolidParser
{
    public static Document Parse(string text)
    {
        if (text.Length > Limits.TextLength)
        {
            throw InvalidSolidException.PastLimit("the text is too long", Limits.TextLength, "characters");
        }

        var source = new SourceText(text);
        var tokens = Layout.JoinContinuedLines(source, Lexer.Tokenize(source));
        var result = Grammar.Statements.Parse(tokens);
        return result.Success ? new Document(source, [.. result.Value]) : throw Explain(source, tokens, result.Error!);
    }

    private static InvalidSolidException Explain(SourceText source, Token[] tokens, ParseError<Token> error)
    {
        var found = error.Unexpected.Value;
        var index = Array.IndexOf(tokens, found);
        var previous = index > 0 ? tokens[index - 1] : null;
        var expected = string.Join(" or ", error.Expected.Select(expectation => expectation.Label).OfType<string>().Distinct());
        var after = previous is { EndsOperand: false, IsSeparator: false } ? $" after {source.Quote(previous.Place)}" : "";
        var description = found.Kind switch
        {
            TokenKind.End => "the end of the text",
            TokenKind.LineBreak => "the end of the line",
            _ => source.Quote(found.Place),
        };
        return source.Error(found.Place, $"expected {expected}{after}, but found {description}{Hint(previous, found)}");
    }

    private static string Hint(Token? previous, Token found) => (previous, found) switch
    {
        ({ EndsOperand: true }, { StartsOperand: true }) => "; a product is written with '*', as in 2*x",
        ({ Kind: TokenKind.Times }, { Kind: TokenKind.Times }) => "; a power is written with '^'",
        ({ Kind: TokenKind.Equal }, { Relation: not null }) => "; the comparisons are <, <=, > and >=",
        _ => "",
    };
}
