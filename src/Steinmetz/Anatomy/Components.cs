using Steinmetz.Algebra;
using Steinmetz.Flint;
using Steinmetz.Sweeping;

namespace Steinmetz.Anatomy;

/// <summary>
/// Splits surfaces over the reals: x² − 2 is irreducible over the rationals, but is two planes. The component through a
/// smooth point has its coefficients in the field of that point.
/// </summary>
internal sealed class Components(NumberField field)
{
    private readonly Dictionary<Polynomial, List<Polynomial>> found = [];

    /// <summary>The component that a patch lies on, given the point over its sample.</summary>
    public Polynomial Of(Patch patch, Ball[] point)
    {
        var surface = patch.Face.Surface;
        if (!found.TryGetValue(surface, out var known))
        {
            found[surface] = known = Irreducibility.IsCertain(surface, Axis.Y) ? [surface] : [];
        }

        bool Holds(Polynomial component) => component.TotalDegree == surface.TotalDegree || component.Evaluate(point).Sign == 0;
        if (!known.Exists(Holds))
        {
            var y = Exact.Root([surface.At(Axis.X, patch.SampleX).At(Axis.Z, patch.SampleZ)], Axis.Y, point[Axis.Y], field);
            known.Add(Exact.Only(Factoring.Factor(surface, Exact.Extend(field, y)).Select(factor => factor.Factor), Holds));
        }

        return known.First(Holds);
    }
}
