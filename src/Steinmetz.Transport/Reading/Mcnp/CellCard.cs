using System.Text.RegularExpressions;

namespace Steinmetz.Transport.Reading.Mcnp;

/// <summary>A keyword's words, the card that they stand on, and whether a star makes its angles degrees.</summary>
internal sealed record Parameter(Card Card, string[] Words, bool InDegrees);

/// <summary>A cell card taken apart, but not yet interpreted.</summary>
internal sealed partial class CellCard
{
    /// <summary>The keywords that have no effect on geometry or material.</summary>
    private static readonly string[] Ignored = ["imp", "vol", "pwt", "ext", "fcl", "wwn", "dxc", "nonu", "pd", "tmp", "elpt", "cosy", "bflcl", "unc", "rho"];

    private static readonly string[] Kept = ["u", "trcl", "lat", "fill", "mat"];

    public CellCard(Card card)
    {
        Card = card;
        Id = card.Integer(card.Name, "a cell's number");
        var text = card.Text;
        if (LikeBut().Match(text) is { Success: true } like)
        {
            Like = card.Integer(like.Groups[1].Value, "a cell's number after LIKE");
            text = text[like.Length..];
        }
        else
        {
            var material = TakeWord(ref text);
            Parameters["mat"] = new Parameter(card, [material], false);
            if (card.Integer(material, "a material's number or LIKE n BUT") != 0 && TakeWord(ref text) is var density && Numbers.TryDecimal(density, fortran: true) is null)
            {
                throw card.Error($"expected a density, but found {Numbers.Quote(density)}");
            }
        }

        var keywords = Keyword().Matches(text);
        Geometry = keywords.Count > 0 ? text[..keywords[0].Index] : text;
        if (Like is not null && !string.IsNullOrWhiteSpace(Geometry))
        {
            throw card.Error($"only keywords may follow BUT");
        }

        foreach (var (index, keyword) in keywords.Index())
        {
            Add(keyword, text[(keyword.Index + keyword.Length)..(index + 1 < keywords.Count ? keywords[index + 1].Index : text.Length)]);
        }
    }

    public Card Card { get; }

    public int Id { get; }

    /// <summary>The cell that this one copies, until <see cref="Inherit"/> has done so.</summary>
    public int? Like { get; private set; }

    public string Geometry { get; private set; }

    public Dictionary<string, Parameter> Parameters { get; } = [];

    public void Inherit(CellCard original)
    {
        (Like, Geometry) = (null, original.Geometry);
        foreach (var (keyword, parameter) in original.Parameters)
        {
            Parameters.TryAdd(keyword, parameter);
        }
    }

    /// <summary>The value of a keyword that takes one whole number; 0 if it is absent.</summary>
    public int Integer(string keyword) => Parameters.GetValueOrDefault(keyword) is { } parameter
        ? parameter.Card.Integer(string.Join(' ', parameter.Words), $"one whole number after {keyword.ToUpperInvariant()}")
        : 0;

    private static string TakeWord(ref string text)
    {
        text = text.TrimStart();
        var word = string.Concat(text.TakeWhile(c => !char.IsWhiteSpace(c) && c is not ('(' or '#')));
        text = text[word.Length..];
        return word;
    }

    [GeneratedRegex(@"^\s*like\s+(\S+)\s+but\b")]
    private static partial Regex LikeBut();

    /// <summary>A word that is not one of the shortcuts R, I and J or an exponent, with its index and particles, as in <c>wwn1:n,p</c>.</summary>
    [GeneratedRegex(@"(?<![\w.])(\*?)(?![rij](?![a-z]))([a-z]+)\d*(\s*:[^\s=]+)?")]
    private static partial Regex Keyword();

    private void Add(Match keyword, string value)
    {
        var name = keyword.Groups[2].Value;
        if (Ignored.Contains(name))
        {
            return;
        }

        if (!Kept.Contains(name) || keyword.Value.TrimStart('*') != name)
        {
            throw Card.Error($"the keyword {Numbers.Quote(keyword.Value)} is not supported");
        }

        var words = Numbers.Words(string.Concat(value.Select(c => c switch { '=' => " ", '(' or ')' or ':' => $" {c} ", _ => c.ToString() })));
        if (!Parameters.TryAdd(name, new Parameter(Card, words, keyword.Groups[1].Length > 0)))
        {
            throw Card.Error($"{name.ToUpperInvariant()} is given twice");
        }
    }
}
