using System.Text;

namespace Steinmetz.Publishing.Solutions.Documents;

/// <summary>Writes a document for a terminal.</summary>
internal static class PlainText
{
    public const int LineLength = 96;

    /// <summary>Stands for a space inside a formula while lines are being broken.</summary>
    private const char Tie = '\u00A0';

    public static string Write(Document document) => string.Join("\n\n", document.Sections
        .SelectMany((section, index) => section.Blocks.Select(Write).Prepend(Underlined(FormattableString.Invariant($"{index + 1}. {section.Heading}"), '-')))
        .Prepend(Underlined(document.Title, '='))) + "\n";

    private static string Underlined(string heading, char rule) => $"{heading}\n{new string(rule, heading.Length)}";

    private static string Write(Block block) => block switch
    {
        Paragraph paragraph => Wrap(paragraph.Prose, ""),
        Bullets bullets => string.Join('\n', bullets.Items.Select(item => Wrap(item, "  - "))),
        Display display => "    " + display.Maths.Text.Replace("\n", "\n    ", StringComparison.Ordinal),
        _ => throw new ArgumentException("The block has no text.", nameof(block)),
    };

    private static string Wrap(Prose prose, string lead)
    {
        var text = new StringBuilder(lead);
        var used = lead.Length;
        foreach (var word in prose.Write(words => words, maths => maths.Text.Length < LineLength - lead.Length ? maths.Text.Replace(' ', Tie) : maths.Text).Split(' '))
        {
            if (used > lead.Length)
            {
                var fits = used + 1 + word.Length <= LineLength;
                text.Append(fits ? " " : "\n" + new string(' ', lead.Length));
                used = fits ? used + 1 : lead.Length;
            }

            text.Append(word.Replace(Tie, ' '));
            used += word.Length;
        }

        return text.ToString();
    }
}
