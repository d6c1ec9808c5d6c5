namespace Steinmetz.Cli.Shell;

/// <summary>A file that a command writes: whole or not at all, and never over its input.</summary>
internal sealed class OutputFile
{
    private readonly string target;

    /// <summary>Refuses a path that cannot work now, before any time is spent on the contents.</summary>
    public OutputFile(string path, string? input)
    {
        Name = path;
        target = Resolve(path);
        var problem = Directory.Exists(target) ? "is a folder, not a file"
            : !Directory.Exists(Path.GetDirectoryName(target)) ? "no such folder"
            : input is not null && Resolve(input) == target ? "is the input, which would be lost"
            : null;
        if (problem is not null)
        {
            throw new UsageException($"{path}: {problem}");
        }
    }

    /// <summary>The path as the user gave it.</summary>
    public string Name { get; }

    public void Write(byte[] contents)
    {
        var draft = Path.Combine(Path.GetDirectoryName(target)!, "." + Path.GetRandomFileName());
        try
        {
            File.WriteAllBytes(draft, contents);
            File.Move(draft, target, overwrite: true);
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            if (File.Exists(draft))
            {
                File.Delete(draft);
            }

            throw new UsageException($"{Name}: cannot be written: {exception.Message.Replace(draft, Name, StringComparison.Ordinal)}");
        }
    }

    /// <summary>The full path with every symbolic link followed.</summary>
    private static string Resolve(string path)
    {
        try
        {
            var file = new FileInfo(path);
            var full = file.LinkTarget is null ? file.FullName : file.ResolveLinkTarget(returnFinalTarget: true)!.FullName;
            return Path.GetDirectoryName(full) is { } folder ? Path.Combine(Resolve(folder), Path.GetFileName(full)) : full;
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new UsageException($"'{path}' cannot be used as a file's name: {exception.Message}");
        }
    }
}
