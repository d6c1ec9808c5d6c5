using Steinmetz.Algebra;
using Steinmetz.Flint;
using Steinmetz.Symbolic;
using Steinmetz.Working.Formulas;

namespace Steinmetz.Working.Integrals;

/// <summary>Turns the roots met at sample points into limits, and keeps each formula for the next cell in which it holds.</summary>
/// <param name="spelling">Names the variables.</param>
/// <param name="rewrite">Takes a polynomial to the coordinates of the integral.</param>
internal sealed class LimitBook(Spelling spelling, Func<Polynomial, Polynomial> rewrite)
{
    private readonly Dictionary<Polynomial, Entry> entries = [];

    /// <summary>The limit for a polynomial's real root of this index, which the ball holds at the point.</summary>
    public Limit Find(Polynomial polynomial, int variable, int index, Ball root, SamplePoint point)
    {
        if (!entries.TryGetValue(polynomial, out var entry))
        {
            var rewritten = rewrite(polynomial);
            entries[polynomial] = entry = new Entry(rewritten, RootFormulas.Exist(rewritten, variable), new(() => Equation(rewritten, variable)), []);
        }

        var formula = entry.IsSolvable ? Solve(entry, variable, root, point) : OddRoot(entry.Polynomial, variable, root, point);
        return formula ?? new Limit.Root(entry.Equation.Value, spelling.Variable(variable), index);
    }

    private Form Equation(Polynomial p, int variable) =>
        spelling.Descending(p / (p.Lifted.Content.Abs() * p.LeadingCoefficient(variable).LeadingConstant.Sign));

    private Limit? Solve(Entry entry, int variable, Ball root, SamplePoint point)
    {
        // Wherever a known formula is real it is a root, so it can only overlap the ball by being this one.
        if (entry.Known.Where(known => point.Value(known.Formula) is { AccurateBits: > 32 } value && value.Overlaps(root)).ToList() is [var (_, limit), ..])
        {
            return limit;
        }

        try
        {
            var formula = RootFormulas.For(entry.Polynomial, variable, root, point);
            entry.Known.Add((formula, spelling.Of(formula)));
            return entry.Known[^1].Limit;
        }
        catch (NoFormulaException)
        {
            return null;
        }
    }

    /// <summary>Solves an equation in a cube or another higher power.</summary>
    private Limit? OddRoot(Polynomial p, int variable, Ball root, SamplePoint point)
    {
        var (centred, centre) = RootFormulas.Centred(p, variable);
        var (power, offset) = (centred.Stride(variable), root - point.Value(centre));
        if (power < 3 || offset.Sign == 0)
        {
            return null;
        }

        try
        {
            var raised = RootFormulas.For(RootFormulas.InPower(centred, variable, power), variable, offset.Pow(power), point);
            return spelling.Of(centre) + (offset.Sign * spelling.Of(point.Abs(raised)).Pow(new Rational(1, power)));
        }
        catch (NoFormulaException)
        {
            return null;
        }
    }

    private sealed record Entry(Polynomial Polynomial, bool IsSolvable, Lazy<Form> Equation, List<(Surd Formula, Limit Limit)> Known);
}
