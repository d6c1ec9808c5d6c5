using Steinmetz.Transport.Models;
using Steinmetz.Transport.Shapes;

namespace Steinmetz.Transport.Reading.Mcnp;

/// <summary>What follows FILL: one universe, or three ranges and a universe for each element in them.</summary>
/// <param name="Ranges">Null for one universe.</param>
/// <param name="Universes">Each with the transformation in brackets after it, if there is one.</param>
internal sealed record FillList(Block? Ranges, List<(int Id, Affine? Placement)> Universes)
{
    public static FillList Read(Parameter fill, Transformations transformations)
    {
        var (card, words) = (fill.Card, fill.Words);
        Element Corner(int offset) => Element.Of(axis => card.Integer(words[(3 * axis) + offset], "an index in FILL"));

        var ranges = words is [_, ":", _, _, ":", _, _, ":", _, ..] ? new Block(Corner(0), Corner(2)) : null;
        var universes = new List<(int Id, Affine? Placement)>();
        for (var next = ranges is null ? 0 : 9; next < words.Length; next++)
        {
            var word = words[next];
            if (word == "(" && universes.Count > 0 && Array.IndexOf(words, ")", next) is >= 0 and var close)
            {
                universes[^1] = (universes[^1].Id, transformations.NumberedOrListed(card, words[(next + 1)..close], fill.InDegrees));
                next = close;
            }
            else if (word[^1] == 'r' && universes.Count > 0)
            {
                universes.AddRange(Enumerable.Repeat(universes[^1], Entries.Count(card, word, universes.Count)));
            }
            else if (word[^1] == 'i' && universes.Count > 0 && next + 1 < words.Length)
            {
                var between = Entries.Complete(card, words[(next - 1)..(next + 2)])[1..^1];
                universes.AddRange(between.Select(id => (Entries.Whole(card, id), (Affine?)null)));
            }
            else
            {
                universes.Add((Math.Abs(card.Integer(word, "a universe's number in FILL")), null));
            }
        }

        var expected = ranges?.Count ?? 1;
        return universes.Count == expected && expected > 0
            ? new FillList(ranges, universes)
            : throw card.Error($"FILL has {universes.Count} universes, but needs {expected}");
    }
}
