using System.Collections.Concurrent;
using Steinmetz.Algebra;
using Steinmetz.Anatomy;
using Steinmetz.Geometry;

namespace Steinmetz.Working.Integrals;

/// <summary>The portions that a solid's mirrors offer. Each is made once, so that its sweeps are shared.</summary>
internal sealed class Portions(Region solid, Symmetry? symmetry)
{
    private readonly Polynomial[] mirrors = MirrorsOf(symmetry);
    private readonly ConcurrentDictionary<string, Portion> known = new();

    public Portion Whole => Between(_ => false);

    /// <summary>Between the mirrors that are perpendicular to coordinate axes.</summary>
    public Portion Orthant => Between(mirror => Enumerable.Range(0, 3).Any(axis => IsAcross(mirror, axis)));

    public Portion Smallest => Between(_ => true);

    private static bool IsAcross(Polynomial plane, int axis) => Enumerable.Range(0, 3).All(other => other == axis || plane.Degree(other) == 0);

    /// <summary>On one side of the mirror that is perpendicular to the axis.</summary>
    public Portion Half(int axis) => Between(mirror => IsAcross(mirror, axis));

    /// <summary>Between the mirrors that are parallel or perpendicular to the axis.</summary>
    public Portion Wedge(int axis) => Between(mirror => IsAcross(mirror, axis) || mirror.Degree(axis) == 0);

    // Of the infinitely many planes through an axis of revolution, those perpendicular to coordinate axes are the useful ones.
    private static Polynomial[] MirrorsOf(Symmetry? symmetry)
    {
        if (symmetry is not { Order: null })
        {
            return [.. symmetry?.Elements.Select(element => element.Mirror).OfType<Polynomial>() ?? []];
        }

        Polynomial[] planes = [.. symmetry.Centre.Select((coordinate, axis) => Polynomial.Variable(axis) - Polynomial.Constant(coordinate))];
        if (symmetry.Axis is not { } direction)
        {
            return planes;
        }

        var across = planes.Zip(direction, (plane, component) => plane * Polynomial.Constant(component)).Aggregate((sum, term) => sum + term);
        return [.. planes.Where((_, axis) => direction[axis].IsZero), .. symmetry.Elements.Skip(1).Take(1).Select(_ => across.Monic())];
    }

    private Portion Between(Func<Polynomial, bool> isUsed) => known.GetOrAdd(
        string.Concat(mirrors.Select(mirror => isUsed(mirror) ? '1' : '0')), _ => Portion.Between(solid, [.. mirrors.Where(isUsed)]));
}
