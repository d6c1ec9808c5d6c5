using Steinmetz.Flint;
using Steinmetz.Measuring;

namespace Steinmetz.Transport.Volumes;

/// <summary>In a sum, the later of two wins.</summary>
internal enum Status
{
    Ok,
    Failed,
    Unbounded,
}

/// <summary>A volume or a multiplier, with its error, or the reason that there is none.</summary>
/// <param name="Value">Meaningful only if the status is ok.</param>
/// <param name="Error">The distance from the value within which the true one is taken to lie.</param>
/// <param name="Status">Whether there is a value.</param>
/// <param name="Trouble">What stopped the work, before the first digit or after it.</param>
internal sealed record Amount(Rational Value, Rational Error, Status Status = Status.Ok, Exception? Trouble = null)
{
    public static Amount Zero { get; } = Exactly(Rational.Zero);

    public static Amount Unbounded { get; } = Zero with { Status = Status.Unbounded };

    /// <summary>Whether the value cannot be told from zero, although the work was finished.</summary>
    public bool IsNothing => Status == Status.Ok && Trouble is null && Value <= Error;

    public static Amount operator +(Amount a, Amount b) => Combine(a, b, a.Value + b.Value, a.Error + b.Error);

    public static Amount operator -(Amount a, Amount b) => Combine(a, b, a.Value - b.Value, a.Error + b.Error);

    /// <summary>A volume times an exact count. Infinitely many of nothing are nothing.</summary>
    public static Amount operator *(Amount count, Amount volume) =>
        count.Status != Status.Ok && volume.IsNothing ? Zero : Combine(count, volume, count.Value * volume.Value, count.Value * volume.Error);

    public static Amount Exactly(Rational value) => new(value, Rational.Zero);

    public static Amount Failure(Exception trouble) => Zero with { Status = Status.Failed, Trouble = trouble };

    public static Amount Sum(IEnumerable<Amount> amounts) => amounts.Aggregate(Zero, (sum, amount) => sum + amount);

    public Measurement? Round(int digits) =>
        Status != Status.Ok ? null : Rounding.Round(IsNothing ? Rational.Zero : Value, IsNothing ? Value.Abs() + Error : Error, digits, BoundKind.Estimated);

    private static Amount Combine(Amount a, Amount b, Rational value, Rational error) =>
        a.Status == Status.Unbounded || b.Status == Status.Unbounded ? Unbounded : new(value, error, a.Status > b.Status ? a.Status : b.Status, a.Trouble ?? b.Trouble);
}
