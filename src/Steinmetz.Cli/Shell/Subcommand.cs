using System.CommandLine;

namespace Steinmetz.Cli.Shell;

/// <summary>A command of ours. It reports a failure by throwing; <see cref="Failures"/> gives each its message and exit code.</summary>
internal abstract class Subcommand : Command
{
    protected Subcommand(string name, string description, Terminal terminal)
        : base(name, description)
    {
        Terminal = terminal;
        SetAction(arguments => (int)Run(arguments));
    }

    /// <summary>Whole command lines for the help. The first also appears in the general help.</summary>
    public abstract IReadOnlyList<string> Examples { get; }

    protected Terminal Terminal { get; }

    protected abstract ExitCode Run(ParseResult arguments);
}
