using System.Collections.Concurrent;
using Steinmetz.Algebra;
using Steinmetz.Flint;
using Steinmetz.Sweeping;
using Steinmetz.Work;

namespace Steinmetz.Derivation;

/// <summary>
/// Finds the rational curve under each side of a face. The geometry only proposes curves. One is accepted when it satisfies
/// the equations of the face and of the shadow identically and passes through the side's sample point.
/// </summary>
internal sealed class EdgeTracer(IReadOnlyList<Polynomial> surfaces, Numbers numbers, Job job)
{
    private readonly ConcurrentDictionary<(int Low, int High), List<RationalCurve>> intersections = new();

    /// <summary>The edges of each face; null as soon as one is not a rational curve.</summary>
    public List<(Face Face, List<Edge> Edges)>? TryTrace(IReadOnlyList<Patch> patches)
    {
        var faces = patches.GroupBy(patch => patch.Face.Number, (_, same) => same.ToList()).ToList();
        var failed = false;
        var edges = job.Map("Tracing edges", faces, face =>
        {
            var found = Volatile.Read(ref failed) ? null : TryTrace(face[0].Face, face);
            if (found is null)
            {
                Volatile.Write(ref failed, true);
            }

            return found;
        });
        return failed ? null : [.. faces.Zip(edges, (face, found) => (face[0].Face, found!))];
    }

    private List<Edge>? TryTrace(Face face, List<Patch> patches)
    {
        var edges = new List<Edge>();
        foreach (var over in Side.Of(patches).GroupBy(side => side.Branch.Polynomial))
        {
            List<Side> open = [.. over];
            var shadow = face.CurveOf(open[0].Branch);
            foreach (var curve in Proposals(face, shadow, open[0]).Where(curve => curve.LiesOn(over.Key) && curve.LiesOn(face.Surface)))
            {
                var locator = new ArcLocator(curve, face.Surface, open, job);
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
            yield return intersections.GetOrAdd(
                (Math.Min(face.Number, other), Math.Max(face.Number, other)), pair => Intersect(surfaces[pair.Low], surfaces[pair.High]));
        }

        if (wall.TotalDegree == 2)
        {
            yield return Intersect(surface, wall);
        }

        foreach (var line in ConjugateLines(wall, side.Sample.Z))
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
    private IEnumerable<Polynomial> ConjugateLines(Polynomial wall, Rational z)
    {
        var (across, up) = (wall.Derivative(Axis.X), wall.Derivative(Axis.Z));
        var curvature = (across.Derivative(Axis.X) * up * up) - (2 * across.Derivative(Axis.Z) * across * up) + (up.Derivative(Axis.Z) * across * across);
        var slice = wall.At(Axis.Z, z);
        if (!Division.DivRem(curvature.At(Axis.Z, z), slice, Axis.X).Remainder.IsZero)
        {
            return [];
        }

        Polynomial At(Polynomial p, Polynomial x) => p.At(Axis.Z, z).Substitute(Axis.X, x);
        return numbers.RealRoots(slice, Axis.X).Select(x => (At(across, x) * (Polynomial.X - x)) + (At(up, x) * (Polynomial.Z - z)));
    }
}
