using System.Collections.Immutable;
using Steinmetz.Flint;
using Steinmetz.Language;
using Steinmetz.Language.Syntax;
using Steinmetz.Symbolic;

namespace Steinmetz.Claims;

/// <summary>A parametrised curve lies on a surface if putting it into the equation gives the zero polynomial.</summary>
internal static class CurveClaims
{
    public static Func<Inquiry, Verdict> Read(Script script, Node subject, Node locus, ImmutableArray<Name> parameters)
    {
        var (curve, parts) = (new Parametrisation(script, subject, parameters), Locus.PartsOf(script, locus));
        return parts.All(part => part.IsEquation)
            ? inquiry => script.Source.At(subject.Place, () => Verdict.OfAll(parts.Select(part => Decide(curve, part, inquiry))))
            : throw script.Source.Error(locus.Place, "a curve can be claimed to lie only on equations, joined by 'and'");
    }

    private static Verdict Decide(Parametrisation curve, Locus surface, Inquiry inquiry)
    {
        var residue = Ratio.Numerator(surface.Polynomials[0], curve.Point);
        if (residue.IsZero)
        {
            return Verdict.Proved;
        }

        // Later parameters shrink ever faster than earlier ones, so that only the zero polynomial vanishes at every attempt.
        for (var attempt = 0; ; attempt++)
        {
            inquiry.Job.ThrowIfCancelled();
            Form[] values = [.. curve.Divisions.SelectMany((division, k) => Variables(1 / (2 + new Rational(attempt).Pow(1 + (k * attempt))), division))];
            if (curve.Poles.Append(residue).All(p => Form.From(p, values).Enclose(8).Sign != 0))
            {
                Value[] point = [.. curve.Point.Select(ratio => Value.Of(Form.From(ratio.Above, values) / Form.From(ratio.Below, values), inquiry.Digits))];
                var where = string.Join(", ", curve.Names.Select((name, k) => $"{name} = {values[2 * k]}"));
                return new Verdict(Status.False, $"{surface.Text} fails at {Value.Write(point)}, where {where}") { Witness = point };
            }
        }
    }

    /// <summary>The values of t and u. For a parameter in angles it is u that is rational, which makes their sines and cosines so.</summary>
    private static Form[] Variables(Rational value, Rational division) =>
        division.IsZero ? [value, Form.Zero] : [(Form)(2 * division) * Form.Apply(Function.Atan, value), value];
}
