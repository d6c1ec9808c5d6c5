using Steinmetz.Algebra;
using Steinmetz.Work;

namespace Steinmetz.Derivation;

/// <summary>The integral of one face's form along one curve: ∫ (H + K′θ) dz = [Kθ] + ∫ (H dz − K dθ).</summary>
/// <param name="Edge">The curve, and the arcs of it that bound the face.</param>
/// <param name="Total">The integral over them.</param>
internal sealed record EdgeStep(Edge Edge, Tally Total)
{
    public EdgeKind Kind => Edge.Curve.Kind;

    public static EdgeStep Integrate(Edge edge, FaceForm form, Numbers numbers, Job job)
    {
        job.ThrowIfCancelled();
        var germs = new Dictionary<End, Germ>();
        Germ At(End end)
        {
            job.ThrowIfCancelled();
            return germs.TryGetValue(end, out var germ) ? germ : germs[end] = new Germ(edge.Curve, end, numbers);
        }

        var total = IntegrateByParts(edge, form, At, numbers);
        var ends = edge.Ends((_, _) => 0);
        var passes = edge.Arcs.Sum(arc => arc.Weight * arc.PassesInfinity);

        // The arcs may cancel, as on a silhouette that the face crosses.
        var primitive = ends.Count > 0 || passes != 0 ? Primitive.Of(form.DifferentialOn(edge.Curve), numbers, job) : null;
        foreach (var (end, _, weight) in ends)
        {
            primitive!.AddValue(total, weight, At(end));
        }

        primitive?.AddJumpAtInfinity(total, passes);
        return new EdgeStep(edge, total);
    }

    private static Tally IntegrateByParts(Edge edge, FaceForm form, Func<End, Germ> germAt, Numbers numbers)
    {
        var tally = new Tally(numbers);
        if (form.Theta?.On(edge.Curve) is not { } theta)
        {
            return tally;
        }

        // A logarithm is one function on both sheets. An angle jumps between them, and may do so where the slice degenerates.
        var ends = edge.Ends((end, sheet) => theta is Sector { IsAngle: true } ? (sheet, form.MayDegenerateAt(end.Height) ? end.Inward : 0) : (0, 0));
        foreach (var (end, sheet, weight) in ends)
        {
            var changesSheet = ends.Any(other => other.Sheet == -sheet && other.End.RootSign == end.RootSign && other.End.Parameter.Equals(end.Parameter));
            var local = theta is Sector sector && changesSheet && !form.MayDegenerateAt(end.Height) ? sector with { W = Polynomial.Zero } : theta;
            var height = numbers.Adjoin(form.Field, numbers.Value(end.Height));
            local.AddValue(tally, weight * form.Weight.Substitute(Axis.Z, height), germAt(end), sheet);
        }

        return tally;
    }
}
