using Steinmetz.Algebra;
using Steinmetz.Symbolic;
using Steinmetz.Work;

namespace Steinmetz.Derivation;

/// <summary>The integral of one face's form along one curve: ∫ (H + K′θ) dz = [Kθ] + ∫ (H dz − K dθ).</summary>
/// <param name="Edge">The curve, and the arcs of it that bound the face.</param>
/// <param name="Differential">H dz − K dθ on the curve.</param>
/// <param name="Primitive">Its indefinite integral; null where the arcs cancel, as on a silhouette that the face crosses.</param>
/// <param name="Vertices">[Kθ] over the arcs.</param>
/// <param name="Total">That and the integral of the differential.</param>
internal sealed record EdgeStep(Edge Edge, Differential Differential, Primitive? Primitive, Tally Vertices, Tally Total)
{
    public EdgeKind Kind => Edge.Curve.Kind;

    public ElementarySum VertexTerms => Vertices.ToSum();

    public ElementarySum Contribution => Total.ToSum();

    public static EdgeStep Integrate(Edge edge, FaceForm form, Numbers numbers, Job job)
    {
        job.ThrowIfCancelled();
        var germs = new Dictionary<End, Germ>();
        Germ At(End end)
        {
            job.ThrowIfCancelled();
            return germs.TryGetValue(end, out var germ) ? germ : germs[end] = new Germ(edge.Curve, end, numbers);
        }

        var vertices = new Tally(numbers);
        if (form.Theta?.On(edge.Curve) is { } theta)
        {
            foreach (var (end, sheet, weight) in edge.Ends((end, sheet) => (sheet, form.MayJumpAt(end.Height) ? end.Inward : 0)))
            {
                var germ = At(end);
                theta.AddValue(vertices, weight * form.Weight.Substitute(Axis.Z, germ.Height), germ, sheet);
            }
        }

        var total = Tally.Sum([vertices], numbers);
        var differential = form.DifferentialOn(edge.Curve);
        var ends = edge.Ends((_, _) => 0);
        var passes = edge.Arcs.Sum(arc => arc.Weight * arc.PassesInfinity);
        var primitive = ends.Count > 0 || passes != 0 ? Primitive.Of(differential, numbers, job) : null;
        foreach (var (end, _, weight) in ends)
        {
            primitive!.AddValue(total, weight, At(end));
        }

        primitive?.AddJumpAtInfinity(total, passes);
        return new EdgeStep(edge, differential, primitive, vertices, total);
    }
}
