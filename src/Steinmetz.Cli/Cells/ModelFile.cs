using Steinmetz.Cli.Shell;
using Steinmetz.Transport.Models;

namespace Steinmetz.Cli.Cells;

/// <summary>The text of a model, and the path that messages about it begin with.</summary>
internal sealed record ModelFile(string Text, string? Path)
{
    /// <summary>Reads a file, standard input for <c>-</c>, or the text itself if it has several lines or is XML.</summary>
    public static ModelFile Read(string input, Terminal terminal) => input switch
    {
        "-" => new(TextFiles.Read(terminal.Input, "standard input", ModelLimits.TextLength), null),
        _ when System.IO.Path.Exists(input) => new(TextFiles.Read(input, ModelLimits.TextLength), input),
        _ when input.Contains('\n') || input.StartsWith('<') => new(input, null),
        _ => throw new UsageException(SolidInput.LooksLikeOption(input) ? $"unknown option '{input}'" : $"{input}: no such file"),
    };

    /// <summary>Does something with the text, and names the file if the text is at fault.</summary>
    public T Use<T>(Func<string, T> use)
    {
        try
        {
            return use(Text);
        }
        catch (ModelException invalid)
        {
            throw new UsageException(Path is null ? invalid.Message : $"{Path}: {invalid.Message}");
        }
    }
}
