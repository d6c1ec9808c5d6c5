using Steinmetz.Algebra;
using Steinmetz.Flint;
using Steinmetz.Geometry;
using Steinmetz.Measures;
using Steinmetz.RootFinding;
using Steinmetz.Sweeping;
using Steinmetz.Work;

namespace Steinmetz.Claims;

/// <summary>Decides exactly whether a region has an interior, and finds a point of it with short decimal coordinates.</summary>
internal static class Interior
{
    /// <summary>How many partial choices of signs are tried before leaving the question to the sweep.</summary>
    private const int MostSignChoices = 2000;

    /// <summary>Null exactly if the region has measure zero. It need not be bounded.</summary>
    public static Rational[]? FindPoint(Region region, Job job)
    {
        var budget = MostSignChoices;
        var normal = region.Normalise();
        if (IsContradiction(normal.Formula, ref budget))
        {
            return null;
        }

        var sweep = SweepSomePart(normal, job);
        return sweep.Patches.Count == 0 ? null : Shorten(region, Beside(sweep, region, job));
    }

    /// <summary>Whether the signs at the point show that the region holds all points near it.</summary>
    public static bool Holds(Region region, Rational[] point) => region.Formula.Given(surface =>
        region.Surfaces[surface].At(Axis.X, point[0]).At(Axis.Y, point[1]).At(Axis.Z, point[2]).Sign) == Formula.True;

    /// <summary>Whether no choice of signs makes the formula true, which settles a solid against its own mirror image without any geometry.</summary>
    private static bool IsContradiction(Formula formula, ref int budget)
    {
        if (formula.Surfaces() is not [var first, ..] || --budget < 0)
        {
            return formula == Formula.False;
        }

        return IsContradiction(formula.Given(surface => surface == first ? 1 : 0), ref budget)
            && IsContradiction(formula.Given(surface => surface == first ? -1 : 0), ref budget);
    }

    /// <summary>The whole region if it is bounded. An unbounded one has an interior, so some cube holds a part of that.</summary>
    private static Sweep SweepSomePart(Region region, Job job)
    {
        try
        {
            return Sweep.Of(region, job);
        }
        catch (UnboundedRegionException)
        {
            for (Rational reach = 2; ; reach *= reach)
            {
                var walls = Triple.Position.Coordinates.SelectMany(axis => new[] { axis - reach, -axis - reach });
                if (Sweep.Of(Region.And(walls.Select(Region.Negative).Prepend(region)), job) is { Patches.Count: > 0 } part)
                {
                    return part;
                }
            }
        }
    }

    /// <summary>
    /// The region lies on one side of each patch, so the line along the sweep's y through a patch's sample passes through it.
    /// The line may lie in another surface; ever nearer ones are tried then, along a curve that no surface holds for long.
    /// </summary>
    private static Rational[] Beside(Sweep sweep, Region region, Job job)
    {
        var (patch, axes) = (sweep.Patches[0], sweep.Axes);
        for (var attempt = 0; ; attempt++)
        {
            job.ThrowIfCancelled();
            var x = patch.SampleX + (attempt == 0 ? 0 : Rational.One.Scale(-4 * attempt));
            var z = patch.SampleZ + (attempt == 0 ? 0 : Rational.One.Scale(-3L * attempt * attempt));
            var line = new Polynomial[3];
            (line[axes[Axis.X]], line[axes[Axis.Y]], line[axes[Axis.Z]]) = (x, Polynomial.Z, z);
            var points = RealLine.Gaps(RealLine.Roots(region.Surfaces.Select(surface => surface.Compose(line))))
                .Select(y => Array.ConvertAll(line, coordinate => coordinate.At(Axis.Z, y).AsRational()!));
            if (points.FirstOrDefault(point => Holds(region, point)) is { } found)
            {
                return found;
            }
        }
    }

    /// <summary>Rounds to the fewest decimals that keep the point inside.</summary>
    private static Rational[] Shorten(Region region, Rational[] point)
    {
        for (var places = 0; ; places++)
        {
            var rounded = Array.ConvertAll(point, coordinate => Decimals.Round(coordinate, places));
            if (Holds(region, rounded))
            {
                return rounded;
            }
        }
    }
}
