using System.Text;
using Steinmetz.Cli;
using Steinmetz.Cli.Shell;

namespace Steinmetz.Tests.Cli;

/// <summary>What a run of the command line, inside this process, gave.</summary>
internal sealed record Outcome(int Code, string Output, string Error)
{
    public static Outcome Of(params string[] arguments) => WithInput([], arguments);

    public static Outcome WithInput(string input, params string[] arguments) => WithInput(Encoding.UTF8.GetBytes(input), arguments);

    public static Outcome WithInput(byte[] input, params string[] arguments) =>
        Capture(terminal => Application.Run(arguments, terminal), input);

    public static Outcome Capture(Func<Terminal, ExitCode> run, byte[]? input = null)
    {
        using StringWriter output = new() { NewLine = "\n" }, error = new() { NewLine = "\n" };
        var code = run(new Terminal(new MemoryStream(input ?? []), output, error));
        return new Outcome((int)code, output.ToString(), error.ToString());
    }

    public void AssertRefused(int code, string says)
    {
        Assert.Contains(says, Error, StringComparison.Ordinal);
        Assert.Equal((code, ""), (Code, Output));
    }
}
