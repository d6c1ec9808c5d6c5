namespace Steinmetz;

/// <summary>
/// The description of a solid is malformed, has no meaning, or is past one of the <see cref="Limits"/>.
/// For text, the message gives the line and column, and shows the line with a caret under the fault.
/// </summary>
public sealed class InvalidSolidException : SteinmetzException
{
    internal InvalidSolidException(string reason)
        : base(reason) => Reason = reason;

    internal InvalidSolidException(string reason, int line, int column, string excerpt)
        : base(FormattableString.Invariant($"line {line}, column {column}: {reason}\n{excerpt}"))
    {
        Reason = reason;
        Line = line;
        Column = column;
    }

    /// <summary>What is wrong, without the place.</summary>
    public string Reason { get; }

    /// <summary>The line of the fault, counted from 1; null if the fault has no place in a text.</summary>
    public int? Line { get; }

    /// <summary>The column of the fault in UTF-16 code units, counted from 1; null if <see cref="Line"/> is.</summary>
    public int? Column { get; }

    internal static InvalidSolidException PastLimit(string problem, int limit, string unit) =>
        new(FormattableString.Invariant($"{problem}: the limit is {limit:N0} {unit}").TrimEnd());
}
