namespace Steinmetz.Cli.Shell;

internal enum ExitCode
{
    Done = 0,
    FalseClaim = 1,
    BadInput = 2,
    Unbounded = 3,
    OutOfTime = 4,
    Fault = 70,

    /// <summary>What a shell reports for a program that Ctrl-C ended.</summary>
    Interrupted = 130,
}
