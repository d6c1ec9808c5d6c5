using System.Numerics;
using Steinmetz.Publishing.Figures.Drawings;

namespace Steinmetz.Publishing.Figures;

/// <summary>A range of values laid along so many points of the page.</summary>
internal sealed record Scale(double Low, double High, double Length)
{
    public float Place(double value) => (float)((value - Low) / (High - Low) * Length);

    /// <summary>Multiples of 1, 2 or 5 times a power of ten, at least 24 points apart.</summary>
    public IEnumerable<double> Ticks()
    {
        var least = (High - Low) * Math.Min(24 / Length, 1);
        var power = Math.Pow(10, Math.Floor(Math.Log10(least)));
        var step = power * ((int[])[1, 2, 5, 10]).First(factor => factor * power >= least * 0.999);
        var first = Math.Ceiling((Low / step) - 1e-2);
        return Enumerable.Range(0, (int)(Math.Floor((High / step) + 1e-2) - first) + 1).Select(index => (first + index) * step);
    }
}

/// <summary>The frame of a flat figure: two scales, with their axes below and to the left of the picture.</summary>
internal sealed record Chart(Scale Across, Scale Up)
{
    private const float Tick = 3;
    private const float Overshoot = 12;

    public Vector2 Place(double across, double up) => new(Across.Place(across), Up.Place(up));

    /// <summary>The axes meet in the corner.</summary>
    public IEnumerable<Mark> Axes(Lettering acrossName, Lettering upName, Vector2 corner)
    {
        var (right, top) = (corner with { X = (float)Across.Length + Overshoot }, corner with { Y = (float)Up.Length + Overshoot });
        var columns = Across.Ticks().Select(value => (Text: Lettering.Decimal(value, 14), At: corner with { X = Across.Place(value) })).ToList();
        var rows = Up.Ticks().Select(value => (Text: Lettering.Decimal(value, 14), At: corner with { Y = Up.Place(value) })).ToList();

        // Long numbers are written at every second or third tick only.
        var every = columns.Count < 2 ? 1 : (int)MathF.Ceiling((columns.Max(tick => tick.Text.Size.X) + 5) / (columns[1].At.X - columns[0].At.X));
        return
        [
            .. Polylines.Arrow(corner, right),
            .. Polylines.Arrow(corner, top),
            new Stroke(
                [.. columns.Select(tick => (Vector2[])[tick.At, tick.At - new Vector2(0, Tick)]), .. rows.Select(tick => (Vector2[])[tick.At, tick.At - new Vector2(Tick, 0)])],
                Palette.Axis),
            .. columns.Where((_, index) => index % every == 0).Select(tick => new Label(tick.Text, tick.At - new Vector2(0, Tick + 7))),
            .. rows.Select(tick => new Label(tick.Text, tick.At - new Vector2(Tick + 2.5f + (tick.Text.Size.X / 2), 0))),
            new Label(acrossName, right + new Vector2(6 + (acrossName.Size.X / 2), 0)),
            new Label(upName, top + new Vector2(0, 10)),
        ];
    }
}
