namespace Steinmetz.Language.Syntax;

internal enum TokenKind
{
    Number,
    Name,
    Plus,
    Minus,
    Times,
    Divide,
    Caret,
    Less,
    LessOrEqual,
    Greater,
    GreaterOrEqual,
    Equal,
    And,
    Or,
    Not,
    Let,
    Solid,
    Claim,
    On,
    For,
    Degrees,
    Open,
    Close,
    Comma,
    Semicolon,
    LineBreak,
    End,
    In,

    // The kinds below are gone before the grammar sees the tokens.
    Bar,
    Colon,
    Subscript,
    Fraction,
    Root,
    Integral,
    Differential,
}

/// <summary>A word, number or symbol. The grammar sees only its kind, so a notation is mostly a matter of spelling.</summary>
internal sealed record Token(TokenKind Kind, Place Place, string Text)
{
    /// <summary>Whether it is a name that takes arguments. A bracket after any other name holds a factor.</summary>
    public bool IsFunction { get; init; }

    /// <summary>What it adds to the depth of brackets.</summary>
    public int Nesting => Kind switch { TokenKind.Open => 1, TokenKind.Close => -1, _ => 0 };

    public Relation? Relation => Kind switch
    {
        TokenKind.Less => Syntax.Relation.Less,
        TokenKind.LessOrEqual => Syntax.Relation.LessOrEqual,
        TokenKind.Greater => Syntax.Relation.Greater,
        TokenKind.GreaterOrEqual => Syntax.Relation.GreaterOrEqual,
        TokenKind.Equal => Syntax.Relation.Equal,
        _ => null,
    };

    public bool IsSign => Kind is TokenKind.Plus or TokenKind.Minus;

    public bool IsSeparator => Kind is TokenKind.Comma or TokenKind.Semicolon or TokenKind.LineBreak;

    public bool StartsOperand => Kind is TokenKind.Number or TokenKind.Name or TokenKind.Open;

    public bool EndsOperand => Kind is TokenKind.Number or TokenKind.Name or TokenKind.Close or TokenKind.Degrees;

    /// <summary>Whether it is a word with which only a statement can begin.</summary>
    public bool IsHeading => Kind is TokenKind.Let or TokenKind.Solid or TokenKind.Claim;

    /// <summary>The tokens of plain words with spaces between them, all at one place.</summary>
    public static IEnumerable<Token> Spell(string plain, Place place) =>
        plain.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(word => new Token(KindOf(word), place, word));

    private static TokenKind KindOf(string word) => word switch
    {
        [(>= '0' and <= '9') or '.', ..] => TokenKind.Number,
        "+" => TokenKind.Plus,
        "-" or "−" => TokenKind.Minus,
        "*" => TokenKind.Times,
        "/" => TokenKind.Divide,
        "^" => TokenKind.Caret,
        "<" => TokenKind.Less,
        "<=" or "≤" => TokenKind.LessOrEqual,
        ">" => TokenKind.Greater,
        ">=" or "≥" => TokenKind.GreaterOrEqual,
        "=" => TokenKind.Equal,
        "and" => TokenKind.And,
        "or" => TokenKind.Or,
        "not" => TokenKind.Not,
        "let" => TokenKind.Let,
        "solid" => TokenKind.Solid,
        "claim" => TokenKind.Claim,
        "on" => TokenKind.On,
        "for" => TokenKind.For,
        "deg" or "°" => TokenKind.Degrees,
        "(" or "[" or "{" or "\\{" => TokenKind.Open,
        ")" or "]" or "}" or "\\}" => TokenKind.Close,
        "," => TokenKind.Comma,
        ";" => TokenKind.Semicolon,
        "\n" => TokenKind.LineBreak,
        "∈" => TokenKind.In,
        "|" => TokenKind.Bar,
        ":" => TokenKind.Colon,
        "_" => TokenKind.Subscript,
        "\\frac" => TokenKind.Fraction,
        "√" => TokenKind.Root,
        "∫" => TokenKind.Integral,
        _ => TokenKind.Name,
    };
}
