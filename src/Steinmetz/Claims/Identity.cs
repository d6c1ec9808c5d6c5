using Steinmetz.Flint;
using Steinmetz.Symbolic;
using Steinmetz.Work;

namespace Steinmetz.Claims;

/// <summary>
/// Proves that a formula is zero. Cleared of denominators and multiplied out, it is a sum of products of algebraic numbers
/// and other factors. Terms that differ only in one logarithm or angle make an <see cref="ElementarySum"/>, and if each of
/// those is zero then so is the whole.
/// </summary>
internal static class Identity
{
    private const int MostTerms = 4096;

    /// <summary>True is a proof, if every part of the formula is defined. False proves nothing.</summary>
    public static bool ProvesZero(Form form, Job job) =>
        Fraction(form, job) is var (numerator, _) && numerator.Terms.Select(Split).GroupBy(term => term.Cofactor).All(like => Simplifier.ProvesEqual(
            new ElementarySum(
                [.. like.SelectMany(term => term.Sum.Constants)],
                [.. like.SelectMany(term => term.Sum.Logarithms)],
                [.. like.SelectMany(term => term.Sum.Angles)]),
            new ElementarySum([], [], []),
            job));

    /// <summary>A numerator and a denominator, both multiplied out; null if they grow too long.</summary>
    private static (Form Numerator, Form Denominator)? Fraction(Form form, Job job)
    {
        job.ThrowIfCancelled();
        return form switch
        {
            Form.Sum sum => Fold(sum.Parts.Select(part => Fraction(part, job)), (a, b) => a.Denominator.Equals(b.Denominator)
                ? (a.Numerator + b.Numerator, a.Denominator)
                : (Times(a.Numerator, b.Denominator) + Times(b.Numerator, a.Denominator), Times(a.Denominator, b.Denominator))),
            Form.Product product => Fold(product.Parts.Select(part => Fraction(part, job)).Prepend((product.Scale, Form.One)), Multiply),
            Form.Power { Exponent.IsInteger: true, IsAlgebraic: false } power => Fold(
                Enumerable.Repeat(power.Exponent.Sign < 0 ? Invert(Fraction(power.Base, job)) : Fraction(power.Base, job), (int)power.Exponent.Abs().Numerator),
                Multiply),
            _ => (form, Form.One),
        };
    }

    private static (Form, Form)? Invert((Form Numerator, Form Denominator)? fraction) => fraction is var (above, below) ? (below, above) : null;

    private static (Form, Form) Multiply((Form Numerator, Form Denominator) a, (Form Numerator, Form Denominator) b) =>
        (Times(a.Numerator, b.Numerator), Times(a.Denominator, b.Denominator));

    private static Form Times(Form a, Form b) => Form.Add(b.Terms.Select(a.Distribute));

    private static (Form, Form)? Fold(
        IEnumerable<(Form Numerator, Form Denominator)?> fractions,
        Func<(Form Numerator, Form Denominator), (Form Numerator, Form Denominator), (Form, Form)> combine)
    {
        static long Terms((Form Numerator, Form Denominator) fraction) => fraction.Numerator.Terms.Count + fraction.Denominator.Terms.Count;
        return fractions.Aggregate((a, b) => a is { } left && b is { } right && Terms(left) * Terms(right) <= MostTerms ? combine(left, right) : null);
    }

    /// <summary>A term as an elementary sum times whatever does not fit into one.</summary>
    private static (ElementarySum Sum, Form Cofactor) Split(Form term)
    {
        var coefficient = term.Factors.Where(factor => factor.IsAlgebraic).Aggregate((Algebraic)term.Coefficient, (product, factor) => product * ValueOf(factor));
        var others = term.Factors.Where(factor => !factor.IsAlgebraic).OrderBy(factor => factor is Form.Call).ThenBy(factor => factor.ToSymPy(), StringComparer.Ordinal).ToList();
        foreach (var factor in Enumerable.Reverse(others))
        {
            var once = factor is Form.Power { Exponent.IsInteger: true } power ? power.Base : factor;
            if (AsSum(coefficient, once) is { } sum)
            {
                return (sum, Form.Multiply([.. others, once.Pow(-1)]));
            }
        }

        return (new ElementarySum([coefficient], [], []), Form.Multiply(others));
    }

    private static ElementarySum? AsSum(Algebraic coefficient, Form factor)
    {
        if (factor is not Form.Call { Argument.IsAlgebraic: true } call)
        {
            return factor is Form.PiConstant ? new([], [], [(coefficient, -1)]) : null;
        }

        var (x, i) = (ValueOf(call.Argument), Algebraic.ImaginaryUnit());
        return call.Function switch
        {
            Function.Log => new([], [(coefficient, x)], []),
            Function.Atanh => new([], [(coefficient / 2, (2 / (1 - x)) - 1)], []),
            Function.Atan => new([], [], [(coefficient, 1 + (i * x))]),
            Function.Acos => new([], [], [(coefficient, x + (i * (1 - x.Pow(2)).Sqrt()))]),
            Function.Asin => new([], [], [(coefficient, (1 - x.Pow(2)).Sqrt() + (i * x))]),
            _ => null,
        };
    }

    private static Algebraic ValueOf(Form form) => form switch
    {
        Form.Number number => number.Value,
        Form.RootOf root => root.Value,
        Form.Sum sum => sum.Parts.Select(ValueOf).Aggregate((a, b) => a + b),
        Form.Product product => product.Parts.Select(ValueOf).Aggregate((Algebraic)product.Scale, (a, b) => a * b),
        Form.Power power when ValueOf(power.Base).Root((int)power.Exponent.Denominator).Pow((int)power.Exponent.Abs().Numerator) is var value =>
            power.Exponent.Sign < 0 ? 1 / value : value,
        _ => throw Invariant.Broken("an algebraic form is made of numbers, roots and arithmetic"),
    };
}
