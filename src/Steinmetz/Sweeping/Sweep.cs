using Steinmetz.Algebra;
using Steinmetz.Geometry;

namespace Steinmetz.Sweeping;

/// <summary>
/// The exact decomposition of a bounded solid's boundary into patches. Faces parallel to y have none: the field (0, y, 0),
/// whose divergence is 1, has no flux through them, so the volume is the sum over patches of Outward · ∫∫ y dx dz.
/// </summary>
/// <param name="Axes">The user's axis that each of the sweep's x, y and z stands for.</param>
/// <param name="Region">The normalised solid in the sweep's coordinates.</param>
/// <param name="Field">The field that holds all coefficients.</param>
/// <param name="Box">A box that holds the solid, in the sweep's coordinates.</param>
/// <param name="Patches">None exactly if the volume is zero.</param>
internal sealed partial record Sweep(int[] Axes, Region Region, NumberField Field, Box Box, IReadOnlyList<Patch> Patches);
