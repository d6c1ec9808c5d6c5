using Steinmetz.Algebra;
using Steinmetz.Derivation;
using Steinmetz.Sweeping;
using Steinmetz.Symbolic;
using Steinmetz.Work;

namespace Steinmetz.Working.Slices;

/// <summary>The derivation's share of the volume from one surface: its outward flux of the field whose only component is one coordinate.</summary>
/// <param name="Surface">In the user's coordinates.</param>
/// <param name="Direction">The user's axis of that coordinate.</param>
/// <param name="Curves">Those along which the flux was integrated.</param>
/// <param name="Value">The flux.</param>
internal sealed record FaceFlux(Polynomial Surface, int Direction, IReadOnlyList<EdgeKind> Curves, Form Value)
{
    /// <summary>Empty if the volume has no derivation.</summary>
    public static List<FaceFlux> Of(Sweep sweep, Job job) =>
    [
        .. from face in VolumeDerivation.TryDerive(sweep, job)?.Faces ?? []
           let sum = Tally.Sum(face.Edges.Select(edge => edge.Total), new Numbers()).ToSum()
           select new FaceFlux(face.Face.Surface.Rename(sweep.Axes).Monic(), sweep.Axes[Axis.Y], [.. face.Edges.Select(edge => edge.Kind)], Simplifier.Simplify(sum, job)),
    ];
}
