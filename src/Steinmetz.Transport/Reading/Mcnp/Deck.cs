using System.Text;
using Steinmetz.Transport.Models;

namespace Steinmetz.Transport.Reading.Mcnp;

/// <summary>An MCNP input split into cards: after the title, three blocks with a blank line after each.</summary>
internal sealed record Deck(List<Card> Cells, List<Card> Surfaces, List<Card> Data)
{
    /// <summary>A card starts within these columns; a line that starts later continues one.</summary>
    private const int NameColumns = 5;

    private const int TabWidth = 8;

    public static Deck Split(string text)
    {
        // Other characters that Unicode counts as line ends occur in comments saved in old code pages.
        var lines = text.Replace("\r\n", "\n", StringComparison.Ordinal).Split('\n', '\r');
        var next = 0;
        if (lines[0].TrimStart().StartsWith("message:", StringComparison.OrdinalIgnoreCase))
        {
            next = Array.FindIndex(lines, string.IsNullOrWhiteSpace) + 1;
        }

        next++;
        var deck = new Deck(ReadBlock(lines, ref next, "cell"), ReadBlock(lines, ref next, "surface"), ReadBlock(lines, ref next, "card"));
        return deck.Cells.Count > 0
            ? deck
            : throw new ModelException("this is neither OpenMC's XML nor an MCNP deck, which has cell cards right after its title line");
    }

    private static List<Card> ReadBlock(string[] lines, ref int next, string kind)
    {
        var cards = new List<(int Line, StringBuilder Text)>();
        var continues = false;
        for (; next < lines.Length && !string.IsNullOrWhiteSpace(lines[next]); next++)
        {
            var line = lines[next].Split('$')[0].TrimEnd().ToLowerInvariant();
            var data = line.TrimStart();
            var indent = line[..^data.Length].Sum(c => c == '\t' ? TabWidth : 1);
            if (data.Length == 0 || (indent < NameColumns && data[0] == 'c' && (data.Length == 1 || char.IsWhiteSpace(data[1]))))
            {
                continue;
            }

            if (cards.Count == 0 || (indent < NameColumns && !continues))
            {
                cards.Add((next + 1, new StringBuilder()));
            }

            continues = data[^1] == '&';
            cards[^1].Text.Append(data.TrimEnd('&')).Append(' ');
        }

        next++;
        return cards.ConvertAll(card => ToCard(card.Line, kind, card.Text.ToString()));
    }

    private static Card ToCard(int line, string kind, string text)
    {
        var name = string.Concat(text.TakeWhile(c => !char.IsWhiteSpace(c) && c != '='));
        return name == "read"
            ? throw ModelException.At(line, $"READ is not supported; put the text of the file that it names in its place")
            : new Card(line, kind, name, text[name.Length..].TrimStart('='));
    }
}
