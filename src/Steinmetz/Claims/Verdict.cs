namespace Steinmetz.Claims;

/// <summary>From the best to the worst. A claim of several parts has the status of its worst.</summary>
internal enum Status
{
    /// <summary>No step rested on an estimate.</summary>
    Proved,

    /// <summary>The two sides have the same digits, and no proof was found.</summary>
    Agrees,

    Undecided,

    /// <summary>Certainly so: by exact arithmetic, or by proven bounds that do not overlap.</summary>
    False,
}

/// <summary>Why work on a claim ended early.</summary>
internal enum Obstacle
{
    None,
    OutOfTime,
    Unbounded,
}

/// <summary>What was found out about a claim.</summary>
/// <param name="Status">How far it holds.</param>
/// <param name="Reason">For a claim that is false or undecided, why.</param>
internal sealed record Verdict(Status Status, string? Reason = null)
{
    public static Verdict Proved { get; } = new(Status.Proved);

    /// <summary>The significant digits to which the sides agree, for <see cref="Status.Agrees"/>.</summary>
    public int? Digits { get; init; }

    /// <summary>The true values of the two sides of a comparison of numbers that was not proved.</summary>
    public (Value Left, Value Right)? Sides { get; init; }

    /// <summary>A point at which the claim fails.</summary>
    public IReadOnlyList<Value>? Witness { get; init; }

    public Obstacle Obstacle { get; init; }

    /// <summary>The verdict on several statements together. It does not look past the first that is false.</summary>
    public static Verdict OfAll(IEnumerable<Verdict> parts)
    {
        var worst = Proved;
        foreach (var part in parts)
        {
            worst = part.Status > worst.Status || (part.Status == worst.Status && part.Digits < worst.Digits) ? part : worst;
            if (worst.Status == Status.False)
            {
                break;
            }
        }

        return worst;
    }
}
