using Steinmetz.Algebra;
using Steinmetz.Sweeping;
using Steinmetz.Symbolic;
using Steinmetz.Work;

namespace Steinmetz.Derivation;

/// <summary>
/// The exact integral of a polynomial over a solid whose faces have degree 2 or less and whose edges are rational curves.
/// docs/derivation.md gives the argument. All steps are in the sweep's coordinates.
/// </summary>
/// <param name="Value">The sum of all the edges' contributions.</param>
/// <param name="Faces">One for each surface that has patches.</param>
internal sealed record VolumeDerivation(ElementarySum Value, IReadOnlyList<FaceStep> Faces)
{
    /// <summary>The volume, or null if a face has a higher degree or an edge is not rational.</summary>
    public static VolumeDerivation? TryDerive(Sweep sweep, Job job) => TryDerive(sweep, Polynomial.One, job);

    /// <summary>The integral of a density in the user's x, y and z, or null if a face has a higher degree or an edge is not rational.</summary>
    public static VolumeDerivation? TryDerive(Sweep sweep, Polynomial density, Job job)
    {
        if (sweep.Patches.Any(patch => patch.Face.Surface.TotalDegree > 2))
        {
            return null;
        }

        var numbers = new Numbers();
        if (new EdgeTracer(sweep.Region.Surfaces, numbers, job).TryTrace(sweep.Patches) is not { } faces)
        {
            return null;
        }

        var flux = density.Rename([.. Enumerable.Range(0, 3).Select(axis => Array.IndexOf(sweep.Axes, axis))]).Antiderivative(Axis.Y);
        var steps = job.Map("Deriving", faces, face =>
        {
            var form = FaceForm.Of(face.Face.Surface, flux);
            return new FaceStep(face.Face, [.. face.Edges.Select(edge => EdgeStep.Integrate(edge, form, numbers, job))]);
        });
        return new VolumeDerivation(Tally.Sum(steps.SelectMany(face => face.Edges).Select(edge => edge.Total), numbers).ToSum(), steps);
    }
}
