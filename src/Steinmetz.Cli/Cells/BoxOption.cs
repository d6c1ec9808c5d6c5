using System.CommandLine;
using Steinmetz.Cli.Shell;
using Steinmetz.Flint;
using Steinmetz.Transport.Reading;

namespace Steinmetz.Cli.Cells;

/// <summary>The lower left corner of a box, then the upper right, as OpenMC writes them.</summary>
internal sealed class BoxOption : Option<string>
{
    public BoxOption()
        : base("--box")
    {
        HelpName = "X0,Y0,Z0,X1,Y1,Z1";
        Description = "Count only what lies between these two corners. A side may be -inf or inf.";
    }

    /// <summary>See <see cref="Transport.Volumes.SurveyOptions.Box"/>.</summary>
    public Rational?[] Read(ParseResult arguments)
    {
        if (arguments.GetValue(this) is not { } text)
        {
            return [];
        }

        FlintLibrary.Require();
        var misuse = new UsageException($"--box takes the lower corner and then the upper, as in -10,-10,0,10,10,inf, not '{text}'");
        Rational?[] sides = [.. Numbers.Words(text.Replace(',', ' ').ToLowerInvariant())
            .Select((word, side) => word.TrimStart('+') == (side < 3 ? "-inf" : "inf") ? null : Numbers.TryDecimal(word) ?? throw misuse)];
        return sides.Length == 6 && Enumerable.Range(0, 3).All(axis => sides[axis] is not { } low || sides[axis + 3] is not { } high || low < high) ? sides : throw misuse;
    }
}
