using Steinmetz.Flint;
using Steinmetz.Transport.Models;

namespace Steinmetz.Transport.Reading.Mcnp;

/// <summary>Lists of numbers with MCNP's shortcuts: nR repeats, nI interpolates, xM multiplies and nJ jumps.</summary>
internal static class Entries
{
    /// <summary>The entries of a list in which none may be jumped over.</summary>
    public static Rational[] Complete(Card card, IReadOnlyList<string> words) =>
        [.. Read(card, words).Select(entry => entry ?? throw card.Error($"J cannot be used here: the entry has no default"))];

    /// <summary>The entries, with null for each that was jumped over.</summary>
    public static List<Rational?> Read(Card card, IReadOnlyList<string> words)
    {
        var entries = new List<Rational?>();
        foreach (var (index, word) in words.Index())
        {
            Rational Previous() => entries is [.., { } last] ? last : throw card.Error($"{Numbers.Quote(word)} needs a number before it");

            switch (word[^1])
            {
                case 'j':
                    entries.AddRange(Enumerable.Repeat<Rational?>(null, Count(card, word, entries.Count)));
                    break;
                case 'r':
                    entries.AddRange(Enumerable.Repeat(Previous(), Count(card, word, entries.Count)));
                    break;
                case 'm' when Numbers.TryDecimal(word.AsSpan(..^1), fortran: true) is { } factor:
                    entries.Add(Previous() * factor);
                    break;
                case 'i' when index + 1 < words.Count:
                    var (count, start) = (Count(card, word, entries.Count), Previous());
                    var step = (Number(card, words[index + 1]) - start) / (count + 1);
                    entries.AddRange(Enumerable.Range(1, count).Select(k => start + (k * step)));
                    break;
                default:
                    entries.Add(Number(card, word));
                    break;
            }
        }

        return entries;
    }

    /// <summary>The n of a shortcut that follows so many entries.</summary>
    public static int Count(Card card, string word, int before) => (word.Length == 1 ? 1 : Numbers.TryInteger(word.AsSpan(..^1))) switch
    {
        null or < 0 => throw card.Error($"{Numbers.Quote(word)} is not a number"),
        { } count when count <= ModelLimits.Entries - before => count,
        _ => throw card.Error($"too many entries: the limit is {ModelLimits.Entries:N0}"),
    };

    public static int Whole(Card card, Rational entry) =>
        entry.IsInteger && entry.Abs() <= int.MaxValue ? (int)entry.Numerator : throw card.Error($"expected a whole number, but found {entry.ToDouble()}");

    private static Rational Number(Card card, string word) =>
        Numbers.TryDecimal(word, fortran: true)
        ?? throw card.Error($"{Numbers.Quote(word)} is not {(word.EndsWith("log", StringComparison.Ordinal) ? "supported" : "a number")}");
}
