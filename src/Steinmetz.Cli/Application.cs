using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;
using Steinmetz.Cli.Commands;
using Steinmetz.Cli.Shell;
using Steinmetz.Flint;

namespace Steinmetz.Cli;

/// <summary>The list of commands, and the way from arguments to an exit code.</summary>
internal static class Application
{
    /// <summary>Bundling and response files would take a meaning from text such as <c>-h &lt;= z</c> and names such as <c>@a.solid</c>.</summary>
    private static readonly ParserConfiguration Parsing = new() { EnablePosixBundling = false, ResponseFileTokenReplacer = null };

    public static ExitCode Run(string[] arguments, Terminal terminal)
    {
        try
        {
            var parsed = Root(terminal).Parse(arguments is [] ? ["--help"] : arguments, Parsing);
            if (parsed.Action is ParseErrorAction)
            {
                throw Misuse(parsed);
            }

            var code = parsed.Invoke(new InvocationConfiguration
            {
                Output = terminal.Output,
                Error = terminal.Error,
                EnableDefaultExceptionHandler = false,
            });
            return (ExitCode)code;
        }
        catch (Exception exception)
        {
            return Failures.Report(exception, terminal);
        }
    }

    private static Command Root(Terminal terminal)
    {
        var root = new Command("steinmetz", "Volumes of solids given by polynomial inequalities, to any number of digits.")
        {
            new VolumeCommand(terminal),
            new AreaCommand(terminal),
            new SliceCommand(terminal),
            new IntegrateCommand(terminal),
            new MeasureCommand(terminal),
            new ExplainCommand(terminal),
            new MeshCommand(terminal),
            new FigureCommand(terminal),
            new CellsCommand(terminal),
            new CheckCommand(terminal),
            new ServeCommand(terminal),
        };
        var help = new HelpOption();
        help.Action = new HelpWithExamples((HelpAction)help.Action!);
        root.Options.Add(help);
        root.Options.Add(new VersionOption { Action = new ShowVersion() });
        return root;
    }

    private static UsageException Misuse(ParseResult parsed)
    {
        var command = parsed.CommandResult.Command;
        var commands = string.Join(", ", command.Subcommands.Select(subcommand => subcommand.Name));
        var unknownOption = parsed.Tokens.FirstOrDefault(token =>
            token.Type == System.CommandLine.Parsing.TokenType.Argument && SolidInput.LooksLikeOption(token.Value));
        var problem = (unknownOption, parsed.UnmatchedTokens) switch
        {
            (not null, _) => $"unknown option '{unknownOption.Value}'",
            (_, [var first, ..]) when command is not Subcommand => $"unknown command '{first}'; the commands are: {commands}",
            (_, [var first, ..]) => $"unexpected argument '{first}'; put the text of a solid in quotes, as one argument",
            _ => parsed.Errors[0].Message,
        };
        return new UsageException($"{problem}\nSee 'steinmetz {(command is Subcommand ? command.Name + " " : "")}--help'.");
    }

    private sealed class ShowVersion : SynchronousCommandLineAction
    {
        public override bool ClearsParseErrors => true;

        public override int Invoke(ParseResult parseResult)
        {
            var version = typeof(Solid).Assembly.GetName().Version!.ToString(3);
            parseResult.InvocationConfiguration.Output.WriteLine($"steinmetz {version} (FLINT {FlintLibrary.Version})");
            return (int)ExitCode.Done;
        }
    }
}
