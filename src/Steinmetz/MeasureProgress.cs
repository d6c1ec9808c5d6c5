namespace Steinmetz;

/// <summary>A report on work under way.</summary>
public sealed class MeasureProgress
{
    internal MeasureProgress(string stage, double fraction) => (Stage, Fraction) = (stage, fraction);

    /// <summary>What is being done, in words for display. The wording may change between versions.</summary>
    public string Stage { get; }

    /// <summary>How much of this stage is done, from 0 to 1.</summary>
    public double Fraction { get; }
}
