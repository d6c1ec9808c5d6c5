using Steinmetz.Geometry;
using Steinmetz.Transport.Shapes;

namespace Steinmetz.Transport.Reduction;

/// <summary>
/// Sees a region as a bounded core without some disjoint holes, like a matrix around particles. The holes are mostly equal to
/// each other or to other cells, so the difference of volumes costs far less than a sweep of the whole.
/// </summary>
internal static class Holes
{
    /// <summary>The core and the holes, which may reach outside it; no core if the region is not of this kind.</summary>
    public static (Formula? Core, List<Formula> Holes) Find(SurfaceTable table, Simplifier simplifier, Shape shape)
    {
        var parts = shape.Formula.Conjuncts().ToLookup(part => part is Formula.Compound || (part is Formula.Literal { Sign: > 0 } outside && IsClosed(table[outside.Surface])));
        var around = parts[true].Any() ? simplifier.Tighten(Logic.And(parts[false]), Bounds.All).Bounds : Bounds.All;
        if (!around.IsFinite)
        {
            return (null, []);
        }

        List<Shape> holes = [.. parts[true].Select(part => simplifier.Tighten(part.Not(), around)).Where(hole => !hole.IsEmpty)];

        // What a union leaves out may be most of the core, and is then no simpler than the region itself.
        bool[] crowded = [.. holes.Select(hole => hole.Formula is Formula.Compound && hole.Bounds.Contains(around))];
        foreach (var (first, second) in BoxPairs.Touching(holes.ConvertAll(hole => hole.Bounds)))
        {
            if (!(crowded[first] && crowded[second]) && !AreApart(table, holes[first].Formula, holes[second].Formula))
            {
                crowded[first] = crowded[second] = true;
            }
        }

        var sorted = holes.Index().ToLookup(hole => crowded[hole.Index], hole => hole.Item.Formula);
        return sorted[false].Any() ? (Logic.And(parts[false].Concat(sorted[true].Select(hole => hole.Not()))), [.. sorted[false]]) : (null, []);
    }

    /// <summary>Whether the regions lie inside two spheres, or two parallel cylinders, that are apart.</summary>
    public static bool AreApart(SurfaceTable table, Formula first, Formula second)
    {
        IEnumerable<QuadricRange> Rounds(Formula formula) =>
            formula.Conjuncts().OfType<Formula.Literal>().Where(side => side.Sign < 0 && table[side.Surface].IsRound).Select(side => table[side.Surface].Range);

        return Rounds(first).Any(one => Rounds(second).Any(one.IsApartFrom));
    }

    private static bool IsClosed(Surface surface) => surface.IsRound || surface.Subtracted is not null;
}
