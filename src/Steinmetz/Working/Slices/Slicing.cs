using Steinmetz.Algebra;
using Steinmetz.Flint;
using Steinmetz.Geometry;
using Steinmetz.Sweeping;
using Steinmetz.Symbolic;
using Steinmetz.Work;
using Steinmetz.Working.Formulas;
using Steinmetz.Working.Integrals;

namespace Steinmetz.Working.Slices;

/// <summary>A range of heights on which the slice's area has one formula, which is not zero.</summary>
internal sealed record Slab(RealAlgebraic Bottom, RealAlgebraic Top, Area Area, Form Formula)
{
    public Limit Low { get; } = new Limit.Height(Bottom);

    public Limit High { get; } = new Limit.Height(Top);
}

/// <summary>The area of a solid's slices across one axis.</summary>
/// <param name="Direction">That axis.</param>
/// <param name="Mirror">A plane across it in which the solid is symmetric. If there is one, the slabs are only those above it.</param>
/// <param name="Slabs">Ascending.</param>
/// <param name="Axes">Those of the orthant's sweep from which the areas were read; null if the slices are discs and rings.</param>
internal sealed record Slicing(int Direction, Polynomial? Mirror, IReadOnlyList<Slab> Slabs, int[]? Axes)
{
    /// <summary>The characters that another axis has to save to be taken instead of z.</summary>
    private const int WorthOfZ = 12;

    /// <summary>About a page of formulas.</summary>
    private const int MostCharacters = 1600;

    /// <summary>With more patches than this, the formulas fill many pages.</summary>
    private const int MostPatches = 60;

    public Form Variable => Spelling.Coordinates[Direction];

    public Spelling Spelling => Spelling.Along(Direction, Direction, Direction);

    public int Size => Slabs.Sum(slab => Spelling.Size(slab.Formula) + slab.Low.Size + slab.High.Size);

    public bool IsShort => Size <= MostCharacters;

    /// <summary>The slicings that have formulas, shortest first.</summary>
    /// <param name="portions">Of a bounded solid with a positive volume.</param>
    /// <param name="direction">The axis to slice across, or null to try all three.</param>
    /// <param name="job">For cancellation and progress.</param>
    public static List<Slicing> All(Portions portions, int? direction, Job job) =>
        [.. (direction is { } only ? [only] : (int[])[2, 0, 1]).SelectMany(axis => Across(portions, axis, job))
            .OrderBy(slicing => slicing.Size + (slicing.Direction == Axis.Z ? 0 : WorthOfZ))];

    private static IEnumerable<Slicing> Across(Portions portions, int axis, Job job)
    {
        var mirror = portions.Half(axis).Walls.SingleOrDefault();
        var spelling = Spelling.Along(axis, axis, axis);
        if (Revolved(portions.Half(axis).Region, axis, job) is { } prism)
        {
            return Read(prism, null, term => (term.Coefficient, term.Atom == Atom.One ? Atom.Pi : throw Invariant.Broken("a prism's slices are rectangles")));
        }

        var (portion, first, second) = (portions.Orthant, (axis + 1) % 3, (axis + 2) % 3);
        Rational copies = mirror is null ? portion.Copies : portion.Copies / 2;
        return ((int[][])[[first, second, axis], [second, first, axis]])
            .Where(axes => portion.Region.Surfaces.All(surface => surface.Degree(axes[Axis.Y]) == 0 || AxisChoice.HasConicSlices(surface, first, second)))
            .SelectMany(axes => Read(portion.Along(axes, job), axes, term => (copies * term.Coefficient, term.Atom)));

        Slicing[] Read(Sweep sweep, int[]? axes, Func<(Surd Coefficient, Atom Atom), (Surd, Atom)> scale) =>
            SlabsOf(sweep, scale, spelling, job) is { } slabs ? [new Slicing(axis, mirror, slabs, axes)] : [];
    }

    /// <summary>A slice of a solid of revolution has π times the length that r² covers. This prism has r² as y, for 0 &lt; x &lt; 1.</summary>
    private static Sweep? Revolved(Region region, int axis, Job job)
    {
        var frame = Pole.Of(region).Where(pole => pole.Direction == axis).Select(pole => pole.Frame(region)).FirstOrDefault(frame => frame.Surfaces.All(Pole.Turns));
        var profile = frame?.Replace(surface => Region.Negative(RootFormulas.InPower(surface.At(Axis.Z, 0), Axis.X, 2).Rename(Axis.Y, Axis.Z, Axis.X)));
        return profile is null ? null : Sweep.Along(
            Region.And(profile, Region.Negative(-Polynomial.Y), Region.Negative(-Polynomial.X), Region.Negative(Polynomial.X - 1)), [0, 1, 2], job);
    }

    private static List<Slab>? SlabsOf(Sweep sweep, Func<(Surd Coefficient, Atom Atom), (Surd, Atom)> scale, Spelling spelling, Job job)
    {
        if (sweep.Patches.Count > MostPatches || !CartesianSetups.Sides(sweep).All(side => RootFormulas.Exist(side, Axis.X)) || Shares(sweep, spelling, job) is not { } shares)
        {
            return null;
        }

        RealAlgebraic[] heights = [.. sweep.Patches.SelectMany(patch => new[] { patch.Bottom, patch.Top }).Distinct().Order()];
        var slabs = new List<Slab>();
        foreach (var (bottom, top) in heights.Zip(heights.Skip(1)))
        {
            job.ThrowIfCancelled();
            var area = new Area(sweep.Patches.Zip(shares)
                .Where(share => share.First.Bottom.CompareTo(bottom) <= 0 && share.First.Top.CompareTo(top) >= 0)
                .SelectMany(share => share.Second.Terms).Select(scale));
            if (slabs is [.., var last] && last.Top.Equals(bottom) && last.Area.IsSameAs(area))
            {
                slabs[^1] = new Slab(last.Bottom, top, area, last.Formula);
            }
            else if (area.Terms.Count > 0)
            {
                slabs.Add(new Slab(bottom, top, area, area.ToForm(spelling)));
            }
        }

        return slabs;
    }

    private static List<Area>? Shares(Sweep sweep, Spelling spelling, Job job)
    {
        try
        {
            return [.. job.Part.Map("Slicing", sweep.Patches, patch => PatchArea.Of(patch, spelling))];
        }
        catch (NoFormulaException)
        {
            return null;
        }
    }
}
