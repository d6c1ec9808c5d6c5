namespace Steinmetz.Benchmarks;

/// <summary>A wrong answer, a missing tool or a malformed file: the table would mislead, so it is not printed.</summary>
internal sealed class ComparisonException(string message) : Exception(message);
