using Steinmetz.Language;
using Steinmetz.Language.Syntax;

namespace Steinmetz.Problems;

/// <summary>How a text was read, for its author to check.</summary>
/// <param name="Inequalities">What it says, in the plain language.</param>
/// <param name="Reduced">The same with polynomials in x, y and z alone, if that differs and is short enough to read.</param>
/// <param name="Notes">The choices that were made.</param>
/// <param name="IsRounded">Whether a coefficient was rounded, so that no closed form is sought.</param>
internal sealed record Reading(string Inequalities, string? Reduced, IReadOnlyList<string> Notes, bool IsRounded)
{
    /// <summary>Of a text with several solids or with claims, one statement to a line; null if it is plain.</summary>
    public static Reading? Of(Script script) => script.Draft.IsRewritten
        ? new(string.Join('\n', script.Draft.Statements.Select(Printer.Write)), null, [.. script.Draft.Notes], IsRounded: false)
        : null;
}
