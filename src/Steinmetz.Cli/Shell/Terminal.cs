using System.Text;

namespace Steinmetz.Cli.Shell;

/// <summary>The streams of a run and what they can show. Results go to <see cref="Output"/>; all else goes to <see cref="Error"/>.</summary>
internal sealed record Terminal(Stream Input, TextWriter Output, TextWriter Error)
{
    /// <summary>Whether a person is typing the input.</summary>
    public bool InputIsTyped { get; init; }

    /// <summary>Whether <see cref="Error"/> is a screen that can redraw a line.</summary>
    public bool ErrorIsScreen { get; init; }

    /// <summary>Whether <see cref="Error"/> may be coloured.</summary>
    public bool HasColor { get; init; }

    /// <summary>How the input of this run was read, once that is known. It goes into the JSON of any command.</summary>
    public Problems.Reading? Reading { get; set; }

    /// <summary>Stops the work as Ctrl-C does, for a command that runs inside another.</summary>
    public CancellationToken Interrupt { get; init; }

    public static Terminal OfProcess()
    {
        var screen = !Console.IsErrorRedirected && Environment.GetEnvironmentVariable("TERM") != "dumb";
        return new Terminal(Console.OpenStandardInput(), Utf8(Console.OpenStandardOutput()), Utf8(Console.OpenStandardError()))
        {
            InputIsTyped = !Console.IsInputRedirected,
            ErrorIsScreen = screen,
            HasColor = screen && string.IsNullOrEmpty(Environment.GetEnvironmentVariable("NO_COLOR")),
        };
    }

    public void WriteError(string message) => Error.WriteLine($"{(HasColor ? "\e[1;31merror:\e[0m" : "error:")} {message}");

    public void WriteNote(string message) => Error.WriteLine($"note: {message}");

    private static StreamWriter Utf8(Stream stream) => new(stream, new UTF8Encoding(false)) { AutoFlush = true, NewLine = "\n" };
}
