namespace Steinmetz.Cli.Shell;

/// <summary>The arguments, or what they name, cannot be used. The message is shown as it is.</summary>
internal sealed class UsageException(string message) : Exception(message);
