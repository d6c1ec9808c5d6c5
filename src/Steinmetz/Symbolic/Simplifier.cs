using Steinmetz.Flint;
using Steinmetz.Work;

namespace Steinmetz.Symbolic;

/// <summary>Turns an <see cref="ElementarySum"/> into a short form of exactly the same value.</summary>
internal sealed class Simplifier
{
    /// <summary>The characters that a pair of brackets has to save.</summary>
    private const int GroupingGain = 12;

    /// <summary>The characters by which a logarithm may be longer than an atanh and still be preferred.</summary>
    private const int LogarithmBonus = 7;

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

    /// <summary>A sum as a rational times a sum with coprime integer coefficients, the positive ones first.</summary>
    private static (Rational Scale, Form Sum) Primitive(Form sum, bool negate)
    {
        var scale = negate ? -sum.Content() : sum.Content();
        return (scale, Form.Add(sum.Distribute(1 / scale).Terms.OrderByDescending(term => term.Coefficient.Sign)));
    }

    private Form Write()
    {
        var pi = angles.PiCoefficient;
        var calls = new List<(Surds Coefficient, Form Call)>();
        foreach (var (argument, coefficient) in logarithms.Terms)
        {
            job.ThrowIfCancelled();
            var (multiple, call) = LogarithmSpellings(argument)
                .MinBy(spelling => spelling.Call.Length + (spelling.Call is Form.Call { Function: Function.Log } ? 0 : LogarithmBonus));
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

        var terms = calls.OrderBy(term => term.Call.Length).ThenBy(term => term.Call.ToSymPy(), StringComparer.Ordinal)
            .Prepend((Coefficient: pi, Call: Form.Pi)).Where(term => !term.Coefficient.IsZero).ToList();
        var groups = terms.GroupBy(term => terms.FindIndex(first => term.Coefficient.RatioTo(first.Coefficient) is not null));
        return Form.Add(groups.Select(group => WriteAlike([.. group])).Prepend(radicals.Expand(constant))).Tidy();
    }

    /// <summary>Terms whose coefficients are rational multiples of one another, with that factor taken out if it is long.</summary>
    private Form WriteAlike(List<(Surds Coefficient, Form Call)> terms)
    {
        var apart = Form.Add(terms.Select(term => radicals.Expand(term.Coefficient).Distribute(term.Call).Tidy()));
        var inner = Form.Add(terms.Select(term => term.Coefficient.RatioTo(terms[0].Coefficient)! * term.Call));
        var outer = radicals.Expand(terms[0].Coefficient);
        var (first, second) = (Primitive(outer, outer.Terms.All(term => term.Coefficient.Sign < 0)), Primitive(inner, negate: false));
        second = first.Scale.Sign < 0 && inner.Terms.Any(term => term.Coefficient.Sign < 0) ? Primitive(inner, negate: true) : second;
        var together = Form.Multiply(first.Scale * second.Scale, first.Sum, second.Sum);
        return together.Length + GroupingGain <= apart.Length ? together : apart;
    }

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
