using System.Globalization;

namespace Steinmetz.Benchmarks.Solids;

/// <summary>A solid to time.</summary>
/// <param name="Name">What the tables call it.</param>
/// <param name="Text">Its inequalities.</param>
/// <param name="Volume">Its volume by another program or method, good to one in the last place.</param>
internal sealed record Specimen(string Name, string Text, string Volume)
{
    /// <summary>The whole job that is timed: from text to number, with no search for a closed form.</summary>
    public static Measurement Measure(string text, int digits, int threads) =>
        Solid.Parse(text).Volume(new MeasureOptions { Digits = digits, Threads = threads, Search = FormSearch.None });

    public double RelativeError(double volume) => Math.Abs((volume / double.Parse(Volume, CultureInfo.InvariantCulture)) - 1);

    /// <exception cref="ComparisonException">The answer has too few digits, or is off by more than one in the last of them.</exception>
    public void Check(string answer, int digits)
    {
        var (found, known) = (LongDecimal.Parse(answer), LongDecimal.Parse(Volume));
        if (found.Significand.ToString(CultureInfo.InvariantCulture).Length < digits || !found.IsNear(known, found.Unit, known.Unit))
        {
            throw new ComparisonException($"{Name} to {digits} digits gave {answer}, but its volume is {Volume}");
        }
    }

    public override string ToString() => Name;
}
