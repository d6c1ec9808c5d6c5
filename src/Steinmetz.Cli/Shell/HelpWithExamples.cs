using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;

namespace Steinmetz.Cli.Shell;

internal sealed class HelpWithExamples(HelpAction standard) : SynchronousCommandLineAction
{
    public override bool ClearsParseErrors => true;

    public override int Invoke(ParseResult parseResult)
    {
        standard.Invoke(parseResult);
        var command = parseResult.CommandResult.Command;
        var examples = command is Subcommand own ? own.Examples : command.Subcommands.OfType<Subcommand>().Select(each => each.Examples[0]);
        var output = parseResult.InvocationConfiguration.Output;
        output.WriteLine("Examples:");
        foreach (var example in examples)
        {
            output.WriteLine($"  {example}");
        }

        return (int)ExitCode.Done;
    }
}
