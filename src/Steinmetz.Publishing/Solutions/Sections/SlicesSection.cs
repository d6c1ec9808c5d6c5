using Steinmetz.Publishing.Solutions.Documents;
using Steinmetz.Symbolic;
using Steinmetz.Working;
using Steinmetz.Working.Formulas;
using Steinmetz.Working.Integrals;
using Steinmetz.Working.Slices;

namespace Steinmetz.Publishing.Solutions.Sections;

/// <summary>Gives the area of the slices on each slab, as an integral and as a formula.</summary>
internal static class SlicesSection
{
    private const int MostStrips = 4;
    private const int LongestLimit = 50;

    public static Section Of(WorkedSolution solution) => new("slices", "The area of a slice", [.. Blocks(solution)]);

    public static Maths AreaOf(Slicing slicing) => Maths.Of($"A({slicing.Variable})");

    private static IEnumerable<Block> Blocks(WorkedSolution solution)
    {
        if (solution.Slices is not { Slicing: var slicing } slices)
        {
            yield return solution.OutOfTime.Contains(Part.Slices)
                ? Paragraph.Of($"Time ran out before a formula for the slices was found.")
                : Paragraph.Of($"No short formula was found for the area of a slice. One needs slices with few sides, all lines or conics, and corners that square roots can express.");
            yield break;
        }

        var (area, variable) = (AreaOf(slicing), slicing.Variable);
        var rings = slicing.Axes is null ? Prose.Of($" Its outline is made of circles, so it is {Form.Pi} times the outer radii squared, less the inner ones squared.") : null;
        var mirror = slicing.Mirror is { } plane ? Prose.Of($" The solid is symmetric in the plane {Typeset.Equation(plane)}, so one side of that plane is enough.") : null;
        var lead = Prose.Of($"Let {area} be the area of the slice perpendicular to the {variable}-axis.{rings}{mirror}");
        if (!slicing.IsShort)
        {
            yield return Paragraph.Of($"{lead} The area has a formula on each of {Prose.Count(slicing.Slabs.Count, "slab")}. They are too long to print; the JSON output has them.");
            yield break;
        }

        foreach (var (index, slab) in slicing.Slabs.Index())
        {
            var range = Maths.Of($"{Typeset.Of(slab.Low)} <= {variable} <= {Typeset.Of(slab.High)}");
            yield return index == 0 ? Paragraph.Of($"{lead} For {range},") : Paragraph.Of($"For {range},");
            yield return new Display(Maths.Equation(area, Integrals(slices, slab), Maths.Terms(slab.Formula)));
        }
    }

    /// <summary>The area as integrals of the slice's width, if they are few and short.</summary>
    private static Maths[] Integrals(SliceWorking slices, Slab slab)
    {
        var strips = slices.Strips(slab);
        if (slices.Setup is not { } setup || strips.Count > MostStrips || strips.SelectMany(strip => strip.Limits).Any(limit => limit.Size > LongestLimit))
        {
            return [];
        }

        var copies = setup.Portion.Copies / (slices.Slicing.Mirror is null ? 1 : 2);
        Maths Integral(Piece strip) => Typeset.Integral(
            strip.Low.Formula!, strip.High.Formula!, Spelling.PositiveFirst([strip.Inner!.High.Formula! - strip.Inner.Low.Formula!]), setup.Variables[1]);
        return [.. strips.Select((strip, index) => Maths.Of($"{(index > 0 ? "+ " : "")}{Typeset.Times(copies)}{Integral(strip)}"))];
    }
}
