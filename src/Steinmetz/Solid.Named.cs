namespace Steinmetz;

public sealed partial class Solid
{
    /// <summary>Reads the solid that a text defines with <c>solid NAME = ...</c>.</summary>
    /// <param name="text">The definitions.</param>
    /// <param name="name">The solid to take. Case matters.</param>
    /// <param name="cancellation">Checked between the steps of multiplying the polynomials out.</param>
    /// <exception cref="InvalidSolidException">The text is malformed, has no solid of this name, or is past one of the <see cref="Limits"/>.</exception>
    /// <exception cref="OperationCanceledException">The call was cancelled.</exception>
    public static Solid ParseNamed(string text, string name, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(text);
        ArgumentNullException.ThrowIfNull(name);
        return new Solid(text, name, cancellation);
    }
}
