using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Steinmetz.Benchmarks.Printing;

/// <summary>The hardware and software that the figures belong to.</summary>
internal static class Machine
{
    private const string CpuInfo = "/proc/cpuinfo";

    public static string Describe()
    {
        var processor = Field("model name") ?? RuntimeInformation.ProcessArchitecture.ToString();
        var family = Field("cpu family") is { } number ? $" (family {number})" : "";
        var lanes = Vector512.IsHardwareAccelerated ? "512-bit" : Vector256.IsHardwareAccelerated ? "256-bit" : Vector128.IsHardwareAccelerated ? "128-bit" : "no";
        return $"{processor}{family}, {Environment.ProcessorCount} cores, {lanes} vectors; {RuntimeInformation.OSDescription}; {RuntimeInformation.FrameworkDescription}.";
    }

    private static string? Field(string name) => File.Exists(CpuInfo)
        ? File.ReadLines(CpuInfo).Select(line => line.Split(':', 2, StringSplitOptions.TrimEntries)).FirstOrDefault(parts => parts.Length == 2 && parts[0] == name)?[1]
        : null;
}
