using Steinmetz.Publishing.Solutions.Documents;
using Steinmetz.Symbolic;
using Steinmetz.Working;
using Steinmetz.Working.Formulas;
using Steinmetz.Working.Slices;

namespace Steinmetz.Publishing.Solutions.Sections;

/// <summary>Gives the area of the slices on each slab, as an integral and as a formula.</summary>
internal static class SlicesSection
{
    private const int MostStrips = 4;
    private const int LongestStrip = 80;

    public static Section Of(WorkedSolution solution) => new("slices", "The area of a slice", [.. Blocks(solution)]);

    public static Maths AreaOf(Slicing slicing) => Maths.Of($"A({slicing.Variable})");

    private static IEnumerable<Block> Blocks(WorkedSolution solution)
    {
        if (solution.Slices is not { Slicing: var slicing })
        {
            yield return solution.OutOfTime.Contains(Part.Slices)
                ? Paragraph.Of($"Time ran out before a formula for the slices was found.")
                : Paragraph.Of($"No short formula was found for the area of a slice. One needs slices with few sides, all lines or conics, and corners that square roots can express.");
            yield break;
        }

        var (area, variable) = (AreaOf(slicing), slicing.Variable);
        var rings = slicing.Width is null ? Prose.Of($" The slice is made of discs or rings, and a circle of radius {Maths.Of($"r")} encloses {Form.Pi * Form.Named("r").Pow(2)}.") : null;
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
            yield return new Display(Maths.Equation(area, Integrals(slicing, slab), Maths.Terms(slab.Formula)));
        }
    }

    /// <summary>The area as integrals under its upper sides, less those under its lower ones, if they are few and short.</summary>
    private static Maths[] Integrals(Slicing slicing, Slab slab)
    {
        var isLong = slab.Strips.Count > MostStrips || slab.Strips.Any(strip => Spelling.Size(strip.From) + Spelling.Size(strip.To) + Spelling.Size(strip.Integrand) > LongestStrip);
        if (slicing.Width is not { } variable || isLong)
        {
            return [];
        }

        var copies = Typeset.Times(slicing.Copies);
        return [.. slab.Strips.Select((strip, index) => strip.Integrand.Terms.All(term => term.Coefficient.Sign < 0)
            ? Maths.Of($"- {copies}{Typeset.Integral(strip.From, strip.To, -strip.Integrand, variable)}")
            : Maths.Of($"{(index > 0 ? "+ " : "")}{copies}{Typeset.Integral(strip.From, strip.To, strip.Integrand, variable)}"))];
    }
}
