using Steinmetz.Algebra;
using Steinmetz.Geometry;
using Steinmetz.Language;
using Steinmetz.Language.Syntax;
using Steinmetz.RootFinding;
using Steinmetz.Symbolic;

namespace Steinmetz.Claims;

/// <summary>A point or a segment lies on a locus. Along a segment signs change only at roots, so finitely many points decide.</summary>
internal static class SegmentClaims
{
    public static Func<Inquiry, Verdict> Read(Script script, Node subject, Node locus)
    {
        Triple[] ends = subject switch
        {
            Call { Function.Text: "segment", Arguments: [var a, var b] } => [script.Scope.PointOf(a), script.Scope.PointOf(b)],
            Call { Function.Text: "segment" } => throw script.Source.Error(subject.Place, "a segment has two ends, as in segment((0, 0, 0), (1, 1, 1))"),
            _ => [PointOf(script, subject)],
        };
        var (path, parts) = (ends[0] + ((ends[^1] - ends[0]) * Polynomial.Z), Locus.PartsOf(script, locus));
        return inquiry => Verdict.OfAll(parts.Select(part => Decide(path, part, inquiry)));
    }

    private static Triple PointOf(Script script, Node subject)
    {
        Name? Unknown(Node node) => node is Name name && !script.Scope.IsDefined(name.Text) && !script.Scope.IsPi(name)
            ? name
            : node.Children.Select(Unknown).FirstOrDefault(found => found is not null);

        return subject is Conjunction && Unknown(subject) is { } unknown
            ? throw script.Source.Error(unknown.Place, $"unknown name '{unknown.Text}'; if it is a parameter, end the claim with 'for {unknown.Text}'")
            : script.Scope.PointOf(subject);
    }

    /// <summary>The path runs from z = 0 to z = 1.</summary>
    private static Verdict Decide(Triple path, Locus locus, Inquiry inquiry)
    {
        var along = locus.Polynomials.Distinct().ToDictionary(p => p, p => p.Compose(path.Coordinates));
        foreach (var place in Places(along.Values))
        {
            inquiry.Job.ThrowIfCancelled();
            if (!locus.Holds(p => along[p].Substitute(Axis.Z, place).Sign))
            {
                Value[] point = [.. path.Coordinates.Select(coordinate => Value.Of(Form.From(coordinate.Substitute(Axis.Z, place)), inquiry.Digits))];
                return new Verdict(Status.False, $"{locus.Text} fails at {Value.Write(point)}") { Witness = point };
            }
        }

        return Verdict.Proved;
    }

    /// <summary>The ends, a point between each two roots, and the roots: the simplest witnesses first.</summary>
    private static IEnumerable<Polynomial> Places(IEnumerable<Polynomial> polynomials)
    {
        var (start, end) = (RealAlgebraic.From(0), RealAlgebraic.From(1));
        RealAlgebraic[] roots = [.. RealLine.Roots(polynomials).Where(root => root.CompareTo(start) > 0 && root.CompareTo(end) < 0)];
        return new[] { Polynomial.Zero, Polynomial.One }
            .Concat(roots.Prepend(start).Zip(roots.Append(end), (low, high) => Polynomial.Constant(RealLine.Between(low, high))))
            .Concat(roots.Select(root => Polynomial.Constant(root.ToAlgebraic())));
    }
}
