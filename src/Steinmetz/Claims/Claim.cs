using System.Text.RegularExpressions;
using Steinmetz.Language;
using Steinmetz.Language.Syntax;

namespace Steinmetz.Claims;

/// <summary>A claim that has been read and found well formed.</summary>
/// <param name="Line">Where it begins, counted from 1.</param>
/// <param name="Text">As it was written, on one line and without comments.</param>
/// <param name="Decide">Does the work.</param>
internal sealed partial record Claim(int Line, string Text, Func<Inquiry, Verdict> Decide)
{
    /// <summary>Reads every claim before any is decided, so that a mistake in the last is reported at once.</summary>
    /// <exception cref="InvalidSolidException">A claim is malformed, or there is none.</exception>
    public static IReadOnlyList<Claim> AllOf(Script script)
    {
        var quantities = new Quantities(script);
        return script.Claims.IsEmpty
            ? throw new InvalidSolidException("there is no claim in the input; write one as in 'claim volume(x^2 + y^2 + z^2 <= 1) = 4*pi/3'")
            : [.. script.Claims.Select(claim => new Claim(
                script.Source.Locate(claim.Place).Line,
                Quote(script, claim),
                script.Source.At(claim.Place, () => Read(script, quantities, claim))))];
    }

    /// <summary>A part of the text on one line, fit to print.</summary>
    public static string Quote(Script script, Node node) =>
        string.Concat(Gaps().Replace(script.Source[node.Place], " ").Where(c => !SourceText.IsUnprintable(c)));

    private static Func<Inquiry, Verdict> Read(Script script, Quantities quantities, ClaimStatement claim) => claim switch
    {
        { Locus: { } locus, Parameters.IsEmpty: true } => SegmentClaims.Read(script, claim.Subject, locus),
        { Locus: { } locus } => CurveClaims.Read(script, claim.Subject, locus, claim.Parameters),
        { Parameters: [var first, ..] } => throw script.Source.Error(first.Place, "only a curve has parameters, as in 'claim (t, t, 0) on x = y for t'"),
        _ => Read(script, quantities, claim.Subject),
    };

    private static Func<Inquiry, Verdict> Read(Script script, Quantities quantities, Node statement) => statement switch
    {
        _ when SolidEquation.Split(script, statement) is var (left, right) => SolidClaims.Equal(script, left, right),
        Conjunction all => Together([.. all.Parts.Select(part => Read(script, quantities, part))]),
        Call { Function.Text: "disjoint", Arguments: [_, _, ..] solids } => SolidClaims.Disjoint(script, solids),
        Call { Function.Text: "inside", Arguments: [var part, var whole] } => SolidClaims.Inside(script, part, whole),
        Comparison comparison => Together([.. comparison.Children.Zip(comparison.Links, (left, link) => Compare(script, quantities, left, link))]),
        _ => throw script.Source.Error(
            statement.Place,
            "expected a claim: a comparison of numbers, (A) = (B) for solids, disjoint(A, B, ...), inside(A, B), or a point, segment or curve 'on' a surface"),
    };

    private static Func<Inquiry, Verdict> Compare(Script script, Quantities quantities, Node left, Link link)
    {
        if (script.Scope.IsSolid(left) || script.Scope.IsSolid(link.Operand))
        {
            return link.Relation == Relation.Equal && script.Scope.IsSolid(left) == script.Scope.IsSolid(link.Operand)
                ? SolidClaims.Equal(script, left, link.Operand)
                : throw script.Source.Error(link.Place, "a solid can only be equal to another solid, with any inequalities in brackets; see also volume(A) and inside(A, B)");
        }

        var (first, second) = (quantities.Read(left), quantities.Read(link.Operand));
        var names = (Quote(script, left), Quote(script, link.Operand));
        return inquiry => new NumberClaim(first(inquiry), link.Relation, second(inquiry), names, inquiry).Decide();
    }

    private static Func<Inquiry, Verdict> Together(Func<Inquiry, Verdict>[] parts) =>
        parts is [var only] ? only : inquiry => Verdict.OfAll(parts.Select(part => part(inquiry with { Interim = _ => { } })));

    [GeneratedRegex(@"(?:\s|#[^\n\r\u0085\u2028\u2029]*)+")]
    private static partial Regex Gaps();
}
