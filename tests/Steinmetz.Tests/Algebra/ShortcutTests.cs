using Steinmetz.Algebra;
using Steinmetz.Flint;

namespace Steinmetz.Tests.Algebra;

/// <summary>What is done by formula or on the stored terms, against FLINT's general methods.</summary>
public class ShortcutTests
{
    [Fact]
    public void Resultants_OfLowDegree_AreFlints()
    {
        var random = new Random(1);
        for (var trial = 0; trial < 300; trial++)
        {
            var (p, q) = (Draw(random, 2), Draw(random, 2));
            if (p.Degree(Axis.Y) > 0 && q.Degree(Axis.Y) > 0)
            {
                Assert.Equal(RationalPolynomial.Resultant(p.Lifted, q.Lifted, Axis.Y), Elimination.Resultant(p, q, Axis.Y).Lifted);
            }
        }
    }

    [Fact]
    public void Factors_OfLowDegree_AreFlints()
    {
        var random = new Random(2);
        for (var trial = 0; trial < 300; trial++)
        {
            var (first, second) = (Polynomial.Y + Draw(random, 2).At(Axis.Y, 0), (3 * Polynomial.Y) + Draw(random, 1).At(Axis.Y, 0));
            var (quadratic, mirror) = ((first * second) + random.Next(2), second * second.Reflect(Axis.Y));
            var p = (trial % 10) switch
            {
                0 => quadratic,
                1 => -5 * first * first,
                2 => first,
                3 => 7 * quadratic * quadratic,
                4 => quadratic * quadratic.Reflect(Axis.Y),
                5 => quadratic.Substitute(Axis.Y, Polynomial.Y.Pow(2)),
                6 => mirror * Polynomial.Y.Pow(2),
                7 => Polynomial.Y.Pow(4) + (random.Next(-3, 4) * Polynomial.Y.Pow(2)) + random.Next(-4, 5),
                8 => mirror * (Polynomial.Y.Pow(2) + Polynomial.X),
                _ => first.Pow(4),
            };

            Assert.Equal(
                p.Lifted.Factor().Select(found => (new Polynomial(found.Factor).Monic(), found.Power)).ToHashSet(),
                Factoring.Factor(p, NumberField.Rationals).ToHashSet());
        }
    }

    [Theory]
    [InlineData(1, 0)]
    [InlineData(1, 200)]
    [InlineData(150, 0)]
    [InlineData(150, 200)]
    public void StoredTerms_OfAnyLengthAndPacking_AgreeWithArithmetic(int stride, int coefficientBits)
    {
        var random = new Random(3);
        for (var trial = 0; trial < 40; trial++)
        {
            var plain = Draw(random, 2) + (Rational.One.Scale(coefficientBits) * Draw(random, 2));
            var p = plain.Substitute(Axis.Y, Polynomial.Y.Pow(stride));
            var (reflected, deflated, negated) = (p.Reflect(Axis.X), p.Deflate(Axis.Y, stride), -p);
            var (sum, terms) = (p.Coefficients(Axis.X).Select((c, power) => c * Polynomial.X.Pow(power)).Aggregate(Polynomial.Zero, (a, b) => a + b), p.Lifted.Terms.ToList());

            Assert.Equal(p.Substitute(Axis.X, -Polynomial.X), reflected);
            Assert.Equal((p, p.GetHashCode()), (sum, sum.GetHashCode()));
            Assert.Equal((plain, plain.GetHashCode()), (deflated, deflated.GetHashCode()));
            Assert.Equal(p.Lifted, RationalPolynomial.FromTerms(terms));
            Assert.True((p + negated).IsZero);
            Assert.All(terms.Index(), term => Assert.True(p.Lifted.BallOfTerm(term.Index, 64).Contains(Ball.From(term.Item.Coefficient, 512))));
        }
    }

    [Fact]
    public void LongCoefficients_OutliveThePolynomialThatTheyCameFrom()
    {
        static Polynomial Make() => (Rational.One.Scale(300) * Polynomial.X.Pow(2)) + new Rational(3).Pow(150);
        var derived = Enumerable.Range(0, 50).Select(_ => (-Make()).Deflate(Axis.X, 2)).ToList();

        GC.Collect();
        GC.WaitForPendingFinalizers();
        _ = Enumerable.Range(0, 500).Select(k => Make().Pow(2) + k).ToList();

        Assert.All(derived, p => Assert.Equal(-Make(), p.Substitute(Axis.X, Polynomial.X.Pow(2))));
    }

    private static Polynomial Draw(Random random, int degree) => Enumerable.Range(0, 5).Aggregate(Polynomial.Zero, (sum, _) =>
        sum + (new Rational(random.Next(-6, 7), random.Next(1, 4))
            * Polynomial.X.Pow(random.Next(degree + 1)) * Polynomial.Y.Pow(random.Next(degree + 1)) * Polynomial.Z.Pow(random.Next(2))));
}
