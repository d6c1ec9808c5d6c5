using Steinmetz.Algebra;
using Steinmetz.Flint;
using Steinmetz.Geometry;
using Steinmetz.Sweeping;
using Steinmetz.Symbolic;
using Steinmetz.Work;
using Steinmetz.Working.Formulas;
using Steinmetz.Working.Integrals;

namespace Steinmetz.Working.Slices;

/// <summary>The area of a solid's slices across one axis.</summary>
/// <param name="Direction">That axis.</param>
/// <param name="Mirror">A plane across it in which the solid is symmetric. If there is one, the slabs are only those above it.</param>
/// <param name="Slabs">Ascending.</param>
/// <param name="Width">The variable of the slabs' strips; null if the slices are discs and rings, and need none.</param>
/// <param name="Copies">How many times the strips fit into a slice.</param>
internal sealed record Slicing(int Direction, Polynomial? Mirror, IReadOnlyList<Slab> Slabs, Form? Width, int Copies)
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
        var (first, second) = ((axis + 1) % 3, (axis + 2) % 3);
        if (Revolved(portions.Half(axis).Region, axis, job) is { } prism)
        {
            var rings = SlabsOf(prism, term => (term.Coefficient, term.Atom == Atom.One ? Atom.Pi : throw Invariant.Broken("a prism's slices are rectangles")), Spelling.Along(first, second, axis), job);
            return rings is null ? [] : [new Slicing(axis, mirror, rings, null, 1)];
        }

        var portion = portions.Orthant;
        var copies = mirror is null ? portion.Copies : portion.Copies / 2;
        return from axes in (int[][])[[Math.Min(first, second), Math.Max(first, second), axis], [Math.Max(first, second), Math.Min(first, second), axis]]
               where portion.Region.Surfaces.All(surface => surface.Degree(axes[Axis.Y]) == 0 || AxisChoice.HasConicSlices(surface, first, second))
               let slabs = SlabsOf(portion.Along(axes, job), term => ((Rational)copies * term.Coefficient, term.Atom), Spelling.Along(axes), job)
               where slabs is not null
               select new Slicing(axis, mirror, slabs, Spelling.Coordinates[axes[Axis.X]], copies);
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
            var met = shares.Where((_, index) => sweep.Patches[index].Bottom.CompareTo(bottom) <= 0 && sweep.Patches[index].Top.CompareTo(top) >= 0).ToList();
            var (area, strips) = (new Area(met.SelectMany(share => share.Value.Terms).Select(scale)), Strip.Collect(met.Select(share => share.Integral)));
            if (slabs is [.., var last] && last.Top.Equals(bottom) && last.Area.IsSameAs(area))
            {
                slabs[^1] = new Slab(last.Bottom, top, area, last.Formula, last.Strips.ToHashSet().SetEquals(strips) ? strips : []);
            }
            else if (area.Terms.Count > 0)
            {
                slabs.Add(new Slab(bottom, top, area, area.ToForm(spelling), strips));
            }
        }

        return slabs;
    }

    private static List<(Strip Integral, Area Value)>? Shares(Sweep sweep, Spelling spelling, Job job)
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
