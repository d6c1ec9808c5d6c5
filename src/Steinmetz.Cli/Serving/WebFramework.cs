using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Loader;

namespace Steinmetz.Cli.Serving;

/// <summary>
/// Finds ASP.NET Core beside the running .NET. The project file keeps it out of the program's list of frameworks,
/// because the host would otherwise index its 140 assemblies at the start of every command.
/// </summary>
internal static class WebFramework
{
    /// <summary>Runs code that uses ASP.NET Core. It is a delegate so that none of it is loaded before this is ready.</summary>
    /// <exception cref="IOException">ASP.NET Core is not installed.</exception>
    public static void Run(Func<Task> work)
    {
        // The native program has it compiled in.
        if (RuntimeFeature.IsDynamicCodeSupported)
        {
            LoadOnDemand();
        }

        work().GetAwaiter().GetResult();
    }

    private static void LoadOnDemand()
    {
        var shared = new DirectoryInfo(Path.Combine(RuntimeEnvironment.GetRuntimeDirectory(), "..", "..", "Microsoft.AspNetCore.App"));
        var versions = shared.Exists ? shared.GetDirectories(FormattableString.Invariant($"{Environment.Version.Major}.*")) : [];
        var folder = versions.MaxBy(version => Version.TryParse(version.Name, out var number) ? number : null)?.FullName
            ?? throw new IOException("serve needs the ASP.NET Core runtime, which comes with the .NET SDK: https://dotnet.microsoft.com/download");
        AssemblyLoadContext.Default.Resolving += (context, name) =>
            Path.Combine(folder, $"{name.Name}.dll") is var path && File.Exists(path) ? context.LoadFromAssemblyPath(path) : null;
    }
}
