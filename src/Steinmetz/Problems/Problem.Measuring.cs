using System.Diagnostics;
using Steinmetz.Flint;
using Steinmetz.Geometry;
using Steinmetz.Measures;
using Steinmetz.Measuring;
using Steinmetz.Symbolic;

namespace Steinmetz.Problems;

// From a measurement of the region to the answer.
internal sealed partial class Problem
{
    /// <summary>Coefficients are first rounded to so many more digits than are asked for.</summary>
    public const int GuardDigits = 10;

    /// <summary>A number that is still to be multiplied or widened is measured to so many more.</summary>
    private const int SpareDigits = 2;

    /// <summary>Measures one number of the solid. For a text with sizes, the digits are those of the number that multiplies <see cref="Sizes"/>.</summary>
    public Measurement Measure(Func<Region, MeasureOptions, Measurement> measure, MeasureOptions wanted, CancellationToken cancellation) =>
        Measure(measure, result => [result], (_, entries) => entries[0]!, wanted, cancellation);

    /// <summary>
    /// Measures several numbers at once. Where coefficients are rounded, that is done with ever finer roundings until two agree,
    /// and their difference is added to the error. That is an estimate, so no such result is called proven or given a closed form.
    /// </summary>
    public T Measure<T>(
        Func<Region, MeasureOptions, T> measure, Func<T, Measurement?[]> entriesOf, Func<T, Measurement?[], T> withEntries, MeasureOptions wanted, CancellationToken cancellation)
    {
        if (IsLiteral)
        {
            return measure(Region, wanted);
        }

        var finer = wanted with { Digits = Math.Min(wanted.Digits + SpareDigits, Limits.Digits) };
        if (!IsRounded)
        {
            var exact = measure(Region, finer);
            return withEntries(exact, Array.ConvertAll(entriesOf(exact), entry => entry is null ? null : Answer(entry, 0, wanted.Digits)));
        }

        var started = Stopwatch.GetTimestamp();
        TimeSpan? TimeLeft() => wanted.TimeLimit - Stopwatch.GetElapsedTime(started) is { } left ? TimeSpan.FromTicks(Math.Max(left.Ticks, 0)) : null;
        Rational?[]? before = null;
        for (var guard = GuardDigits + LongestNumber(); ; guard *= 2)
        {
            var rounding = options with { CoefficientDigits = wanted.Digits + guard };
            var problem = Background.Run(token => Read(text, rounding, token), TimeLeft(), cancellation);
            var result = measure(problem.Region, finer with { Search = FormSearch.None, Prove = false, TimeLimit = TimeLeft() });
            var entries = entriesOf(result);
            var values = Array.ConvertAll(entries, entry => entry is null ? null : Decimals.Parse(entry.Value) * problem.Factor.ToBall(Bits(finer.Digits)).Midpoint);
            if (before?.Length == values.Length)
            {
                Measurement?[] answers = [.. entries.Select((entry, i) => entry is null || before[i] is null ? null : problem.Answer(entry, (values[i]! - before[i]!).Abs(), wanted.Digits))];
                if (answers.Zip(entries).All(pair => pair.First?.IsComplete != false || !pair.Second!.IsComplete || pair.Second.Digits == 0))
                {
                    return withEntries(result, answers);
                }
            }

            before = values;
        }
    }

    private static int Bits(int digits) => (int)((digits + GuardDigits) * Math.Log2(10));

    /// <summary>A long decimal in the text may cancel that many digits of a constant.</summary>
    private int LongestNumber() => text.Aggregate((Longest: 0, Run: 0), (state, c) => char.IsAsciiDigit(c) ? (Math.Max(state.Longest, state.Run + 1), state.Run + 1) : (state.Longest, 0)).Longest;

    private Measurement Answer(Measurement measured, Rational doubt, int digits)
    {
        var factor = Factor.ToBall(Bits(digits));
        var (value, radius) = (Decimals.Parse(measured.Value), Decimals.Parse(measured.Radius));
        var error = (radius * factor.Upper) + (value.Abs() * factor.Radius) + doubt;
        var answer = Rounding.Round(value * factor.Midpoint, error, digits, IsRounded ? BoundKind.Estimated : measured.Bound);
        return answer with
        {
            IsComplete = answer.IsComplete || measured is { IsComplete: true, Digits: 0 },
            Exact = measured.Exact is { } exact && !IsRounded ? new ClosedForm(exact.Form * Factor * Sizes, exact.Status) : null,
            Sizes = Sizes.Equals(Form.One) ? null : Sizes,
        };
    }
}
