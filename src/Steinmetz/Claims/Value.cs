using Steinmetz.Flint;
using Steinmetz.Measuring;
using Steinmetz.Symbolic;

namespace Steinmetz.Claims;

/// <summary>A number as it is reported: its digits, and its closed form if it has one.</summary>
internal sealed record Value(string Decimal, Form? Exact)
{
    public static Value Of(Form exact, int digits) => new(DecimalOf(exact.Enclose((4 * digits) + 16), digits), exact);

    /// <summary>At most so many digits, and only those that the ball establishes.</summary>
    public static string DecimalOf(Ball ball, int digits) =>
        ball.Sign == 0 ? "0" : Rounding.Round(ball.Midpoint, ball.Radius, digits, BoundKind.Proven).Value;

    /// <summary>A point whose coordinates all have closed forms.</summary>
    public static string Write(IEnumerable<Value> point) => $"({string.Join(", ", point.Select(coordinate => coordinate.Exact))})";

    public override string ToString() => Exact switch
    {
        null => Decimal == "0" ? "0, as far as its digits were computed" : Decimal,
        Form.Number { Value.IsInteger: true } => Exact.ToString(),
        _ => $"{Exact} = {Decimal}",
    };
}
