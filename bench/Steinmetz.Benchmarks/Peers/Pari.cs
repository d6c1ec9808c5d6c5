using System.Globalization;
using Steinmetz.Benchmarks.Timing;

namespace Steinmetz.Benchmarks.Peers;

/// <summary>Times PARI/GP on the integrals of integrals.gp, each time in a new process.</summary>
internal static class Pari
{
    public static string Version => Tool.Output("gp", ["--version-short"]).Single();

    /// <summary>The time of an expression, and the value of the closed form that it was checked against.</summary>
    public static (double Milliseconds, string Volume) Time(string integral, string closedForm, int digits)
    {
        // A stack that has to grow would restart the computation.
        string[] arguments = ["-q", "-f", "-s", "500M", "-D", "nbthreads=1", Path.Combine(AppContext.BaseDirectory, "Peers", "integrals.gp")];
        var lines = Tool.Output("gp", arguments, $"report({digits}, () -> {integral}, () -> {closedForm})\n");
        return lines is [var time, var right, var volume] && int.Parse(right, CultureInfo.InvariantCulture) >= digits - 1
            ? (double.Parse(time, CultureInfo.InvariantCulture), volume)
            : throw new ComparisonException($"PARI/GP did not reach {digits} digits with {integral}");
    }
}
