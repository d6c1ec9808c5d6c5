using System.CommandLine;
using Steinmetz.Claims;
using Steinmetz.Cli.Shell;

namespace Steinmetz.Cli.Commands;

internal sealed class CheckCommand : Subcommand
{
    private readonly SolidInput input;
    private readonly MeasureFlags flags;

    public CheckCommand(Terminal terminal)
        : base("check", "Prove or refute the claims in a file.", terminal)
    {
        input = new SolidInput(this, takesOneSolid: false);
        flags = new MeasureFlags(this);
    }

    public override IReadOnlyList<string> Examples =>
    [
        "steinmetz check examples/paper.solid",
        "steinmetz check 'claim volume(x^2 + y^2 + z^2 <= 1) = 4*pi/3' --json",
    ];

    protected override ExitCode Run(ParseResult arguments)
    {
        var options = flags.Read(arguments);
        var text = input.Read(arguments, Terminal);
        var report = Computation.Run(Terminal, options, work => Check(text, work));
        if (flags.WantsJson(arguments))
        {
            report.WriteJson(Terminal);
        }
        else
        {
            report.WriteText(Terminal.Output);
        }

        if (report.IsOutOfTime)
        {
            Terminal.WriteNote("out of time; allow more with --time-limit");
        }

        return report.ExitCode;
    }

    private static ClaimReport Check(InputText text, Computation work)
    {
        var claims = work.Read(text, Claim.AllOf);
        try
        {
            return new ClaimReport([.. claims.Zip(Checker.Check(claims, work.Options, work.Cancellation))]);
        }
        catch (InvalidSolidException invalid) when (text.Path is not null)
        {
            throw new UsageException($"{text.Path}: {invalid.Message}");
        }
    }
}
