using Steinmetz.Flint;
using Steinmetz.Lanes;

namespace Steinmetz.Quadrature;

/// <summary>A stretch of the line with the coordinate t in origin + width · t. The width is negative if it runs down from the upper end.</summary>
internal sealed class Chart(Ball origin, Ball width)
{
    public Constant Origin { get; } = new(origin);

    public Constant Width { get; } = new(width);

    public double Log2Width { get; } = width.Log2Size;
}

/// <summary>The points Origin + Width · t for t in (0, 1), which are those from Start to Start + Span in a chart.</summary>
/// <param name="Chart">The chart.</param>
/// <param name="Start">A short binary fraction.</param>
/// <param name="Span">A power of two.</param>
/// <param name="End">0 or 1 if the origin is the domain's lower or upper end and a singularity; otherwise null.</param>
/// <param name="Clearance">
/// A proven lower bound on the distance to the nearest singularity: from the origin in widths, leaving out the origin
/// itself, if <paramref name="End"/> is set, and otherwise from the centre in half-widths.
/// </param>
internal sealed record Panel(Chart Chart, double Start, double Span, int? End, double Clearance)
{
    public Ball Origin => Chart.Origin.Ball + (Chart.Width.Ball * Ball.FromDouble(Start, 64));

    public Ball Width => Chart.Width.Ball.Scale(Math.ILogB(Span));

    public double Log2Width => Chart.Log2Width + Math.ILogB(Span);

    public (T Origin, T Width) Load<T>()
        where T : struct, ILanes<T>
    {
        var (origin, width) = (T.From(Chart.Origin), T.From(Chart.Width));
        return (Start == 0 ? origin : origin + (width * T.From(Start)), width.Scale(Math.ILogB(Span)));
    }
}
