using System.Collections.Immutable;
using System.Globalization;
using System.Numerics;
using System.Runtime.CompilerServices;
using Pidgin;
using static Pidgin.Parser;

namespace Steinmetz.Language.Syntax;

/// <summary>
/// The grammar, from the tightest binding to the loosest. One token of lookahead (two after a comma)
/// settles every choice, so nothing is read twice and the first token that does not fit is the error.
/// </summary>
internal static class Grammar
{
    private static readonly Parser<Token, Token> Separator = Matching(token => token.IsSeparator);

    private static readonly Parser<Token, Token> Sign = Matching(token => token.IsSign);

    private static readonly Parser<Token, Token> Open = Of(TokenKind.Open).Select(WithStackToSpare);

    private static readonly Parser<Token, Token> Close = Of(TokenKind.Close).Labelled("')'");

    private static readonly Parser<Token, Name> Identifier = Of(TokenKind.Name).Select(token => new Name(token.Place, token.Text));

    private static readonly Parser<Token, Node> Inner = Rec(() => Condition!);

    private static readonly Parser<Token, Node> NameOrCall = Identifier.Then(name =>
        Open.Then(Map(Node (arguments, close) => new Call(name.Place.Through(close.Place), name, [.. arguments]),
                Inner.SeparatedAtLeastOnce(Of(TokenKind.Comma)), Close))
            .Or(Parser<Token>.Return<Node>(name)));

    private static readonly Parser<Token, Node> Bracketed = Map(
        (open, parts, close) => Join([.. parts], (place, all) => new Conjunction(place, all)) with { Place = open.Place.Through(close.Place) },
        Open, Inner.SeparatedAtLeastOnce(Separator), Close);

    private static readonly Parser<Token, Node> Operand =
        Parser<Token>.Token(token => token.StartsOperand).Labelled("a number, a name or '('").Peek()
            .Then(OneOf(Of(TokenKind.Number).Select(ReadNumber), NameOrCall, Bracketed))
            .Then(Of(TokenKind.Degrees).Optional(), (operand, unit) => unit.HasValue ? new Degrees(operand.Place.Through(unit.Value.Place), operand) : operand);

    private static readonly Parser<Token, Node> Factor =
        Map((signs, operand) => new SignedOperand([.. signs], operand), Sign.Many(), Operand)
            .SeparatedAtLeastOnce(Of(TokenKind.Caret))
            .Select(tower => Raise([.. tower]));

    private static readonly Parser<Token, Node> Term = Chain(
        Factor,
        Matching(token => token.Kind is TokenKind.Times or TokenKind.Divide),
        (symbol, factor) => symbol.Kind == TokenKind.Divide ? new Reciprocal(factor.Place, factor) : factor,
        (place, factors) => new Product(place, factors));

    private static readonly Parser<Token, Node> Expression = Chain(Term, Sign, ApplySign, (place, terms) => new Sum(place, terms));

    private static readonly Parser<Token, Node> Inequality = Map(
        (first, links) => Compare(first, [.. links]),
        Expression,
        Map((sign, operand) => new Link(sign.Place, sign.Relation!.Value, operand), Matching(token => token.Relation is not null), Expression).Many());

    private static readonly Parser<Token, Node> Membership = Inequality.Then(
        Of(TokenKind.In).Then(Expression).Optional(),
        (member, set) => set.HasValue ? Call.Of(Call.Member, member.Place.Through(set.Value.Place), member, set.Value) : member);

    private static readonly Parser<Token, Node> Negated = Map(
        (nots, operand) => nots.Reverse().Aggregate(operand, (inner, not) => new Complement(not.Place.Through(inner.Place), inner)),
        Of(TokenKind.Not).Many(), Membership);

    private static readonly Parser<Token, Node> Condition = Chain(
        Chain(Negated, Of(TokenKind.And), (_, part) => part, (place, parts) => new Conjunction(place, parts)),
        Of(TokenKind.Or), (_, part) => part, (place, parts) => new Disjunction(place, parts));

    private static readonly Parser<Token, Node> Let = Map(
        Node (let, name, _, value) => new Definition(let.Place.Through(value.Place), name, value),
        Of(TokenKind.Let), Identifier.Labelled("a name"), Of(TokenKind.Equal).Labelled("'='"), Condition);

    /// <summary>Commas carry a solid's definition on, so that it can be written as a whole solid is on one line.</summary>
    private static readonly Parser<Token, Node> Conditions = Chain(
        Condition,
        Try(Of(TokenKind.Comma).Before(Matching(token => !token.IsHeading && !token.IsSeparator && token.Kind != TokenKind.End).Peek())),
        (_, part) => part,
        (place, parts) => new Conjunction(place, parts));

    private static readonly Parser<Token, Node> NamedSolid = Map(
        Node (solid, name, _, value) => new SolidDefinition(solid.Place.Through(value.Place), name, value),
        Of(TokenKind.Solid), Identifier.Labelled("a name"), Of(TokenKind.Equal).Labelled("'='"), Conditions);

    private static readonly Parser<Token, Node> Claim = Map(
        Node (subject, locus, parameters) => Assert(subject, locus.GetValueOrDefault(), [.. parameters.GetValueOrDefault([])]),
        Of(TokenKind.Claim).Then(Conditions),
        Of(TokenKind.On).Then(Conditions).Optional(),
        Of(TokenKind.For).Then(Identifier.Labelled("the name of a parameter").SeparatedAtLeastOnce(Of(TokenKind.Comma))).Optional());

    private static readonly Parser<Token, Node> Statement = OneOf(Let, NamedSolid, Claim, Condition);

    private static readonly Parser<Token, Token> EndOfStatement =
        Matching(token => token.IsSeparator || token.Kind == TokenKind.End).Labelled("an operator, 'and', 'or' or a new line").Peek();

    public static Parser<Token, IEnumerable<Node>> Statements { get; } =
        Separator.SkipMany().Then(Statement.Before(EndOfStatement).Before(Separator.SkipMany()).Until(Of(TokenKind.End)));

    private static Parser<Token, Token> Matching(Func<Token, bool> test) => Parser<Token>.Token(test);

    private static Parser<Token, Token> Of(TokenKind kind) => Matching(token => token.Kind == kind);

    private static Parser<Token, Token> Peek(this Parser<Token, Token> parser) => Lookahead(parser);

    private static Parser<Token, Node> Chain(
        Parser<Token, Node> operand, Parser<Token, Token> symbol, Func<Token, Node, Node> follow, Func<Place, ImmutableArray<Node>, Node> combine) =>
        Map((first, rest) => Join([first, .. rest], combine), operand, Map(follow, symbol, operand).Many());

    private static Node Join(ImmutableArray<Node> parts, Func<Place, ImmutableArray<Node>, Node> combine) =>
        parts.Length == 1 ? parts[0] : combine(parts[0].Place.Through(parts[^1].Place), parts);

    private static Node Compare(Node first, ImmutableArray<Link> links) =>
        links.IsEmpty ? first : new Comparison(first.Place.Through(links[^1].Operand.Place), first, links);

    private static ClaimStatement Assert(Node subject, Node? locus, ImmutableArray<Name> parameters) =>
        new(subject.Place.Through((parameters.LastOrDefault() ?? locus ?? subject).Place), subject, locus, parameters);

    private static Node ApplySign(Token sign, Node operand) =>
        sign.Kind == TokenKind.Minus ? new Negation(sign.Place.Through(operand.Place), operand) : operand;

    /// <summary>Folds from the right, and a sign covers all to its right: -a^-b^c is -(a^(-(b^c))).</summary>
    private static Node Raise(SignedOperand[] tower)
    {
        Node? result = null;
        for (var level = tower.Length - 1; level >= 0; level--)
        {
            var (signs, operand) = tower[level];
            result = result is null ? operand : new Power(operand.Place.Through(result.Place), operand, result);
            for (var i = signs.Length - 1; i >= 0; i--)
            {
                result = ApplySign(signs[i], result);
            }
        }

        return result!;
    }

    private static Node ReadNumber(Token token)
    {
        var parts = token.Text.Replace('−', '-').Split('e', 'E');
        var point = parts[0].IndexOf('.');
        var decimals = point < 0 ? 0 : parts[0].Length - point - 1;
        var digits = point < 0 ? parts[0] : parts[0].Remove(point, 1);

        // Converting is slow for a very long number, so one that is past the limit is only marked as such.
        var exponent = (parts.Length > 1 ? double.Parse(parts[1], CultureInfo.InvariantCulture) : 0) - decimals;
        return digits.Length > Limits.NumberDigits || Math.Abs(exponent) > Limits.NumberDigits
            ? new Number(token.Place, BigInteger.One, int.MaxValue)
            : new Number(token.Place, BigInteger.Parse(digits, CultureInfo.InvariantCulture), (int)exponent);
    }

    private static Token WithStackToSpare(Token open)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        return open;
    }

    private sealed record SignedOperand(Token[] Signs, Node Operand);
}
