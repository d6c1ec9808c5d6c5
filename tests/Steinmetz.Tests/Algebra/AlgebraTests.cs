using System.Numerics;
using Steinmetz.Algebra;
using Steinmetz.Flint;
using static Steinmetz.Algebra.Polynomial;

namespace Steinmetz.Tests.Algebra;

public class AlgebraTests
{
    private static Polynomial Root(long radicand) => Constant(((Algebraic)radicand).Sqrt());

    [Theory]
    [InlineData(0, false)]
    [InlineData(0, true)]
    [InlineData(1100, false)]
    [InlineData(1100, true)]
    public void PowersAndValues_AgreeWithPlainArithmetic_PastTheRangeOfDoubles(int log2Size, bool isComplex)
    {
        var large = new Rational((BigInteger.One << log2Size) + 1);
        var x = (((Algebraic)2).Sqrt() * large) + ((Algebraic)(isComplex ? -3 : 3)).Sqrt();
        Algebraic At(params Rational[] coefficients) => x.Evaluate(RationalPolynomial.FromCoefficients(coefficients, 0), 0);

        Assert.Equal(x * x * x * x * x, x.Pow(5));
        Assert.Equal((x * x * x * large) - x + (1 / large), At(1 / large, -1, 0, large));
        Assert.Equal((x * x) + 1, At(1, 0, 1));
        Assert.Equal((x * 3) + 7, At(7, 3));
        Assert.True(x.Evaluate(x.MinimalPolynomial(0), 0).IsZero);
    }

    [Fact]
    public void Rational_AgreesWithBigIntegers_AcrossTheWordBoundary()
    {
        var random = new Random(1);
        for (var round = 0; round < 300; round++)
        {
            BigInteger Draw() => ((BigInteger.One << random.Next(1, 200)) + random.Next(-1, 2)) * (random.Next(2) == 0 ? 1 : -1);
            var (a, b) = (Draw(), Draw());

            Assert.Equal(a * b, (new Rational(a) * b).Numerator);
            Assert.Equal(BigInteger.Abs(b) / BigInteger.GreatestCommonDivisor(a, b), new Rational(a, b).Denominator);
        }
    }

    [Fact]
    public void EqualPolynomials_FromDifferentFields_AreEqualAndHashAlike()
    {
        var (direct, viaProduct) = ((Root(6) * X) + 1, (Root(2) * Root(3) * X) + 1);

        Assert.Equal((2, 4), (direct.Field.Degree, viaProduct.Field.Degree));
        Assert.Equal(direct, viaProduct);
        Assert.Equal(direct.GetHashCode(), viaProduct.GetHashCode());
        Assert.NotEqual(direct, 1 - (Root(6) * X));
    }

    [Fact]
    public void Sign_SurvivesCancellation() => Assert.Equal((1, -1), ((Root(2) - 1).Pow(300).Sign, (1 - Root(2)).Pow(301).Sign));

    [Fact]
    public void Factor_SplitsOverTheField_WithPowers()
    {
        Polynomial[] factors = [X - (Root(2) * Y), X + (Root(2) * Y), (X * Z) + (Root(3) * Y * Y) - 1];
        var product = 5 * factors[0] * factors[1] * factors[2].Pow(2);

        var found = Factoring.Factor(product, CommonField([Root(2), Root(3)])).ToDictionary();

        Assert.Equal(new Dictionary<Polynomial, int> { [factors[0]] = 1, [factors[1]] = 1, [factors[2]] = 2 }, found);
    }

    [Fact]
    public void DiscriminantParts_MultiplyToTheDiscriminant()
    {
        var p = (Z * Y.Pow(6)) + (X * Y.Pow(3)) + X + 1;

        var product = Elimination.DiscriminantParts(p, Axis.Y).Aggregate(One, (all, found) => all * found.Part.Pow(found.Power));

        Assert.Equal(Elimination.Discriminant(p, Axis.Y).Monic(), product.Monic());
    }

    [Fact]
    public void RealRoots_AreSeparated_EvenWhenTheyNearlyMeet()
    {
        // Mignotte's polynomial has two roots within 2^−200 of 2^−40, and two others that are real.
        var p = Z.Pow(10) - (2 * ((Rational.One.Scale(40) * Z) - 1).Pow(2));

        var roots = RealAlgebraic.RootsOfIrreducible(p);

        Assert.Equal(4, roots.Length);
        Assert.InRange((roots[2].ToBall(400) - roots[1].ToBall(400)).Log2Size, -241, -238);
        Assert.True(roots[1].CompareTo(RealAlgebraic.From(Rational.One.Scale(-40))) < 0 && roots[2].CompareTo(RealAlgebraic.From(Rational.One.Scale(-40))) > 0);
    }

    [Fact]
    public void Roots_ThatAreAllHuge_AreFound()
    {
        // Arb 2.23 crashes on this polynomial as it stands.
        string[] coefficients =
        [
            "-82199960323406295208663041524304172461097816495572335625284921731474498648103506929628543661902814217177568745609498926866983623364750897108371057592725427952",
            "21522362782488935664294910669365880419249619634605322043694832653766360388567451926250007706905189345571052973785717901718545203661141839968",
            "1057435342803775331957361253176964626346960389521291701376278483508584383106600076384097260815643733923087011459639972560",
            "21544588640403031027879909499128535174231020846451035401176127249643459763752972822226789045693706624",
            "291253520332051537352123507430299986444352330207320222354215889046214752079173740",
            "1354403211935003902792406105770279438733289452918608246354032",
            "-8653845875761018852223954949512933040848",
            "0",
            "1",
        ];
        var p = coefficients.Reverse().Aggregate(Zero, (sum, c) => (sum * X) + Catalogue.ParseDecimal(c));

        var roots = Algebraic.Roots(p.Lifted, Axis.X);

        Assert.Equal(8, roots.Distinct().Count());
        Assert.All(roots, root => Assert.Equal(p, new Polynomial(root.MinimalPolynomial(Axis.X))));
    }
}
