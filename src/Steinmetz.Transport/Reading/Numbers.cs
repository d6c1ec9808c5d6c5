using System.Globalization;
using System.Numerics;
using Steinmetz.Flint;
using Steinmetz.Transport.Models;

namespace Steinmetz.Transport.Reading;

/// <summary>Reads numbers exactly as they are written.</summary>
internal static class Numbers
{
    /// <summary>A decimal such as <c>5.</c>, <c>.5</c> or <c>1e-3</c>; in Fortran's style also <c>1d-3</c> and <c>1-3</c>. Null for anything else.</summary>
    public static Rational? TryDecimal(ReadOnlySpan<char> text, bool fortran = false)
    {
        if (text.Length is 0 or > ModelLimits.NumberLength)
        {
            return null;
        }

        var end = text[1..].IndexOfAny(fortran ? "eEdD+-" : "eE") is >= 0 and var found ? found + 1 : text.Length;
        var exponent = end == text.Length ? 0 : TryInteger(text[(char.IsLetter(text[end]) ? end + 1 : end)..]);
        var point = text[..end].IndexOf('.');
        var digits = point < 0 ? text[..end] : string.Concat(text[..point], text[(point + 1)..end]);
        var signAfterPoint = point == 0 && digits is ['+' or '-', ..];
        return exponent is >= -ModelLimits.NumberLength and <= ModelLimits.NumberLength && !signAfterPoint
            && BigInteger.TryParse(digits, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out var significand)
            ? significand * new Rational(10).Pow(exponent.Value - (point < 0 ? 0 : end - point - 1))
            : null;
    }

    public static int? TryInteger(ReadOnlySpan<char> text) =>
        int.TryParse(text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out var value) && value != int.MinValue ? value : null;

    public static string[] Words(string text) => text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);

    /// <summary>A user's text as it is shown in a message: in quotes, short, and with no control characters.</summary>
    public static string Quote(string text) => $"'{string.Concat(text.Take(40).Select(c => char.IsControl(c) ? ' ' : c))}{(text.Length > 40 ? "…" : "")}'";
}
