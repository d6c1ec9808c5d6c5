namespace Steinmetz.Publishing.Solutions.Documents;

/// <summary>A hand-out, independent of its format.</summary>
internal sealed record Document(string Title, IReadOnlyList<Section> Sections);

/// <param name="Id">A fixed name by which programs find it, such as <c>slices</c>.</param>
/// <param name="Heading">Plain text.</param>
/// <param name="Blocks">Its content.</param>
internal sealed record Section(string Id, string Heading, IReadOnlyList<Block> Blocks);

/// <summary>A part of a section. A new kind needs a case in each of the four writers.</summary>
internal abstract record Block;

internal sealed record Paragraph(Prose Prose) : Block
{
    public static Paragraph Of(FormattableString text) => new(Prose.Of(text));
}

internal sealed record Bullets(IReadOnlyList<Prose> Items) : Block;

/// <summary>Mathematics on lines of its own, which the text may spread differently from the LaTeX.</summary>
internal sealed record Display(Maths Maths) : Block;
