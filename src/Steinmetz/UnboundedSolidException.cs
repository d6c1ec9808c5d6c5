using System.Globalization;

namespace Steinmetz;

/// <summary>No box holds the solid. Its volume may still be finite, but it is not computed.</summary>
public sealed class UnboundedSolidException : SteinmetzException
{
    internal const string PlaneHint = "nothing in it depends on a third coordinate; for a plane region, use 'area'";

    internal UnboundedSolidException(double[] direction, string? hint = null)
        : base($"the solid is unbounded: it escapes in the direction ({string.Join(", ", direction.Select(Format))}){(hint is null ? "" : "; " + hint)}") =>
        Direction = [.. direction];

    /// <summary>The x, y and z of a direction in which the solid escapes, approximately. The largest is 1 or -1.</summary>
    public IReadOnlyList<double> Direction { get; }

    // Adding zero turns -0 into 0.
    private static string Format(double component) => (component + 0.0).ToString("g4", CultureInfo.InvariantCulture);
}
