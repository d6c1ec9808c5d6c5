using Steinmetz.Anatomy;
using Steinmetz.Geometry;
using Steinmetz.Working.Integrals;
using Steinmetz.Working.Slices;

namespace Steinmetz.Working;

/// <summary>The parts of a worked solution, each of which has its own share of the time.</summary>
internal enum Part
{
    Volume,
    Boundary,
    Symmetry,
    Integrals,
    RoundIntegrals,
    Slices,
    Fluxes,
}

/// <summary>The mathematics of a hand-out. A part is missing if it has no formula, if the volume is zero, or if it is <see cref="OutOfTime"/>.</summary>
/// <param name="Solid">As the user gave it.</param>
/// <param name="Volume">Null if time ran out before any estimate.</param>
internal sealed partial record WorkedSolution(Region Solid, Measurement? Volume)
{
    public Boundary? Boundary { get; init; }

    /// <summary>One for each of the boundary's surfaces.</summary>
    public IReadOnlyList<SurfaceShape> Shapes { get; init; } = [];

    public Symmetry? Symmetry { get; init; }

    /// <summary>The Cartesian one first, then the cylindrical and the spherical one where they fit.</summary>
    public IReadOnlyList<Setup> Setups { get; init; } = [];

    /// <summary>Whether the order of the Cartesian integrals was the user's choice.</summary>
    public bool HasGivenOrder { get; init; }

    public SliceWorking? Slices { get; init; }

    /// <summary>The derivation face by face. It stands in where the slices' areas are not integrated.</summary>
    public IReadOnlyList<FaceFlux> Fluxes { get; init; } = [];

    /// <summary>The parts that were cut short. What they reached is still there.</summary>
    public IReadOnlyList<Part> OutOfTime { get; init; } = [];

    public bool IsEmpty => Volume is { Value: "0", Radius: "0" };
}
