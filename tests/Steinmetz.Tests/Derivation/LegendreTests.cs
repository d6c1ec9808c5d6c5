using Steinmetz.Derivation;
using Steinmetz.Flint;

namespace Steinmetz.Tests.Derivation;

public class LegendreTests
{
    [Fact]
    public void SmallConics_AreSolvedWhenASearchSolvesThem()
    {
        var coefficients = Enumerable.Range(-15, 31).Where(c => c != 0).ToList();
        foreach (var (a, b) in coefficients.SelectMany(a => coefficients.Select(b => (a, b))))
        {
            // By Holzer's bound, a search this wide is complete.
            var solvable = Enumerable.Range(1, 255).Select(n => (a * (n / 16) * (n / 16)) + (b * (n % 16) * (n % 16))).Any(square => double.IsInteger(Math.Sqrt(square)));
            var (left, right) = (new Rational(a, 9), new Rational(4 * b));
            var found = Legendre.TrySolve(left, right);

            Assert.Equal(solvable, found is not null);
            if (found is var (w, x, y))
            {
                Assert.Equal(w * w, (left * x * x) + (right * y * y));
                Assert.False(x.IsZero && y.IsZero);
            }
        }
    }
}
