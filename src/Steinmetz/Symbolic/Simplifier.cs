using Steinmetz.Flint;
using Steinmetz.Work;

namespace Steinmetz.Symbolic;

/// <summary>Turns an <see cref="ElementarySum"/> into a short form of exactly the same value.</summary>
internal sealed class Simplifier
{
    private readonly Radicals radicals;
    private readonly Job job;
    private readonly Surds constant;
    private readonly LogarithmSum logarithms;
    private readonly LogarithmSum angles;

    private Simplifier(ElementarySum sum, Job job)
    {
        var basis = new SurdBasis(job);
        IEnumerable<(Surds Coefficient, Algebraic Argument)> Collect(IEnumerable<(Algebraic Coefficient, Algebraic Argument)> terms) => terms
            .GroupBy(term => term.Argument, term => basis.Resolve(term.Coefficient))
            .Select(like => (Coefficient: like.Aggregate((total, next) => total + next), like.Key)).Where(term => !term.Coefficient.IsZero);

        (radicals, this.job) = (new Radicals(basis), job);
        (logarithms, angles) = (new LogarithmSum(ofAngles: false, job), new LogarithmSum(ofAngles: true, job));
        constant = sum.Constants.Aggregate(Surds.Zero, (total, next) => total + basis.Resolve(next));
        foreach (var (coefficient, argument) in Collect(sum.Logarithms))
        {
            logarithms.Add(coefficient, argument);
        }

        foreach (var (coefficient, direction) in Collect(sum.Angles))
        {
            angles.AddAngle(coefficient, direction);
        }

        logarithms.Reduce();
        angles.Reduce();
    }

    public static Form Simplify(ElementarySum sum, Job job) => new Simplifier(sum, job).Write();

    /// <summary>True is a proof of equality. False proves nothing: balls that do not overlap prove a difference.</summary>
    public static bool ProvesEqual(ElementarySum left, ElementarySum right, Job job)
    {
        var difference = new Simplifier(
            new ElementarySum(
                [.. left.Constants, .. right.Constants.Select(constant => -constant)],
                [.. left.Logarithms, .. right.Logarithms.Select(term => (-term.Coefficient, term.Argument))],
                [.. left.Angles, .. right.Angles.Select(term => (-term.Coefficient, term.Direction))]),
            job);
        return difference.constant.IsZero && difference.angles.PiCoefficient.IsZero && !difference.logarithms.Terms.Concat(difference.angles.Terms).Any();
    }

    private Form Write()
    {
        var pi = angles.PiCoefficient;
        var calls = new List<(Surds Coefficient, Form Call)>();
        foreach (var (argument, coefficient) in logarithms.Terms)
        {
            job.ThrowIfCancelled();
            var (multiple, call) = LogarithmSpellings(argument)
                .MinBy(spelling => spelling.Call.Length + (spelling.Call is Form.Call { Function: Function.Log } ? 0 : 7));
            calls.Add((coefficient * multiple, call));
        }

        foreach (var (direction, coefficient) in angles.Terms)
        {
            job.ThrowIfCancelled();

            // A slightly longer angle is worth having if it swallows a term in π.
            var best = AngleSpelling.Of(direction, radicals)
                .MinBy(spelling => spelling.Call.Length + (5 * (pi + (coefficient * spelling.HalfTurns)).Coordinates.Count))!;
            pi += coefficient * best.HalfTurns;
            calls.Add((coefficient * best.Multiple, best.Call));
        }

        var ordered = calls.OrderBy(term => term.Call.Length).ThenBy(term => term.Call.ToSymPy(), StringComparer.Ordinal).Prepend((Coefficient: pi, Call: Form.Pi));
        return Form.Add(ordered.Select(term => Times(term.Coefficient, term.Call)).Prepend(radicals.Expand(constant))).Tidy();
    }

    private Form Times(Surds coefficient, Form factor) => radicals.Expand(coefficient).Distribute(factor).Tidy();

    /// <summary>Ways to write log a, for a above 1, as a multiple of one call.</summary>
    private IEnumerable<(Rational Multiple, Form Call)> LogarithmSpellings(Algebraic argument)
    {
        yield return (1, Form.Apply(Function.Log, radicals.Write(argument)));
        if (argument.Degree is 2 or 4)
        {
            yield return (2, Form.Apply(Function.Log, radicals.Write(argument.Sqrt())));
            yield return (2, Form.Apply(Function.Atanh, radicals.Write(1 - (2 / (argument + 1)))));
        }
    }
}
