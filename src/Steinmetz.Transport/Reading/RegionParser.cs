using Steinmetz.Geometry;
using Steinmetz.Transport.Models;
using Steinmetz.Transport.Shapes;

namespace Steinmetz.Transport.Reading;

/// <summary>
/// Reads the regions of both codes, which differ only in their symbols. Complement binds tightest, then intersection
/// (juxtaposition), then union.
/// </summary>
/// <param name="text">The region as it is written.</param>
/// <param name="union">The symbol for a union.</param>
/// <param name="complement">The symbol for a complement.</param>
/// <param name="negativeSide">The negative side of the surface with a name.</param>
/// <param name="error">Gives a problem its place.</param>
internal sealed class RegionParser(string text, char union, char complement, Func<string, Formula> negativeSide, Func<FormattableString, ModelException> error)
{
    private int position;

    /// <summary>If set, a number right after the complement's symbol names a cell, and this gives that cell's region.</summary>
    public Func<string, Formula>? CellRegion { get; init; }

    /// <summary>Whether a complemented group mixes intersection and union with no brackets of their own.</summary>
    public bool ComplementsMixedGroup { get; private set; }

    public Formula Parse()
    {
        var region = Peek() is null ? Formula.True : Union(0, false);
        return Peek() is null ? region : throw Unexpected("a surface");
    }

    private Formula Union(int depth, bool isComplemented)
    {
        var terms = new List<List<Formula>>();
        do
        {
            terms.Add([Factor(depth, isComplemented)]);
            while (Peek() is { } next && next != union && next != ')')
            {
                terms[^1].Add(Factor(depth, isComplemented));
            }
        }
        while (Take(union));
        ComplementsMixedGroup |= isComplemented && terms.Count > 1 && terms.Exists(factors => factors.Count > 1);
        return Logic.Or(terms.Select(Logic.And));
    }

    private Formula Factor(int depth, bool isComplemented)
    {
        if (depth > ModelLimits.Nesting)
        {
            throw error($"the region is nested too deeply: the limit is {ModelLimits.Nesting}");
        }

        if (Take(complement))
        {
            return (CellRegion is not null && Peek() != '(' ? CellRegion(Name("a cell's number")) : Factor(depth + 1, true)).Not();
        }

        if (Take('('))
        {
            var inner = Union(depth + 1, isComplemented);
            return Take(')') ? inner : throw Unexpected("')'");
        }

        var isNegative = !Take('+') && Take('-');
        var side = negativeSide(Name("a surface's number"));
        return isNegative ? side : side.Not();
    }

    private string Name(string expected)
    {
        var start = position;
        while (position < text.Length && (char.IsAsciiDigit(text[position]) || (text[position] == '.' && position > start)))
        {
            position++;
        }

        return position > start ? text[start..position] : throw Unexpected(expected);
    }

    private char? Peek()
    {
        while (position < text.Length && char.IsWhiteSpace(text[position]))
        {
            position++;
        }

        return position < text.Length ? text[position] : null;
    }

    private bool Take(char symbol)
    {
        var found = Peek() == symbol;
        position += found ? 1 : 0;
        return found;
    }

    private ModelException Unexpected(string expected) =>
        error($"expected {expected} in the region, but found {(position < text.Length ? Numbers.Quote(text[position..].TrimEnd()) : "its end")}");
}
