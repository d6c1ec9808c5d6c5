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
}

/// <summary>A word, number or symbol. The grammar sees only its kind, so a notation is mostly a matter of spelling.</summary>
internal sealed record Token(TokenKind Kind, Place Place, string Text)
{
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
}
