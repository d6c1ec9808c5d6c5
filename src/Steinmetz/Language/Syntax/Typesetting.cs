using System.Runtime.CompilerServices;

namespace Steinmetz.Language.Syntax;

/// <summary>
/// Puts in the brackets that typeset mathematics does without: those of fractions, roots, <c>sin² θ</c> and integrands.
/// An integral sign becomes the call <c>∫(lower, upper)</c> and a differential <c>d(x)</c>, so that a whole integral is a product.
/// </summary>
internal sealed class Typesetting(SourceText source, List<Token> tokens)
{
    private int at, depth;

    private Token Next => tokens[at];

    public List<Token> Resolve()
    {
        var resolved = Sequence();
        while (Next.Kind != TokenKind.End)
        {
            resolved.Add(tokens[at++]);
            resolved.AddRange(Sequence());
        }

        return [.. resolved, Next];
    }

    private static List<Token> Bracketed(List<Token> inner) => [.. Token.Spell("(", inner[0].Place), .. inner, .. Token.Spell(")", inner[^1].Place)];

    private static List<Token> Applied(string function, Place place, params List<Token>[] arguments) =>
    [
        new Token(TokenKind.Name, place, function) { IsFunction = true },
        .. Bracketed([.. arguments.SelectMany((argument, index) => index == 0 ? argument : Token.Spell(",", place).Concat(argument))]),
    ];

    /// <summary>Reads up to a closing bracket. What stands between an integral sign and the next differential is bracketed.</summary>
    private List<Token> Sequence()
    {
        var (sequence, integrand) = (new List<Token>(), 0);
        while (Next.Kind is not (TokenKind.End or TokenKind.Close))
        {
            if (Next.Kind == TokenKind.Differential && integrand < sequence.Count)
            {
                var factor = sequence[integrand..^(sequence[^1].Kind == TokenKind.Times ? 1 : 0)];
                sequence = [.. sequence[..integrand], .. factor.Count > 0 ? Bracketed(factor) : []];
            }

            var start = at;
            var item = Item();
            RefuseMixedNumber(sequence, start, item);
            sequence.AddRange(item);
            integrand = item.Exists(token => token is { IsFunction: true, Text: Call.Integral or Call.Differential }) ? sequence.Count : integrand;
        }

        return sequence;
    }

    /// <summary>A whole number before a fraction of whole numbers, as in <c>2\frac12</c>, is added by some and multiplied by others.</summary>
    private void RefuseMixedNumber(List<Token> before, int start, List<Token> item)
    {
        if (tokens[start].Kind == TokenKind.Fraction && before is [.., { Kind: TokenKind.Number } whole] and not [.., { Kind: TokenKind.Caret }, _]
            && item.FindAll(token => token.Nesting == 0) is [{ Kind: TokenKind.Number }, _, { Kind: TokenKind.Number }])
        {
            throw source.Error(whole.Place.Through(tokens[at - 1].Place), "this could be a sum or a product; write it with '+' or '*'");
        }
    }

    private List<Token> Item()
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        var token = tokens[at++];
        if (++depth > (2 * Limits.Nesting) + 1)
        {
            throw source.Error(token.Place, Layout.TooDeep);
        }

        List<Token> item = token.Kind switch
        {
            TokenKind.Open => [token, .. Sequence(), .. Next.Kind == TokenKind.Close ? [tokens[at++]] : Array.Empty<Token>()],
            TokenKind.Fraction => Bracketed([.. Argument(token, oneDigit: true), .. Token.Spell("/", token.Place), .. Argument(token, oneDigit: true)]),
            TokenKind.Root => Root(token),
            TokenKind.Integral => Integral(token),
            TokenKind.Differential => Applied(Call.Differential, token.Place, [token with { Kind = TokenKind.Name }]),
            TokenKind.Name when token.IsFunction && FunctionNames.IsElementary(token.Text) => Function(token),
            _ => [token],
        };
        depth--;
        return item;
    }

    /// <summary>One group or symbol, with any sign before it. In <c>\frac12</c> a digit is a symbol.</summary>
    private List<Token> Argument(Token owner, bool oneDigit = false)
    {
        at += Next.Kind == TokenKind.LineBreak ? 1 : 0;
        if (oneDigit && Next is { Kind: TokenKind.Number, Text: [>= '0' and <= '9', >= '0' and <= '9', ..] } number)
        {
            tokens[at] = number with { Text = number.Text[1..], Place = number.Place with { Start = number.Place.Start + 1 } };
            return [number with { Text = number.Text[..1] }];
        }

        List<Token> sign = Next.IsSign ? [tokens[at++]] : [];
        return Next.StartsOperand || Next.Kind is TokenKind.Fraction or TokenKind.Root
            ? Bracketed([.. sign, .. Item()])
            : throw source.Error(Next.Place, $"expected a number, a name or a bracket after {source.Quote(owner.Place)}");
    }

    private List<Token> Root(Token sign)
    {
        var index = Next.Text == "[" && source[sign.Place] != "√" ? Item() : null;
        return index is null ? Applied("sqrt", sign.Place, Argument(sign)) : Applied("root", sign.Place, Argument(sign), index);
    }

    private List<Token> Integral(Token sign)
    {
        List<Token>? lower = null, upper = null;
        while ((Next.Kind == TokenKind.Subscript && lower is null) || (Next.Kind == TokenKind.Caret && upper is null))
        {
            var mark = tokens[at++];
            if (source[sign.Place] == @"\int" && Next is { Kind: TokenKind.Number, Text: [>= '0' and <= '9', >= '0' and <= '9', ..] })
            {
                throw source.Error(Next.Place, $"LaTeX takes only the first digit of {source.Quote(Next.Place)} as the limit; put the limit in braces");
            }

            (mark.Kind == TokenKind.Caret ? ref upper : ref lower) = Argument(mark);
        }

        return lower is null || upper is null
            ? throw source.Error(sign.Place, @"each integral sign needs both its limits, as in \int_0^1; for an integral over a region, give the region's inequalities alone")
            : Applied(Call.Integral, sign.Place, lower, upper);
    }

    private List<Token> Function(Token name)
    {
        var power = Next.Kind == TokenKind.Caret ? Argument(tokens[at++]) : null;
        if (power?.Exists(token => token.Kind == TokenKind.Minus) == true)
        {
            (name, power) = string.Concat(power.Where(token => token.Nesting == 0).Select(token => token.Text)) is "-1" or "−1"
                ? (name with { Text = "a" + name.Text }, (List<Token>?)null)
                : throw source.Error(name.Place, "a negative power of a function could be its inverse; write it as a quotient");
        }

        List<Token> call = Next.Kind == TokenKind.Open ? [name, .. Item()] : BareArgument(name) is [_, ..] bare ? Applied(name.Text, name.Place, bare) : [name];
        return power is null ? call : [.. call, .. Token.Spell("^", name.Place), .. power];
    }

    /// <summary>The argument in <c>cos θ</c>, <c>sin 2θ</c> or <c>cos 30°</c>.</summary>
    private List<Token> BareArgument(Token function)
    {
        var argument = Next.Kind is TokenKind.Number or TokenKind.Fraction or TokenKind.Root ? Item() : [];
        if (Next.Kind == TokenKind.Degrees || (Next.Kind == TokenKind.Name && (!Next.IsFunction || argument.Count == 0)))
        {
            argument.AddRange(Item());
        }

        var isOpenEnded = Next.Kind == TokenKind.Divide || Next is { Kind: TokenKind.Name, IsFunction: false };
        return isOpenEnded && argument is [.., { Text: "pi" }]
            ? throw source.Error(function.Place.Through(Next.Place), $"it is not clear where the argument of {function.Text} ends; put it in brackets")
            : argument;
    }
}
