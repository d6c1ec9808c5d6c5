using System.Globalization;
using Steinmetz.Algebra;

namespace Steinmetz.Anatomy;

/// <summary>Names a finite group of orthogonal matrices, by the classification of point groups.</summary>
internal static class Schoenflies
{
    /// <summary>The name, and the principal axis if one stands out.</summary>
    public static (string Name, Polynomial[]? Axis) Of(IReadOnlyList<Polynomial[][]> group)
    {
        var proper = group.ToLookup(matrix => Linear.Determinant(matrix).Sign > 0);
        var (rotations, improper) = (proper[true].ToList(), proper[false].ToList());
        var mirrors = improper.FindAll(matrix => Linear.Trace(matrix).Equals(Polynomial.One));
        var hasInversion = improper.Exists(matrix => Linear.Trace(matrix).Equals((Polynomial)(-3)));

        // The trace of a turn by θ is 1 + 2 cos θ, so the least turn has the greatest trace below 3.
        if (rotations.Where(matrix => TraceOf(matrix) < 3).MaxBy(TraceOf) is not { } least)
        {
            return mirrors is [var mirror] ? ("Cs", AxisOf(mirror, -1)) : (hasInversion ? "Ci" : "C1", null);
        }

        var n = (int)Math.Round(2 * Math.PI / Math.Acos((TraceOf(least) - 1) / 2));
        var (axis, fold) = (AxisOf(least, 1), n.ToString(CultureInfo.InvariantCulture));
        if (rotations.Count > 2 * n)
        {
            var family = n switch { 3 => "T", 4 => "O", _ => "I" };
            return (family + (improper.Count == 0 ? "" : hasInversion ? "h" : "d"), null);
        }

        if (rotations.Count == n)
        {
            return (improper.Count == 0 ? $"C{fold}"
                : mirrors.Count == 0 ? string.Create(CultureInfo.InvariantCulture, $"S{2 * n}")
                : mirrors.Count == 1 ? $"C{fold}h" : $"C{fold}v", axis);
        }

        var name = $"D{fold}{(improper.Count == 0 ? "" : mirrors.Count > n ? "h" : "d")}";

        // The three axes of D2 and D2h are alike. Of those of D2d, one is the axis of the rotary reflections.
        return (name, n > 2 ? axis : name == "D2d" ? AxisOf(improper.Except(mirrors).First(), -1) : null);
    }

    private static double TraceOf(Polynomial[][] matrix) => Linear.Trace(matrix).ToBall(64).ToDouble();

    private static Polynomial[] AxisOf(Polynomial[][] matrix, int eigenvalue) => Linear.Monic(Linear.Kernel(Linear.Shifted(matrix, eigenvalue), 3).Single());
}
