using Steinmetz.Sweeping;

namespace Steinmetz.Derivation;

/// <summary>The flux through one face, as the integral of a form along the curves that bound its patches.</summary>
/// <param name="Face">The surface.</param>
/// <param name="Edges">Its edges and silhouettes. Horizontal ones are absent, since dz vanishes on them.</param>
internal sealed record FaceStep(Face Face, IReadOnlyList<EdgeStep> Edges);
