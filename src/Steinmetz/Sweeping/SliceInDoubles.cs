using Steinmetz.Algebra;
using Steinmetz.Flint;

namespace Steinmetz.Sweeping;

/// <summary>One slice in intervals of doubles, which settle most slices at a small part of Arb's cost.</summary>
internal sealed class SliceInDoubles(Polynomial surface, Interval height) : ISliceArithmetic<Interval>
{
    private const int Bits = 128;

    private readonly int sheets = surface.Degree(Axis.Y);

    public IReadOnlyList<Interval>? Cuts(Polynomial curve)
    {
        var row = new Interval[curve.Degree(Axis.X) + 1];
        foreach (var term in curve.IntervalTerms)
        {
            row[term.X] += Times(term.Coefficient, height, term.Z);
        }

        return IntervalRoots.Find(row);
    }

    public (IReadOnlyList<Interval> Roots, int LeadingSign)? Sheets(Interval x)
    {
        var column = new Interval[sheets + 1];
        foreach (var term in surface.IntervalTerms)
        {
            column[term.Y] += Times(Times(term.Coefficient, x, term.X), height, term.Z);
        }

        return IntervalRoots.Find(column) is { } roots ? (roots, column[^1].Sign) : null;
    }

    public int Sign(Polynomial p, Interval x, Interval y)
    {
        Interval sum = 0;
        foreach (var term in p.IntervalTerms)
        {
            sum += Times(Times(Times(term.Coefficient, x, term.X), y, term.Y), height, term.Z);
        }

        return sum.Sign;
    }

    public int CompareMidpoints(Interval first, Interval second) => first.Middle.CompareTo(second.Middle);

    public (Interval Point, double Log2Width)? Between(Interval low, Interval high, int attempt) =>
        Samples.TryBetween(low, high, Samples.FineGrid, attempt) is { } point ? (point, Math.Log2(high.Middle - low.Middle)) : null;

    public Ball ToBall(Interval number) => number.ToBall(Bits);

    public (double Low, double High) Locate(Neighbourhood neighbourhood, int axis, Interval number) => neighbourhood.Locate(axis, number);

    private static Interval Times(Interval factor, Interval x, int exponent)
    {
        for (var done = 0; done < exponent; done++)
        {
            factor *= x;
        }

        return factor;
    }
}
