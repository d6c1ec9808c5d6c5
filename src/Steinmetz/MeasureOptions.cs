namespace Steinmetz;

/// <summary>How precisely to measure, and with what means. Immutable.</summary>
public sealed record MeasureOptions
{
    internal const int DefaultDigits = 15;

    /// <summary>The number of significant digits wanted, from 1 to <see cref="Limits.Digits"/>. The default is 15.</summary>
    public int Digits
    {
        get;
        init
        {
            ArgumentOutOfRangeException.ThrowIfNegativeOrZero(value, nameof(Digits));
            ArgumentOutOfRangeException.ThrowIfGreaterThan(value, Limits.Digits, nameof(Digits));
            field = value;
        }
    } = DefaultDigits;

    /// <summary>How long to work before returning the digits reached so far. The default, null, sets no limit.</summary>
    public TimeSpan? TimeLimit
    {
        get;
        init
        {
            ArgumentOutOfRangeException.ThrowIfLessThan(value ?? TimeSpan.Zero, TimeSpan.Zero, nameof(TimeLimit));
            field = value;
        }
    }

    /// <summary>The most threads to use, from 1 to <see cref="Limits.Threads"/>. The default is one for each core. The result does not depend on it.</summary>
    public int Threads
    {
        get;
        init
        {
            ArgumentOutOfRangeException.ThrowIfNegativeOrZero(value, nameof(Threads));
            ArgumentOutOfRangeException.ThrowIfGreaterThan(value, Limits.Threads, nameof(Threads));
            field = value;
        }
    } = Math.Min(Environment.ProcessorCount, Limits.Threads);

    /// <summary>How hard to look for a closed form. The default is <see cref="FormSearch.Brief"/>.</summary>
    public FormSearch Search
    {
        get;
        init => field = Enum.IsDefined(value) ? value : throw new ArgumentOutOfRangeException(nameof(Search));
    }

    /// <summary>Whether the radius has to be proven. That takes longer, and far longer above degree 2.</summary>
    public bool Prove { get; init; }

    /// <summary>Told how the work is going: from any thread, one report at a time, and never after the measuring call has ended.</summary>
    public IProgress<MeasureProgress>? Progress { get; init; }
}
