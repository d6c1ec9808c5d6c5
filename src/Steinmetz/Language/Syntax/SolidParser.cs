using Pidgin;

namespace Steinmetz.Language.Syntax;

/// <summary>Reads a text into its syntax tree, or says where it goes wrong and what was expected there.</summary>
internal static class SolidParser
{
    public static Document Parse(string text, params IEnumerable<string> givenNames)
    {
        if (text.Length > Limits.TextLength)
        {
            throw InvalidSolidException.PastLimit("the text is too long", Limits.TextLength, "characters");
        }

        var source = new SourceText(text);
        var lexer = new Lexer(source);
        var written = lexer.Tokenize();
        var words = Punctuation.Tidy(new Words(source, written, givenNames, lexer.IsLatex).Resolve(Punctuation.ResolveSides(source, written)));
        var bracketed = Punctuation.ResolveBars(Punctuation.ResolveSets(Punctuation.RemoveLabels(words)));
        var plain = new Products(source).Resolve(new Typesetting(source, bracketed).Resolve());
        var isPlain = !lexer.HasRespelled && Spelling(plain).SequenceEqual(Spelling(written));
        var tokens = Layout.JoinContinuedLines(source, plain);
        var result = Grammar.Statements.Parse(tokens);
        return result.Success ? new Document(source, [.. result.Value], isPlain) : throw Explain(source, tokens, result.Error!);
    }

    /// <summary>The name that a word spells in any notation, or null if it is not one name.</summary>
    public static string? NameOf(string word)
    {
        try
        {
            return new Lexer(new SourceText(word)).Tokenize() is [{ Kind: TokenKind.Name } name, _] ? name.Text : null;
        }
        catch (InvalidSolidException)
        {
            return null;
        }
    }

    private static IEnumerable<string> Spelling(List<Token> tokens) => tokens.Where(token => token.Kind != TokenKind.LineBreak).Select(token => token.Text);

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
        return source.Error(found.Place, $"expected {expected}{after}, but found {description}");
    }
}
