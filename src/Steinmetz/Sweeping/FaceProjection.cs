using System.Runtime.InteropServices;
using Steinmetz.Algebra;
using Steinmetz.Geometry;
using Steinmetz.Work;

namespace Steinmetz.Sweeping;

/// <summary>
/// Projects one surface and its edges along y to curves, and those along x to critical heights. Only open cells matter for
/// a volume, so leading coefficients, discriminants and resultants are enough.
/// </summary>
internal sealed class FaceProjection
{
    private readonly Projector projector;
    private readonly Neighbourhood neighbourhood;
    private readonly HashSet<RealAlgebraic> heights = [];
    private readonly List<Polynomial> silhouetteEvents = [];
    private readonly Dictionary<Polynomial, List<Polynomial>> edgeEvents = [];
    private readonly Dictionary<(Polynomial, Polynomial), Polynomial[]> crossings = [];
    private readonly Dictionary<(Polynomial, Polynomial), Polynomial[]> singular = [];

    public FaceProjection(Region region, Neighbourhood neighbourhood, Projector projector, Job job)
    {
        (this.projector, this.neighbourhood) = (projector, neighbourhood);
        var surface = region.Surfaces[neighbourhood.Surface];
        var curves = FindCurves(region, surface, job);
        foreach (var level in curves.Where(curve => curve.Polynomial.Degree(Axis.X) == 0))
        {
            Record(level, projector.Heights(level.Polynomial));
        }

        Face = new Face(neighbourhood.Surface, surface, [.. curves.Where(curve => curve.Polynomial.Degree(Axis.X) > 0)]);
        foreach (var (index, curve) in Face.Curves.Index())
        {
            Record(curve, projector.Turns(curve.Polynomial));
            foreach (var earlier in Face.Curves.Take(index))
            {
                job.ThrowIfCancelled();
                RecordCrossings(earlier, curve);
            }
        }

        Heights = [.. heights.Order()];
    }

    public Face Face { get; }

    /// <summary>Ascending. Between two of them, all slices of the face have the same arcs.</summary>
    public IReadOnlyList<RealAlgebraic> Heights { get; }

    /// <summary>See <see cref="Patch.Singular"/>.</summary>
    public Polynomial[] Singular(Branch left, Branch right) =>
        CollectionsMarshal.GetValueRefOrAddDefault(singular, (left.Polynomial, right.Polynomial), out _) ??=
            [.. silhouetteEvents.Concat(edgeEvents.GetValueOrDefault(left.Polynomial, [])).Concat(edgeEvents.GetValueOrDefault(right.Polynomial, [])).Distinct()];

    /// <summary>Whether an arc between these sides can pass a height and stay one analytic piece.</summary>
    public bool CanPass(Branch left, Branch right, RealAlgebraic height) =>
        !Singular(left, right).Contains(height.Minimal)
        && !crossings.GetValueOrDefault((left.Polynomial, right.Polynomial), []).Contains(height.Minimal);

    /// <summary>The surfaces to which a curve owes its place; the face's own for a silhouette.</summary>
    private IReadOnlyList<int> Owners(Curve curve) => curve.IsSilhouette ? [neighbourhood.Surface] : curve.Neighbours;

    private List<Curve> FindCurves(Region region, Polynomial surface, Job job)
    {
        var curves = new OrderedDictionary<Polynomial, Curve>();
        Curve Known(Polynomial p) => curves.GetValueOrDefault(p) ?? new Curve(p, 0, false, []);

        var parts = Elimination.DiscriminantParts(surface, Axis.Y);
        foreach (var (index, (part, times)) in parts.Index())
        {
            foreach (var (factor, power) in projector.Factors(part))
            {
                // Over a simple factor just two sheets join, or, where yᵍ itself vanishes, just g.
                var isSimple = power == 1 && Known(factor).DiscriminantPower == 0;
                curves[factor] = Known(factor) with
                {
                    DiscriminantPower = Known(factor).DiscriminantPower + (times * power),
                    Ramification = isSimple && index == 0 && parts.Length > 1 ? times + 1 : isSimple || surface.Degree(Axis.Y) == 2 ? 2 : null,
                };
            }
        }

        foreach (var (factor, _) in projector.Factors(surface.LeadingCoefficient(Axis.Y)))
        {
            curves[factor] = Known(factor) with { IsPole = true };
        }

        foreach (var factor in projector.Watched(surface))
        {
            curves[factor] = Known(factor) with { IsWatched = true };
        }

        foreach (var neighbour in neighbourhood.Neighbours)
        {
            job.ThrowIfCancelled();
            foreach (var factor in projector.Shadow(surface, region.Surfaces[neighbour]))
            {
                curves[factor] = Known(factor) with { Neighbours = [.. Known(factor).Neighbours, neighbour] };
            }
        }

        return [.. curves.Values];
    }

    private void RecordCrossings(Curve first, Curve second)
    {
        if (first.IsSilhouette || second.IsSilhouette)
        {
            Record(first.IsSilhouette ? second : first, projector.Crossings(first.Polynomial, second.Polynomial));
            return;
        }

        var meetings = (from one in first.Neighbours from other in second.Neighbours where neighbourhood.CanMeet(one, other) select (one, other)).ToList();
        if (meetings.Count > 0)
        {
            var events = projector.Crossings(first.Polynomial, second.Polynomial);
            crossings[(first.Polynomial, second.Polynomial)] = crossings[(second.Polynomial, first.Polynomial)] = events;
            AddHeights(events, meetings);
        }
    }

    /// <summary>Notes events that end every patch, if the curve is a silhouette, or else every patch that the curve bounds.</summary>
    private void Record(Curve curve, Polynomial[] events)
    {
        if (!curve.IsSilhouette)
        {
            edgeEvents.TryAdd(curve.Polynomial, []);
        }

        (curve.IsSilhouette ? silhouetteEvents : edgeEvents[curve.Polynomial]).AddRange(events);
        AddHeights(events, [.. Owners(curve).Select(owner => (owner, owner))]);
    }

    private void AddHeights(Polynomial[] events, List<(int First, int Second)> meetings)
    {
        foreach (var polynomial in events)
        {
            foreach (var height in projector.Roots(polynomial))
            {
                foreach (var (first, second) in meetings)
                {
                    if (neighbourhood.CanMeet(first, second, height.Rough))
                    {
                        heights.Add(height);
                        break;
                    }
                }
            }
        }
    }
}
