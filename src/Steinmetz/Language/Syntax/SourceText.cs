using System.Globalization;

namespace Steinmetz.Language.Syntax;

/// <summary>A text, and the errors that point into it.</summary>
internal sealed class SourceText(string text)
{
    /// <summary>How much of a long line is shown on each side of a fault.</summary>
    private const int Margin = 60;

    private readonly List<int> lineStarts =
        [0, .. Enumerable.Range(1, text.Length).Where(at => IsLineBreak(text[at - 1]) && !text.AsSpan(at - 1).StartsWith("\r\n"))];

    public string Text { get; } = text;

    public string this[Place place] => Text[place.Start..place.End];

    public static bool IsLineBreak(char c) => c is '\n' or '\r' or '\u0085' or '\u2028' or '\u2029';

    /// <summary>Whether showing the character could move the cursor or reorder the line.</summary>
    public static bool IsUnprintable(char c) => char.IsControl(c) || char.GetUnicodeCategory(c) == UnicodeCategory.Format;

    /// <summary>The text at a place in quotes, shortened if it is long.</summary>
    public string Quote(Place place) =>
        place.End - place.Start <= Margin ? $"'{this[place]}'" : $"'{Text.AsSpan(place.Start, Margin)}...'";

    /// <summary>The line and the column at which a place starts, counted from 1.</summary>
    public (int Line, int Column) Locate(Place place)
    {
        var index = lineStarts.BinarySearch(place.Start);
        var line = index >= 0 ? index : ~index - 1;
        return (line + 1, place.Start - lineStarts[line] + 1);
    }

    public InvalidSolidException Error(Place place, string reason)
    {
        var (line, column) = Locate(place);
        return new InvalidSolidException(reason, line, column, Excerpt(place, place.Start - column + 1));
    }

    /// <summary>Runs a step, and gives this place to a fault that has none yet.</summary>
    public T At<T>(Place place, Func<T> step)
    {
        try
        {
            return step();
        }
        catch (InvalidSolidException fault) when (fault.Line is null)
        {
            throw Error(place, fault.Reason);
        }
    }

    private string Excerpt(Place place, int lineStart)
    {
        var from = Math.Max(lineStart, place.Start - Margin);
        var rest = Text.Skip(place.Start).TakeWhile(c => !IsLineBreak(c)).Take(Margin + 1).Count();
        var to = place.Start + Math.Min(rest, Margin);
        var before = from > lineStart ? "  ..." : "  ";
        var shown = string.Concat(Text[from..to].Select(c => IsUnprintable(c) ? ' ' : c));
        var indent = new string(' ', before.Length + place.Start - from);
        var carets = new string('^', Math.Max(1, Math.Min(place.End, to) - place.Start));
        return $"{before}{shown}{(rest > Margin ? "..." : "")}\n{indent}{carets}";
    }
}
