namespace Steinmetz.Measures;

/// <summary>What there is to measure of a solid of unit density. A part is null if time ran out before it, or if the solid has no volume.</summary>
/// <param name="Volume">The volume.</param>
/// <param name="SurfaceArea">The area of the boundary, cavities included. Sheets without thickness have none.</param>
/// <param name="Centroid">By axis.</param>
/// <param name="Inertia">The tensor ∫ (|r|² δᵢⱼ − rᵢ rⱼ) dV, with r taken from the centroid.</param>
/// <param name="Box">The lowest and the highest corner of the tight bounding box.</param>
internal sealed record SolidProperties(
    Measurement Volume,
    Measurement? SurfaceArea = null,
    Measurement[]? Centroid = null,
    Measurement[][]? Inertia = null,
    Measurement[][]? Box = null)
{
    public bool IsEmpty => Volume is { Value: "0", Radius: "0" };

    public bool IsComplete => IsEmpty
        || (SurfaceArea is not null && Centroid is not null && Inertia is not null && Box is not null
            && Inertia.Concat(Box).SelectMany(row => row).Concat([Volume, SurfaceArea, .. Centroid]).All(entry => entry.IsComplete));

    /// <summary>All its numbers in one list, in a fixed order.</summary>
    public Measurement?[] Entries =>
    [
        Volume, SurfaceArea, .. Centroid ?? new Measurement[3],
        .. Inertia?.SelectMany(row => row) ?? new Measurement[9], .. Box?.SelectMany(row => row) ?? new Measurement[6],
    ];

    /// <summary>The same shapes with other numbers, in the order of <see cref="Entries"/>.</summary>
    public SolidProperties WithEntries(Measurement?[] entries)
    {
        Measurement[][]? Rows(Range range) => entries[range].Contains(null) ? null : [.. entries[range].OfType<Measurement>().Chunk(3)];
        return new(entries[0] ?? Volume, entries[1], Rows(2..5)?[0], Rows(5..14), Rows(14..20));
    }
}
