using Steinmetz.Algebra;
using Steinmetz.Symbolic;

namespace Steinmetz.Working.Formulas;

/// <summary>A polynomial in x, y and z spread over the two sides of an equation: Left − Right is Sign times the polynomial.</summary>
internal sealed record Relation(Form Left, Form Right, int Sign)
{
    /// <summary>With squares completed, the constant on the right, and few minus signs.</summary>
    public static Relation Of(Polynomial p)
    {
        var spelling = Spelling.Along(0, 1, 2);
        var top = p.Terms.Where(term => term.Exponents.Sum() == p.TotalDegree).ToList();
        var sign = top.Sum(term => term.Coefficient.Sign) < 0 ? -1 : 1;
        var isDiagonal = p.TotalDegree == 2 && top.All(term => term.Exponents.Max() == 2);
        var (rest, squares) = isDiagonal ? spelling.CompleteSquares(sign * p) : (sign * p, []);
        var constant = rest.Compose(0, 0, 0);
        var varying = Form.Add([.. squares.Concat(spelling.Descending(rest - constant).Terms).OrderBy(term => isDiagonal ? Place(term) : 0)]);
        var negative = Form.Add(varying.Terms.Where(term => term.Coefficient.Sign < 0));
        return constant.IsZero && !negative.Equals(varying)
            ? new Relation(varying - negative, -negative, sign)
            : new Relation(Spelling.PositiveFirst([varying]), spelling.Of(-constant), sign);
    }

    /// <summary>For a surface, whose polynomial may be scaled: without fractions, unless its squares already have none.</summary>
    public static Relation OfSurface(Polynomial p) =>
        new[] { Of(p), Of(p / p.Lifted.Content.Abs()) }.MinBy(relation => Spelling.Size(relation.Left) + Spelling.Size(relation.Right))!;

    /// <summary>Squares before the rest, each in the order x, y, z.</summary>
    private static int Place(Form term) =>
        (term.Factors.Any(factor => factor is Form.Power { Exponent.IsInteger: true }) ? 0 : 'z') + term.ToString().FirstOrDefault(letter => letter is 'x' or 'y' or 'z');
}
