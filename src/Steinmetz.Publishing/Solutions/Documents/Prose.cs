using System.Globalization;
using System.Text.RegularExpressions;
using Steinmetz.Symbolic;

namespace Steinmetz.Publishing.Solutions.Documents;

/// <summary>Running text with mathematics in it.</summary>
internal sealed partial record Prose(IReadOnlyList<Prose.Span> Spans)
{
    /// <summary>A <see cref="Form"/> or <see cref="Maths"/> in the text becomes mathematics, and other prose is spliced in.</summary>
    public static Prose Of(FormattableString text) => new([.. Split(text).SelectMany(SpansOf)]);

    /// <summary>"a", "a and b" or "a, b and c".</summary>
    public static Prose List<T>(IEnumerable<T> items, string conjunction = "and")
    {
        var all = items.ToList();
        string Before(int index) => index == 0 ? "" : index < all.Count - 1 ? ", " : $" {conjunction} ";
        return new([.. all.SelectMany((item, index) => SpansOf(Before(index)).Concat(SpansOf(item)))]);
    }

    /// <summary>"no edges", "1 edge" or "2 edges".</summary>
    public static string Count(int count, string one, string? many = null) =>
        $"{(count == 0 ? "no" : count.ToString(CultureInfo.InvariantCulture))} {(count == 1 ? one : many ?? one + "s")}";

    /// <summary>The literal stretches of an interpolated string and its arguments, in order.</summary>
    public static IEnumerable<object?> Split(FormattableString text) => Hole().Split(text.Format)
        .Select((part, index) => index % 2 == 0 ? part : text.GetArgument(int.Parse(part, CultureInfo.InvariantCulture)));

    public string Write(Func<string, string> words, Func<Maths, string> maths) =>
        string.Concat(Spans.Select(span => span.Maths is null ? words(span.Words) : maths(span.Maths)));

    private static IEnumerable<Span> SpansOf(object? part) => part switch
    {
        null or "" => [],
        Prose prose => prose.Spans,
        Maths maths => [new Span("", maths)],
        Form form => [new Span("", form)],
        _ => [new Span(Convert.ToString(part, CultureInfo.InvariantCulture)!, null)],
    };

    [GeneratedRegex(@"\{(\d+)\}")]
    private static partial Regex Hole();

    /// <summary>Words, or else mathematics.</summary>
    internal sealed record Span(string Words, Maths? Maths);
}
