using Steinmetz.Algebra;
using Steinmetz.Flint;

namespace Steinmetz.Anatomy;

/// <summary>The group of isometries that map a solid onto itself, up to measure zero.</summary>
/// <param name="Name">Schoenflies: C1, Cs, Ci, C3, C2v, C2h, S4, D3, D2d, D4h, T, Td, Th, O, Oh, I, Ih, Cinfv, Dinfh, Kh and so on.</param>
/// <param name="Order">Null if infinite.</param>
/// <param name="Centre">A point that all elements fix. Where they fix a line or plane, its point nearest the origin.</param>
/// <param name="Axis">The direction of the principal axis, or of the mirror's normal for Cs. Null if no axis stands out.</param>
/// <param name="Elements">
/// All of a finite group, the identity first. For an infinite one, the identity and, if the group holds it, the inversion
/// in the centre; the rest follow by turning about the axis and reflecting in planes through it.
/// </param>
internal sealed partial record Symmetry(string Name, int? Order, Algebraic[] Centre, Algebraic[]? Axis, IReadOnlyList<Isometry> Elements);

/// <summary>The map p ↦ Matrix·p + Shift. The entries are constants, the matrix is orthogonal and is given by rows.</summary>
internal sealed record Isometry(Polynomial[][] Matrix, Polynomial[] Shift)
{
    /// <summary>The images of x, y and z, as <see cref="Polynomial.Compose"/> and <see cref="Geometry.Region.Preimage"/> take them.</summary>
    public Polynomial[] Images => [.. Matrix.Zip(Shift, (row, shift) => Linear.Dot(row, Linear.Position) + shift)];

    /// <summary>Whether it keeps handedness.</summary>
    public bool IsRotation => Linear.Determinant(Matrix).Sign > 0;

    /// <summary>For a reflection in a plane, the monic polynomial that vanishes on that plane; otherwise null.</summary>
    public Polynomial? Mirror => !IsRotation && Linear.Trace(Matrix).Equals(Polynomial.One)
        ? Images.Zip(Linear.Position, (image, variable) => image - variable).First(moved => !moved.IsZero).Monic()
        : null;
}
