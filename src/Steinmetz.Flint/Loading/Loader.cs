using System.Runtime.InteropServices;

namespace Steinmetz.Flint.Loading;

/// <summary>Loads the library that the user names, or else the first candidate that works.</summary>
internal static class Loader
{
    public const string PathVariable = "STEINMETZ_FLINT";

    /// <summary>
    /// What a bundled FLINT needs, each after its own needs. Linux does not look beside a library for them, but it uses
    /// what is already loaded under the same name, so the bundled files need no patching.
    /// </summary>
    private static readonly string[] Companions = ["libgmp.so.10", "libmpfr.so.6"];

    /// <exception cref="FlintNotFoundException">Nothing usable was found.</exception>
    public static nint Load(Host host)
    {
        List<string> failures = [];
        if (host.Variable(PathVariable) is { Length: > 0 } chosen)
        {
            return TryLoad(chosen, failures) ?? throw new FlintNotFoundException(string.Join(
                '\n', [$"{PathVariable} names '{chosen}', which does not load as FLINT 3 or as Calcium for FLINT 2.9.", .. failures]));
        }

        foreach (var candidate in Candidates.On(host))
        {
            if (TryLoad(candidate, failures) is { } handle)
            {
                return handle;
            }
        }

        throw new FlintNotFoundException(string.Join(
            '\n', [$"FLINT was not found. {Advice.For(host)}", $"If it is installed elsewhere, set {PathVariable} to the library's path.", .. failures]));
    }

    private static nint? TryLoad(string library, List<string> failures)
    {
        List<nint> handles = [];
        try
        {
            if (File.Exists(library) && Path.GetDirectoryName(library) is { Length: > 0 } folder)
            {
                handles.AddRange(Companions.Select(name => Path.Combine(folder, name)).Where(File.Exists).Select(NativeLibrary.Load));
                handles.Add(NativeLibrary.Load(library));
            }
            else if (NativeLibrary.TryLoad(library, out var handle))
            {
                handles.Add(handle);
            }
            else
            {
                return null;
            }

            if (NativeLibrary.TryGetExport(handles[^1], "qqbar_init", out _))
            {
                return handles[^1];
            }

            failures.Add($"{library} has no algebraic numbers, which came with FLINT 3.");
        }
        catch (Exception exception) when (exception is DllNotFoundException or BadImageFormatException)
        {
            // The system's reason comes last, after .NET's general advice.
            failures.Add($"{library} does not load: {exception.Message.TrimEnd().Split('\n')[^1]}");
        }

        handles.ForEach(NativeLibrary.Free);
        return null;
    }
}
