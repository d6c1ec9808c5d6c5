using System.Globalization;
using Steinmetz.Algebra;
using Steinmetz.Boxes;
using Steinmetz.Flint;

namespace Steinmetz.Tests.Engine;

/// <summary>What is proven in doubles, against exact arithmetic.</summary>
public class IntervalTests
{
    [Fact]
    public void Operations_HoldTheResultsAtTheirOperandsEnds()
    {
        var random = new Random(1);
        Interval Draw() => Math.ScaleB(random.NextDouble() - 0.5, random.Next(4) == 0 ? random.Next(-1070, 1020) : random.Next(-3, 3)) is var middle && random.Next(2) == 0
            ? new Interval(middle, Math.ScaleB(Math.Abs(middle), -random.Next(0, 60)) * random.NextDouble())
            : middle;
        Rational End(Interval x) => Rational.FromDouble(x.Middle) + (((2 * random.Next(2)) - 1) * Rational.FromDouble(x.Radius));
        void AssertHolds(Interval found, Func<Rational> exact) => Assert.True(
            !double.IsFinite(found.Middle + found.Radius) || (Rational.FromDouble(found.Middle) - exact()).Abs() <= Rational.FromDouble(found.Radius), $"{found}");

        for (var trial = 0; trial < 3000; trial++)
        {
            var (x, y) = (Draw(), Draw());
            var (a, b) = (End(x), End(y));
            AssertHolds(x + y, () => a + b);
            AssertHolds(x - y, () => a - b);
            AssertHolds(x * y, () => a * b);
            AssertHolds(x / y, () => a / b);
            AssertHolds(x.Sqrt(), () => Ball.From(a, 300).Sqrt().Midpoint);
        }
    }

    [Fact]
    public void Roots_AreAllFoundOrNoneAreClaimed()
    {
        var (random, settled) = (new Random(2), 0);
        for (var trial = 0; trial < 600; trial++)
        {
            // Pairs of real or complex roots, from well apart to closer than doubles can tell.
            var (roots, p) = (new List<Rational>(), (Polynomial)random.Next(1, 9));
            for (var pairs = random.Next(1, 4); pairs > 0; pairs--)
            {
                var (centre, gap) = (trial % 3 == 0 ? 0 : new Rational(random.Next(-50, 50), 7), new Rational(random.Next(1, 99), 11).Scale(random.Next(4) == 0 ? -random.Next(50) : 0));
                var isReal = random.Next(3) > 0;
                p *= (Polynomial.X - centre).Pow(2) + (isReal ? -gap * gap : gap * gap);
                roots.AddRange(isReal ? [centre - gap, centre + gap] : []);
            }

            if (IntervalRoots.Find([.. p.Coefficients(Axis.X).Select(c => Interval.From(c.ToBall(64)))]) is { } found)
            {
                settled++;
                Assert.Equal(roots.Count, found.Length);
                Assert.All(roots.Order().Zip(found), pair => Assert.True(pair.Second.ToBall(64).Contains(Ball.From(pair.First, 200)), $"trial {trial}"));
            }
        }

        Assert.InRange(settled, 400, 599);
    }

    [Fact]
    public void AQuadricsSignOnACell_HoldsAtItsPoints_AndIsSharpWithoutMixedTerms()
    {
        var (random, decided) = (new Random(3), 0);
        for (var trial = 0; trial < 1500; trial++)
        {
            Polynomial[] v = [1, Polynomial.X, Polynomial.Y, Polynomial.Z];
            var p = (from i in Enumerable.Range(0, 4) from j in Enumerable.Range(i, 4 - i) select random.Next(-3, 4) * v[i] * v[j]).Aggregate((sum, term) => sum + term);
            var cell = Enumerable.Range(0, random.Next(9)).Aggregate(Cell.Whole, (whole, _) => whole.Half(random.Next(3), (2 * random.Next(2)) - 1));
            var sign = new RangePolynomial(Monomial.Of(p)).Sign(cell);
            decided += Math.Abs(sign);
            for (var point = 0; point < 27 && sign != 0; point++)
            {
                int[] steps = [point % 3, point / 3 % 3, point / 9];
                Assert.Equal(sign, Enumerable.Range(0, 3).Aggregate(p, (q, axis) => q.At(axis, Rational.FromDouble(cell.Low(axis) + (steps[axis] * cell.Radius[axis])))).Sign);
            }
        }

        Assert.InRange(decided, 100, 1400);
        int SignWithFloor(Rational least) => new RangePolynomial(Monomial.Of((Polynomial.X - new Rational(1, 3)).Pow(2) + Polynomial.Y.Pow(2) + least)).Sign(Cell.Whole);
        Assert.Equal((1, 0), (SignWithFloor(Rational.One.Scale(-30)), SignWithFloor(0)));
    }

    [Fact]
    public void ABallsDouble_IsTheOneThatItsDecimalParsesTo()
    {
        var random = new Random(4);
        for (var trial = 0; trial < 2000; trial++)
        {
            var text = FormattableString.Invariant($"{random.NextInt64(long.MinValue, long.MaxValue)}e{random.Next(-320, 285)}");

            Assert.Equal(double.Parse(text, CultureInfo.InvariantCulture), Ball.From(Catalogue.ParseDecimal(text), 128).ToDouble());
        }

        // Ties go to the even neighbour, unless a bit far below breaks them.
        var tie = 1 + Rational.One.Scale(-53);
        Assert.Equal((1, Math.BitIncrement(1.0)), (Ball.From(tie, 128).ToDouble(), Ball.From(tie + Rational.One.Scale(-120), 128).ToDouble()));
    }
}
