using System.Text.Json.Nodes;

namespace Steinmetz.Publishing.Solutions.Documents;

/// <summary>Writes a document as data, for a page that sets the words as text and the mathematics with KaTeX.</summary>
internal static class DocumentJson
{
    public static JsonObject Write(Document document) => new()
    {
        ["title"] = document.Title,
        ["sections"] = Array(document.Sections, section => new JsonObject
        {
            ["id"] = section.Id,
            ["heading"] = section.Heading,
            ["blocks"] = Array(section.Blocks, Write),
        }),
    };

    public static JsonArray Array<T>(IEnumerable<T> items, Func<T, JsonNode?> write) => [.. items.Select(write)];

    private static JsonObject Write(Block block) => block switch
    {
        Paragraph paragraph => new() { ["kind"] = "paragraph", ["spans"] = Write(paragraph.Prose) },
        Bullets bullets => new() { ["kind"] = "list", ["items"] = Array(bullets.Items, Write) },
        Display display => new() { ["kind"] = "display", ["text"] = display.Maths.Text, ["latex"] = display.Maths.Latex },
        _ => throw new ArgumentException("The block has no JSON.", nameof(block)),
    };

    private static JsonArray Write(Prose prose) => Array(prose.Spans, span =>
        span.Maths is { } maths ? new JsonObject { ["text"] = maths.Text, ["latex"] = maths.Latex } : new JsonObject { ["text"] = span.Words });
}
