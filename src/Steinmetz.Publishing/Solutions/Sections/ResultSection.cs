using Steinmetz.Publishing.Solutions.Documents;
using Steinmetz.Working;

namespace Steinmetz.Publishing.Solutions.Sections;

/// <summary>Gives the volume, and says what it rests on.</summary>
internal static class ResultSection
{
    private const int DigitsOnALine = 60;

    public static Section Of(WorkedSolution solution) => new("result", "Result", [.. Blocks(solution)]);

    private static IEnumerable<Block> Blocks(WorkedSolution solution)
    {
        if (solution.Volume is not { } volume)
        {
            return [Paragraph.Of($"Time ran out before there was any estimate of the volume.")];
        }

        if (solution.IsEmpty)
        {
            return [Paragraph.Of($"The solid is empty or has no thickness, so there is nothing to integrate:"), new Display(Maths.Of($"V = 0"))];
        }

        // The slices derive what the volume's own search could only recognise.
        var isWorked = solution.Slices?.Total is not null;
        var form = volume.Exact?.Status == FormStatus.Derived || !isWorked ? volume.Exact?.Form : solution.Slices!.Total;
        var (bound, radius) = (volume.Bound == BoundKind.Proven ? "proven" : "estimated", Maths.Decimal(volume.Radius));
        var standing = isWorked || volume.Exact?.Status == FormStatus.Derived ? "The formula is derived exactly."
            : form is null ? "No closed form was found."
            : "The formula was recognised from the digits, and is not proved.";
        var late = volume.IsComplete ? "" : "Time ran out before all the digits were reached. ";
        IReadOnlyList<Maths>[] sides = form is null ? [Digits(volume.Value)] : [Maths.Terms(form), Digits(volume.Value)];
        return
        [
            new Display(Maths.Equation(Maths.Of($"V"), sides)),
            Paragraph.Of($"{standing} {late}The decimal is {(volume.Radius == "0" ? Prose.Of($"exact") : Prose.Of($"within {radius} of the volume; that bound is {bound}"))}."),
        ];
    }

    private static Maths[] Digits(string value)
    {
        var parts = value.Split('e');
        string[] lines = [.. parts[0].Chunk(DigitsOnALine).Select(line => new string(line))];
        lines[^1] += parts is [_, var power] ? "e" + power : "";
        return [.. lines.Select(Maths.Decimal)];
    }
}
