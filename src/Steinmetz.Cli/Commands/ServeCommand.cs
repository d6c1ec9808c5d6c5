using System.CommandLine;
using Steinmetz.Cli.Serving;
using Steinmetz.Cli.Serving.Workers;
using Steinmetz.Cli.Shell;
using Steinmetz.Flint;

namespace Steinmetz.Cli.Commands;

internal sealed class ServeCommand : Subcommand
{
    private const int DefaultSeconds = 30, DefaultMegabytes = 2048;

    private readonly Option<string> port = new("--port") { HelpName = "N" };
    private readonly Option<string> timeLimit = new("--time-limit") { HelpName = "SECONDS" };
    private readonly Option<string> memoryLimit = new("--memory-limit") { HelpName = "MB" };

    /// <summary>How the server starts its own workers.</summary>
    private readonly Option<bool> worker = new("--worker") { Hidden = true };

    public ServeCommand(Terminal terminal)
        : base("serve", "Serve a page on this computer where you can type a solid, see it and slice it.", terminal)
    {
        port.Description = FormattableString.Invariant($"The port on 127.0.0.1; 0 takes any free one. [default: {Server.UsualPort}, or a free one]");
        timeLimit.Description = FormattableString.Invariant($"The most time for one job. [default: {DefaultSeconds}]");
        memoryLimit.Description = FormattableString.Invariant($"The most memory for one job. [default: {DefaultMegabytes}]");
        Add(port);
        Add(timeLimit);
        Add(memoryLimit);
        Add(worker);
    }

    public override IReadOnlyList<string> Examples => ["steinmetz serve", "steinmetz serve --port 9000 --time-limit 300"];

    protected override ExitCode Run(ParseResult arguments)
    {
        var caps = new Caps(
            WholeNumber.Read(arguments, timeLimit, 1, 86_400) ?? DefaultSeconds,
            WholeNumber.Read(arguments, memoryLimit, 160, 1 << 20) ?? DefaultMegabytes);
        FlintLibrary.Require();
        if (arguments.GetValue(worker))
        {
            WorkerLoop.Run(Terminal.Input, Console.OpenStandardOutput(), caps);
        }
        else
        {
            var chosen = WholeNumber.Read(arguments, port, 0, ushort.MaxValue);
            WebFramework.Run(() => Server.Run(chosen, caps, Terminal));
        }

        return ExitCode.Done;
    }
}
