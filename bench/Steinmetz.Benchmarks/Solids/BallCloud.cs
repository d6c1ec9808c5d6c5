using System.Globalization;

namespace Steinmetz.Benchmarks.Solids;

/// <summary>Unit balls with seeded random centres, to three decimals, in a cube or a bar that grows with their number.</summary>
internal sealed class BallCloud
{
    /// <summary>The sum of the balls' volumes over the box's. Far from the rim, a ball then overlaps four others.</summary>
    private const double Density = 0.5;

    /// <summary>The spacing of the lines that check the volume. It leaves a relative error of about 1e-5.</summary>
    private const double Spacing = 1.0 / 64;

    /// <summary>A bar has the cross-section of the cube that holds so many.</summary>
    private const int CountAcrossBar = 10;

    private readonly double side;
    private readonly double length;
    private readonly (double X, double Y, double Z)[] centres;

    public BallCloud(int count, bool isBar = false)
    {
        var volumeEach = 4 * Math.PI / 3 / Density;
        side = Math.Cbrt((isBar ? CountAcrossBar : count) * volumeEach);
        length = isBar ? side * count / CountAcrossBar : side;
        var random = new Random(count);
        double Next(double extent) => Math.Round(random.NextDouble() * extent, 3);
        centres = [.. Enumerable.Range(0, count).Select(_ => (Next(length), Next(side), Next(side)))];
        var text = string.Join(" or ", centres.Select(c => FormattableString.Invariant($"(x - {c.X:F3})^2 + (y - {c.Y:F3})^2 + (z - {c.Z:F3})^2 <= 1")));
        Union = new Specimen(FormattableString.Invariant($"{count:N0} balls"), text, SummedLines().ToString("0.000e0", CultureInfo.InvariantCulture));
    }

    public Specimen Union { get; }

    public double OverlappingPairsPerBall =>
        centres.Index().Sum(a => centres.Take(a.Index).Count(b => Square(a.Item.X - b.X) + Square(a.Item.Y - b.Y) + Square(a.Item.Z - b.Z) < 4)) / (double)centres.Length;

    private static double Square(double x) => x * x;

    private static double CoveredLength(IEnumerable<(double Low, double High)> chords)
    {
        var (covered, reached) = (0.0, double.NegativeInfinity);
        foreach (var (low, high) in chords.Order())
        {
            covered += Math.Max(0, high - Math.Max(low, reached));
            reached = Math.Max(reached, high);
        }

        return covered;
    }

    /// <summary>The volume by a method that shares nothing with ours: the covered lengths of a grid of vertical lines.</summary>
    private double SummedLines()
    {
        var sum = 0.0;
        for (var x = -1.0; x < length + 1; x += Spacing)
        {
            var discs = centres.Select(c => (c.Y, c.Z, Squared: 1 - Square(c.X - x))).Where(disc => disc.Squared > 0).ToArray();
            for (var y = -1.0; y < side + 1; y += Spacing)
            {
                sum += CoveredLength(
                    from disc in discs
                    where Square(disc.Y - y) < disc.Squared
                    let half = Math.Sqrt(disc.Squared - Square(disc.Y - y))
                    select (disc.Z - half, disc.Z + half));
            }
        }

        return sum * Spacing * Spacing;
    }
}
