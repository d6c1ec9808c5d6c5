using System.Collections.Immutable;
using Steinmetz.Algebra;
using Steinmetz.Claims;
using Steinmetz.Flint;
using Steinmetz.Geometry;
using Steinmetz.Language;
using Steinmetz.Language.Syntax;
using Steinmetz.Measuring;
using Steinmetz.Quadrature;
using Steinmetz.RootFinding;
using Steinmetz.Sweeping;
using Steinmetz.Symbolic;
using Steinmetz.Work;

namespace Steinmetz.Problems;

/// <summary>Finds the bounded solids that some surfaces enclose: it chooses a side of each surface, in every way that leaves some volume.</summary>
internal sealed class Enclosures(Script script, Goal goal, Form factor, Job job)
{
    private const int MostSurfaces = 16, MostListed = 16, ListedDigits = 10;

    /// <summary>A sweep has no patches on faces that are parallel to its y, so each axis takes that place in turn.</summary>
    private static readonly int[][] Views = [[0, 1, 2], [1, 2, 0], [2, 0, 1]];

    private readonly ImmutableArray<Comparison> equations = script.Draft.Equations;

    /// <summary>For each equation, where its left side is the smaller and where it is the larger.</summary>
    private readonly List<(Node Condition, Region Region)[]> sides = [];

    private readonly List<Candidate> found = [];

    /// <summary>Where the text's inequalities hold. A plane region is the prism of height 1 over it.</summary>
    private readonly Region given = goal == Goal.Area
        ? Region.And(script.Inequalities, Region.Negative(-Polynomial.Z), Region.Negative(Polynomial.Z - 1))
        : script.Inequalities;

    /// <summary>The inequalities of the one solid that has a face on each surface.</summary>
    /// <exception cref="NoSingleSolidException">There is none, or there are several.</exception>
    public IReadOnlyList<Node> Only()
    {
        if (equations.Length > MostSurfaces)
        {
            throw InvalidSolidException.PastLimit("there are too many bounding surfaces; write them as inequalities", MostSurfaces, "equations");
        }

        sides.AddRange(equations.Select(SidesOf));
        Search([], given);
        var whole = found.FindAll(candidate => candidate.Missed.Count == 0);
        return whole switch
        {
            [var only] => only.Conditions,
            [_, _, ..] => throw new NoSingleSolidException($"these surfaces enclose {whole.Count} solids; give the inequalities of the one you mean:{List(whole)}"),
            _ when found.Count > 0 => throw new NoSingleSolidException(
                $"these surfaces enclose nothing that has a face on each of them; these solids have faces on some:{List([.. found.OrderBy(candidate => candidate.Missed.Count)])}"),
            _ => throw new NoSingleSolidException("these surfaces enclose nothing: every region between them is unbounded"
                + (goal != Goal.Area && sides.TrueForAll(pair => Sections.IsPlaneRegion(pair[0].Region)) ? $"; {UnboundedSolidException.PlaneHint}" : "")),
        };
    }

    private (Node, Region)[] SidesOf(Comparison equation)
    {
        if (script.Draft.Coordinates.Polar.Contains("theta") && equation.Children.Any(side => side is Name { Text: "theta" }))
        {
            throw script.Source.Error(equation.Place, "a value of theta is only half a plane, which has no two sides; write a range, such as 0 <= theta <= pi/2");
        }

        (Node Condition, Region Region)[] pair = [.. new[] { Relation.LessOrEqual, Relation.GreaterOrEqual }
            .Select(relation => Comparison.Of(equation.Place, equation.First, relation, equation.Links[0].Operand)).Select(side => ((Node)side, script.RegionOf(side)))];
        return pair[0].Region.Formula == Formula.True || pair[1].Region.Formula == Formula.True
            ? throw script.Source.Error(equation.Place, "this equation gives no surface with two sides")
            : goal == Goal.Area && !Sections.IsPlaneRegion(pair[0].Region) ? throw script.Source.Error(equation.Place, "a curve that bounds a plane region cannot depend on z") : pair;
    }

    private void Search(ImmutableArray<int> choices, Region region)
    {
        var sweep = TrySweep(region);
        if (sweep is { Patches.Count: 0 })
        {
            return;
        }

        if (choices.Length < sides.Count)
        {
            Search(choices.Add(0), Tidying.Tidy(Region.And(region, sides[choices.Length][0].Region)));
            Search(choices.Add(1), Tidying.Tidy(Region.And(region, sides[choices.Length][1].Region)));
        }
        else if (sweep is not null)
        {
            TryAdd(choices, null, region, sweep);
        }
        else
        {
            SearchParts(choices, region);
        }
    }

    /// <summary>A region with curved faces may fall into a bounded and an unbounded part, as xy ≥ 1, y ≤ x ≤ 2 does. A plane of symmetry or a coordinate plane usually parts them.</summary>
    private void SearchParts(ImmutableArray<int> choices, Region region)
    {
        var curved = region.Surfaces.Where(surface => surface.TotalDegree > 1).ToList();
        var axes = Enumerable.Range(0, 3).Where(axis => curved.Exists(surface => surface.Degree(axis) > 0)).ToList();
        var planes = axes.Select(Polynomial.Variable)
            .Concat(curved.SelectMany(surface => axes.Select(surface.Derivative)).Where(slope => slope.TotalDegree == 1 && slope.Field.Degree == 1).Select(slope => slope.Monic()))
            .Distinct().Except(region.Surfaces);
        foreach (var plane in planes.SelectMany(plane => new[] { plane, -plane }))
        {
            var part = Region.And(region, Region.Negative(plane));
            if (TrySweep(part) is { Patches.Count: > 0 } sweep && !found.Exists(other => other.Choices == choices && TrySweep(Region.And(part, other.Region)) is { Patches.Count: > 0 }))
            {
                TryAdd(choices, plane, part, sweep);
            }
        }
    }

    /// <summary>Null if the region is unbounded.</summary>
    private Sweep? TrySweep(Region region)
    {
        try
        {
            return Sweep.Of(region, job);
        }
        catch (UnboundedRegionException)
        {
            return null;
        }
    }

    /// <summary>Keeps a bounded region unless it has a face that the text did not give: on a parting plane, or where a root stops being real.</summary>
    private void TryAdd(ImmutableArray<int> choices, Polynomial? parting, Region region, Sweep sweep)
    {
        var missed = Enumerable.Range(0, sides.Count).ToList();
        foreach (var point in Views.SelectMany(axes => PointsJustOutside(region, axes)))
        {
            var crossed = Enumerable.Range(0, sides.Count).Where(index => Interior.Holds(sides[index][1 - choices[index]].Region, point)).ToList();
            if (crossed.Count == 0 && Interior.Holds(given, point))
            {
                return;
            }

            missed.RemoveAll(crossed.Contains);
        }

        var parts = parting is null ? [] : SolidParser.Parse(RegionText.Write(Region.Negative(parting))!).Statements;
        var conditions = choices.Select((choice, index) => sides[index][choice].Condition).Concat(parts.Select(part => part.Rewrite(node => node with { Place = equations[0].Place })));
        found.Add(new Candidate(choices, [.. conditions], region, sweep, missed));
    }

    /// <summary>For each patch, the points that lie across one face from the region, on a line through that patch.</summary>
    private IEnumerable<Rational[]> PointsJustOutside(Region region, int[] axes)
    {
        var surfaces = sides.SelectMany(pair => pair).SelectMany(side => side.Region.Surfaces).Concat(region.Surfaces).Concat(given.Surfaces).Distinct().ToList();
        foreach (var patch in Sweep.Along(region, axes, job).Patches)
        {
            job.ThrowIfCancelled();
            var line = new Polynomial[3];
            (line[axes[Axis.X]], line[axes[Axis.Y]], line[axes[Axis.Z]]) = (patch.SampleX, Polynomial.Z, patch.SampleZ);
            var points = RealLine.Gaps(RealLine.Roots(surfaces.Select(surface => surface.Compose(line)))).Order()
                .Select(along => Array.ConvertAll(line, coordinate => coordinate.At(Axis.Z, along).AsRational()!)).ToList();
            var inside = points.ConvertAll(point => Interior.Holds(region, point));
            foreach (var index in Enumerable.Range(1, points.Count - 1).Where(index => inside[index] != inside[index - 1]))
            {
                yield return points[inside[index] ? index - 1 : index];
            }
        }
    }

    private string List(List<Candidate> candidates) => string.Concat(candidates.Take(MostListed).Select(candidate =>
    {
        var size = VolumeIntegral.Refine(candidate.Sweep, ListedDigits, job).Last();
        var number = Rounding.Round(size.Value, size.Error, ListedDigits, BoundKind.Estimated).Value;
        return $"\n  {Printer.Write(Problem.Shown(script.Draft.Statements, candidate.Conditions))}"
            + $"\n      {(goal == Goal.Area ? "area" : "volume")} = {number}{(factor.Equals(Form.One) ? "" : $" {factor}")}";
    })) + (candidates.Count > MostListed ? "\n  ..." : "");

    private sealed record Candidate(ImmutableArray<int> Choices, ImmutableArray<Node> Conditions, Region Region, Sweep Sweep, List<int> Missed);
}
