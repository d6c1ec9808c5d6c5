namespace Steinmetz.Transport.Models;

/// <summary>The model is malformed, is not supported, or is past one of the <see cref="ModelLimits"/>.</summary>
internal sealed class ModelException(string message) : Exception(message)
{
    public static ModelException At(int line, FormattableString problem) => new(Locate(line, problem));

    public static string Locate(int line, FormattableString text) => FormattableString.Invariant($"line {line}: {FormattableString.Invariant(text)}");
}
