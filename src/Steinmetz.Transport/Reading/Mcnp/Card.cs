using Steinmetz.Transport.Models;

namespace Steinmetz.Transport.Reading.Mcnp;

/// <summary>One card, in lower case, with its continuation lines joined and its comments removed.</summary>
/// <param name="Line">Where it starts.</param>
/// <param name="Kind">What messages call it.</param>
/// <param name="Name">Its first word.</param>
/// <param name="Text">The rest.</param>
internal sealed record Card(int Line, string Kind, string Name, string Text)
{
    public ModelException Error(FormattableString problem) => new(Note(problem));

    public string Note(FormattableString text) => ModelException.Locate(Line, $"{Kind} {Numbers.Quote(Name)[1..^1]}: {text}");

    public int Integer(string word, string role) => Numbers.TryInteger(word) ?? throw Error($"expected {role}, but found {Numbers.Quote(word)}");
}
