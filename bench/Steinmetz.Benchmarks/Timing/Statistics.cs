namespace Steinmetz.Benchmarks.Timing;

internal static class Statistics
{
    public static double Median(this IEnumerable<double> values)
    {
        double[] sorted = [.. values.Order()];
        return (sorted[(sorted.Length - 1) / 2] + sorted[sorted.Length / 2]) / 2;
    }

    /// <summary>Null if a value is missing, since a mean over some rows would pass for one over all.</summary>
    public static double? GeometricMean(this IEnumerable<double?> values) =>
        values.Contains(null) ? null : Math.Exp(values.Average(value => Math.Log(value!.Value)));
}
