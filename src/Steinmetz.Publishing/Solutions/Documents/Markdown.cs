using System.Text.RegularExpressions;

namespace Steinmetz.Publishing.Solutions.Documents;

/// <summary>Writes a document as Markdown with mathematics between dollar signs, which GitHub, Pandoc and Jupyter read.</summary>
internal static partial class Markdown
{
    /// <param name="document">The document.</param>
    /// <param name="place">Gives the address at which a figure can be found.</param>
    public static string Write(Document document, Func<Figure, string> place) => string.Join("\n\n", document.Sections
        .SelectMany(section => section.Blocks.Select(block => Write(block, place)).Prepend($"## {Escape(section.Heading)}"))
        .Prepend($"# {Escape(document.Title)}")) + "\n";

    private static string Write(Block block, Func<Figure, string> place) => block switch
    {
        Paragraph paragraph => Write(paragraph.Prose),
        Bullets bullets => string.Join('\n', bullets.Items.Select(item => $"- {Write(item)}")),
        Display display => $"$$\n{display.Maths.Latex.Trim()}\n$$",
        Figure figure => $"![{Escape(figure.Description)}]({place(figure)})",
        _ => throw new ArgumentException("The block has no Markdown.", nameof(block)),
    };

    private static string Write(Prose prose) => prose.Write(Escape, maths => $"${maths.Latex.Trim()}$");

    private static string Escape(string words) => Special().Replace(words, @"\$0");

    [GeneratedRegex(@"[\\`*_\[\]<>#$|&~]")]
    private static partial Regex Special();
}
