namespace Steinmetz.Tests;

/// <summary>The checkout that the tests were built from.</summary>
internal static class Repository
{
    public static string Root { get; } = FindRoot();

    public static string PathOf(string relative) => Path.Combine(Root, relative);

    /// <summary>The matching files of a folder, relative to the root and in order.</summary>
    public static IEnumerable<string> Files(string folder, string pattern) =>
        Directory.GetFiles(PathOf(folder), pattern).Select(path => Path.GetRelativePath(Root, path)).Order(StringComparer.Ordinal);

    private static string FindRoot()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(folder.FullName, "Steinmetz.slnx")))
        {
            folder = folder.Parent ?? throw new DirectoryNotFoundException("The tests have to run inside the repository.");
        }

        return folder.FullName;
    }
}
