using System.Globalization;
using Steinmetz.Algebra;
using Steinmetz.Work;
using Steinmetz.Working.Formulas;

namespace Steinmetz.Tests.Working;

public class SpellingTests
{
    [Fact]
    public void OneSpelling_ServesManyThreads()
    {
        int[] numbers = [.. Enumerable.Range(2, 20_000)];
        var spelling = Spelling.Along(0, 1, 2);
        Assert.Equal(
            numbers.Select(number => number.ToString(CultureInfo.InvariantCulture) + "*x"),
            new Job(8, null, CancellationToken.None).Map("Spelling", numbers, number => spelling.Of(number * Polynomial.X).ToSymPy()));
    }
}
