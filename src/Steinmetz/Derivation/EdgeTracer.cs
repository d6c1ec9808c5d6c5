using Steinmetz.Algebra;
using Steinmetz.Sweeping;
using Steinmetz.Work;

namespace Steinmetz.Derivation;

/// <summary>
/// Finds the rational curve under each side of a face. The geometry only proposes curves. One is accepted when it satisfies
/// the equations of the face and of the shadow identically and passes through the side's sample point.
/// </summary>
internal sealed class EdgeTracer(IReadOnlyList<Polynomial> surfaces, Numbers numbers, Job job)
{
    private readonly Dictionary<(int, int), List<RationalCurve>> intersections = [];

    /// <summary>The edges of the face that the patches share; null if one is not a rational curve.</summary>
    public List<Edge>? TryTrace(IReadOnlyList<Patch> patches)
    {
        var face = patches[0].Face;
        var edges = new List<Edge>();
        foreach (var over in Side.Of(patches).GroupBy(side => side.Branch.Polynomial))
        {
            List<Side> open = [.. over];
            var shadow = patches.SelectMany(patch => patch.Face.Curves).First(curve => curve.Polynomial.Equals(over.Key));
            foreach (var curve in Proposals(face, shadow, open[0]).Where(curve => curve.LiesOn(over.Key) && curve.LiesOn(face.Surface)))
            {
                var locator = new ArcLocator(curve, face.Surface, open, numbers, job);
                var located = open.Select(side => (Side: side, Arc: locator.TryLocate(side))).ToList();
                if (located.Any(found => found.Arc is not null))
                {
                    edges.Add(new Edge(locator.Curve, [.. located.Select(found => found.Arc).OfType<Arc>()]));
                }

                open = [.. located.Where(found => found.Arc is null).Select(found => found.Side)];
                if (open.Count == 0)
                {
                    break;
                }
            }

            if (open.Count > 0)
            {
                return null;
            }
        }

        return edges;
    }

    private IEnumerable<RationalCurve> Proposals(Face face, Curve shadow, Side side) =>
        Searches(face, shadow, side).SelectMany(curves =>
        {
            job.ThrowIfCancelled();
            return curves;
        });

    /// <summary>Lazily, with the cheapest first.</summary>
    private IEnumerable<List<RationalCurve>> Searches(Face face, Curve shadow, Side side)
    {
        var (surface, wall) = (face.Surface, shadow.Polynomial);
        if (wall.TotalDegree == 1 || (wall.TotalDegree == 2 && surface.TotalDegree == 1))
        {
            yield return Intersect(surface, wall);
            yield break;
        }

        if (shadow.DiscriminantPower > 0)
        {
            yield return Intersect(surface, surface.Derivative(Axis.Y));
        }

        foreach (var other in shadow.Neighbours.Where(other => surfaces[other].TotalDegree <= 2).OrderBy(other => surfaces[other].TotalDegree))
        {
            var pair = (Low: Math.Min(face.Number, other), High: Math.Max(face.Number, other));
            yield return intersections.TryGetValue(pair, out var known) ? known : intersections[pair] = Intersect(surfaces[pair.Low], surfaces[pair.High]);
        }

        if (wall.TotalDegree == 2)
        {
            yield return Intersect(surface, wall);
        }

        foreach (var line in ConjugateLines(wall, side))
        {
            yield return Intersect(surface, line);
        }
    }

    private List<RationalCurve> Intersect(Polynomial first, Polynomial second) => (first.TotalDegree, second.TotalDegree) switch
    {
        (1, _) => PlaneSection.Of(first, second, numbers),
        (_, 1) => PlaneSection.Of(second, first, numbers),
        _ => new Pencil(first, second, numbers).Curves(),
    };

    /// <summary>A shadow that is irreducible may still be lines over a larger field. They are then its tangents, and it has no curvature.</summary>
    private IEnumerable<Polynomial> ConjugateLines(Polynomial wall, Side side)
    {
        var (across, up) = (wall.Derivative(Axis.X), wall.Derivative(Axis.Z));
        var curvature = (across.Derivative(Axis.X) * up * up) - (2 * across.Derivative(Axis.Z) * across * up) + (up.Derivative(Axis.Z) * across * across);
        var slice = wall.At(Axis.Z, side.Sample);
        if (!Division.DivRem(curvature.At(Axis.Z, side.Sample), slice, Axis.X).Remainder.IsZero)
        {
            return [];
        }

        Polynomial At(Polynomial p, Polynomial x) => p.At(Axis.Z, side.Sample).Substitute(Axis.X, x);
        return numbers.RealRoots(slice, Axis.X).Select(x => (At(across, x) * (Polynomial.X - x)) + (At(up, x) * (Polynomial.Z - side.Sample)));
    }
}
