using System.Xml.Linq;
using Steinmetz.Flint;
using Steinmetz.Transport.Models;

namespace Steinmetz.Transport.Reading.OpenMC;

/// <summary>A surface, cell, lattice or material. Each of its fields is an attribute or else a child element.</summary>
internal sealed class Item(XElement element)
{
    public string Kind => element.Name.LocalName;

    public int Line => XmlText.LineOf(element);

    public int Id => Integer("id") ?? throw Error($"'id' is missing");

    public string? Text(string field) => (element.Attribute(field)?.Value ?? element.Element(field)?.Value)?.Trim();

    public string Required(string field) => Text(field) ?? throw Error($"'{field}' is missing");

    public int? Integer(string field) => Text(field) is { } text ? ToInteger(field, text) : null;

    public int[] Integers(string field) => Array.ConvertAll(Numbers.Words(Required(field)), word => ToInteger(field, word));

    public int ToInteger(string field, string word) => Numbers.TryInteger(word) ?? throw Error($"{Numbers.Quote(word)} in '{field}' is not a whole number");

    /// <summary>A list that has one of the given lengths.</summary>
    public Rational[] Decimals(string field, params int[] lengths)
    {
        var numbers = Array.ConvertAll(
            Numbers.Words(Required(field)), word => Numbers.TryDecimal(word) ?? throw Error($"{Numbers.Quote(word)} in '{field}' is not a number"));
        return lengths.Contains(numbers.Length) ? numbers : throw Error($"'{field}' has {numbers.Length} numbers, but needs {string.Join(" or ", lengths)}");
    }

    public ModelException Error(FormattableString problem) => new(Note(problem));

    public string Note(FormattableString text) =>
        ModelException.Locate(Line, $"{Kind}{(Numbers.TryInteger(Text("id")) is { } id ? FormattableString.Invariant($" {id}") : "")}: {text}");
}
