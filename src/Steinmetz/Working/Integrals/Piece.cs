namespace Steinmetz.Working.Integrals;

/// <summary>The domain of an iterated integral: the range of its outer variable, and the domain of those inside.</summary>
internal sealed record Piece(Limit Low, Limit High, Piece? Inner)
{
    /// <summary>From the outermost range inwards.</summary>
    public IEnumerable<Piece> Ranges => Inner is null ? [this] : Inner.Ranges.Prepend(this);

    public IEnumerable<Limit> Limits => Ranges.SelectMany(range => new[] { range.Low, range.High });

    /// <summary>Joins pieces over consecutive intervals wherever their inner limits are the same.</summary>
    public static List<Piece> Merge(IEnumerable<(Func<Limit> Low, Func<Limit> High, IEnumerable<Piece?> Inside)> intervals)
    {
        var runs = new List<Run>();
        List<Run> open = [];
        foreach (var (low, high, inside) in intervals)
        {
            var before = open;
            open = [];
            foreach (var inner in inside)
            {
                var run = before.Find(earlier => earlier.Inner == inner);
                if (run is null)
                {
                    runs.Add(run = new Run(low, inner));
                }

                run.High = high;
                open.Add(run);
            }
        }

        return [.. runs.Select(run => new Piece(run.Low(), run.High(), run.Inner))];
    }

    private sealed class Run(Func<Limit> low, Piece? inner)
    {
        public Func<Limit> Low { get; } = low;

        public Func<Limit> High { get; set; } = low;

        public Piece? Inner => inner;
    }
}
