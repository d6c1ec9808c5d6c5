using System.Text.RegularExpressions;

namespace Steinmetz.Publishing.Solutions.Documents;

/// <summary>Writes a document as Markdown with mathematics between dollar signs, which GitHub, Pandoc and Jupyter read.</summary>
internal static partial class Markdown
{
    public static string Write(Document document) => string.Join("\n\n", document.Sections
        .SelectMany(section => section.Blocks.Select(Write).Prepend($"## {Escape(section.Heading)}"))
        .Prepend($"# {Escape(document.Title)}")) + "\n";

    private static string Write(Block block) => block switch
    {
        Paragraph paragraph => Write(paragraph.Prose),
        Bullets bullets => string.Join('\n', bullets.Items.Select(item => $"- {Write(item)}")),
        Display display => $"$$\n{display.Maths.Latex.Trim()}\n$$",
        _ => throw new ArgumentException("The block has no Markdown.", nameof(block)),
    };

    private static string Write(Prose prose) => prose.Write(Escape, maths => $"${maths.Latex.Trim()}$");

    private static string Escape(string words) => Special().Replace(words, @"\$0");

    [GeneratedRegex(@"[\\`*_\[\]<>#$|&~]")]
    private static partial Regex Special();
}
