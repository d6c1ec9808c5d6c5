namespace Steinmetz.Problems;

/// <summary>How a text was read, for its author to check.</summary>
/// <param name="Inequalities">What it says, in the plain language.</param>
/// <param name="Reduced">The same with polynomials in x, y and z alone, if that differs and is short enough to read.</param>
/// <param name="Notes">The choices that were made.</param>
/// <param name="IsRounded">Whether a coefficient was rounded, so that no closed form is sought.</param>
internal sealed record Reading(string Inequalities, string? Reduced, IReadOnlyList<string> Notes, bool IsRounded);
