using Steinmetz.Flint;

namespace Steinmetz.Language.Meaning;

/// <summary>
/// Follows the degree of the field that a text's square roots generate. Writing the roots in one field takes
/// seconds near the limit and minutes past it; finding only a generator of that field takes milliseconds.
/// </summary>
internal sealed class Radicals
{
    /// <summary>α + kβ generates the field of α and β for all but a few k, and those are unlikely to include a large prime.</summary>
    private const long Multiplier = 1009;

    private readonly HashSet<Algebraic> seen = [];
    private Algebraic generator = 0;

    public static void RequireDegree(int degree)
    {
        if (degree > Limits.FieldDegree)
        {
            throw InvalidSolidException.PastLimit("there are too many independent square roots", Limits.FieldDegree, "for the degree of their field");
        }
    }

    public void Include(Algebraic root)
    {
        if (root.Degree == 1 || !seen.Add(root))
        {
            return;
        }

        // A square root at most doubles the degree, so one that doubles it alone generates the whole field.
        var candidate = root.Degree >= 2 * generator.Degree && int.IsPow2(root.Degree) && int.IsPow2(generator.Degree) ? root : generator + Multiplier * root;
        RequireDegree(candidate.Degree);
        generator = candidate.Degree > generator.Degree ? candidate : generator;
    }
}
