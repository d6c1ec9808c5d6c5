namespace Steinmetz.Flint;

/// <summary>No usable FLINT is installed; the message says what to do.</summary>
internal sealed class FlintNotFoundException(string message) : DllNotFoundException(message);
