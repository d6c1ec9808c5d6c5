using Steinmetz.Algebra;
using Steinmetz.Flint;
using Steinmetz.Symbolic;

namespace Steinmetz.Derivation;

/// <summary>A running sum of constants, logarithms and angles, in which equal terms of opposite sign cancel as they arrive.</summary>
internal sealed class Tally(Numbers numbers)
{
    private static readonly Algebraic One = 1;

    private readonly Dictionary<NumberField, Polynomial> constants = [];
    private readonly Dictionary<Term, int> counts = [];

    private enum Function
    {
        Logarithm,
        Arctangent,
        RightAngle,
    }

    public static Tally Sum(IEnumerable<Tally> parts, Numbers numbers)
    {
        var sum = new Tally(numbers);
        foreach (var part in parts)
        {
            foreach (var constant in part.constants.Values)
            {
                sum.AddConstant(constant);
            }

            foreach (var (term, count) in part.counts)
            {
                sum.Count(term, count);
            }
        }

        return sum;
    }

    public void AddConstant(Polynomial constant) =>
        constants[constant.Field] = constants.TryGetValue(constant.Field, out var sum) ? sum + constant : constant;

    /// <summary>Adds c / √radicand · log |argument|.</summary>
    public void AddLogarithm(Polynomial c, Polynomial radicand, Polynomial argument) => AddLogarithm(c, radicand, numbers.Value(argument));

    /// <summary>Adds c / √radicand · ½ log |(1 + t) / (1 − t)|, where t ≠ 1 is the positive root of the square.</summary>
    public void AddAreaTangent(Polynomial c, Polynomial radicand, Polynomial square) =>
        AddLogarithm(c / 2, radicand, (2 / (1 - numbers.Root(square))) - 1);

    /// <summary>Adds c / √radicand · atan t, where t is the positive root of the square.</summary>
    public void AddArctangent(Polynomial c, Polynomial radicand, Polynomial square) => Add(Function.Arctangent, c, radicand, numbers.Root(square));

    /// <summary>Adds c / √radicand · π/2.</summary>
    public void AddRightAngle(Polynomial c, Polynomial radicand) => Add(Function.RightAngle, c, radicand, One);

    public ElementarySum ToSum()
    {
        var i = Algebraic.ImaginaryUnit();
        var terms = counts.Where(found => found.Value != 0)
            .Select(found => (found.Key.Function, Coefficient: found.Key.Coefficient * found.Value, found.Key.Argument)).ToList();
        return new ElementarySum(
            [.. constants.Values.Where(constant => !constant.IsZero).Select(numbers.Value)],
            [.. terms.Where(term => term.Function == Function.Logarithm).Select(term => (term.Coefficient, term.Argument))],
            [.. terms.Where(term => term.Function != Function.Logarithm).Select(term =>
                term.Function == Function.RightAngle ? (term.Coefficient / 2, (Algebraic)(-1)) : (term.Coefficient, 1 + (i * term.Argument)))]);
    }

    private void AddLogarithm(Polynomial c, Polynomial radicand, Algebraic argument)
    {
        var size = argument.Sign < 0 ? -argument : argument;
        var order = size.CompareRealPart(One);
        if (order != 0)
        {
            Add(Function.Logarithm, order > 0 ? c : -c, radicand, order > 0 ? size : 1 / size);
        }
    }

    private void Add(Function function, Polynomial c, Polynomial radicand, Algebraic argument)
    {
        if (!c.IsZero)
        {
            Count(new Term(function, numbers.Root((c * c).Over(radicand)), argument), c.Sign);
        }
    }

    private void Count(Term term, int count) => counts[term] = counts.GetValueOrDefault(term) + count;

    /// <summary>The coefficient and the argument are positive, and a logarithm's argument is above 1.</summary>
    private sealed record Term(Function Function, Algebraic Coefficient, Algebraic Argument);
}
