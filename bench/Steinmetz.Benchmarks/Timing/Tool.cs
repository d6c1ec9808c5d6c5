using System.ComponentModel;
using System.Diagnostics;

namespace Steinmetz.Benchmarks.Timing;

/// <summary>Another process, spoken to by lines. Disposing of it ends it.</summary>
internal sealed class Tool : IDisposable
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(2);

    private readonly Process process;

    public Tool(string program, string[] arguments, string input = "")
    {
        try
        {
            process = Process.Start(new ProcessStartInfo(program, arguments) { RedirectStandardInput = true, RedirectStandardOutput = true })!;
        }
        catch (Win32Exception failure)
        {
            throw new ComparisonException($"cannot start {program}: {failure.Message}");
        }

        process.StandardInput.Write(input);
        process.StandardInput.Close();
    }

    /// <summary>All that a short program prints.</summary>
    public static List<string> Output(string program, string[] arguments, string input = "")
    {
        using var tool = new Tool(program, arguments, input);
        try
        {
            return [.. tool.Lines(Patience)];
        }
        catch (TimeoutException)
        {
            throw new ComparisonException($"{program} printed nothing for {Patience.TotalMinutes} minutes");
        }
    }

    /// <exception cref="TimeoutException">A line took longer than the limit.</exception>
    /// <exception cref="ComparisonException">The program failed.</exception>
    public IEnumerable<string> Lines(TimeSpan limit)
    {
        while (process.StandardOutput.ReadLineAsync().WaitAsync(limit).GetAwaiter().GetResult() is { } line)
        {
            yield return line;
        }

        process.WaitForExit();
        if (process.ExitCode != 0)
        {
            throw new ComparisonException($"{process.StartInfo.FileName} ended with exit code {process.ExitCode}");
        }
    }

    public void Dispose()
    {
        process.Kill();
        process.WaitForExit();
        process.Dispose();
    }
}
