using Steinmetz.Flint;
using Steinmetz.Geometry;
using Steinmetz.Transport.Shapes;

namespace Steinmetz.Transport.Models;

/// <summary>The geometry of a transport problem, whichever code it was written for.</summary>
/// <param name="Surfaces">What the cells' and tiles' formulas are over.</param>
/// <param name="Cells">In the order of the file.</param>
/// <param name="Root">The universe that nothing holds.</param>
/// <param name="Displacement">See <see cref="Irrationals.Displacement"/>.</param>
/// <param name="Notes">What the user should know about how the file was read.</param>
internal sealed record Model(SurfaceTable Surfaces, IReadOnlyList<Cell> Cells, Universe Root, Rational Displacement, IReadOnlyList<string> Notes)
{
    /// <summary>The negative sides of the surfaces at which particles leave or turn back. Beyond them, no cell is needed.</summary>
    public IReadOnlyList<Formula> Boundaries { get; init; } = [];

    /// <summary>Whether cells' instances have OpenMC's numbers.</summary>
    public bool NumbersInstances { get; init; }
}
