using Steinmetz.Algebra;
using Steinmetz.Flint;
using Steinmetz.Symbolic;
using Steinmetz.Work;
using static Steinmetz.Tests.Derivation.Derivations;

namespace Steinmetz.Tests.Derivation;

public class HighDegreeTests
{
    [Theory]
    [InlineData("x^2+y^2-z^2<=1, y^2+z^2-x^2<=sqrt(2), z^2+x^2-y^2<=sqrt(3)")]
    [InlineData("x^2+y^2+z^2<=2, x>=sqrt(2)/3, y>=sqrt(3)/4, x+z>=sqrt(5)/5")]
    [InlineData("x^2+y^2<=1 and abs(z)<=2 and 2*x^2+z^2-2*y*z-y<=0 and -y-x*y<=0")]
    [InlineData("x^2+y^2<=1; 3*(x-1/3)^2+(y-1/5)^2/2+x*y/4<=1; 0<=z<=2+x")]
    [InlineData("x^2+y^2<=z^2; 2*(x-z/2)^2+3*(y-z/3)^2+x*y<=z^2; 0<=z<=1")]
    public void SimplifiedForm_MatchesTheQuadrature(string text)
    {
        var sweep = SweepOf(text);
        AssertMatchesQuadrature(sweep, Simplifier.Simplify(Derive(sweep).Value, Job.Plain).ToBall(Bits));
    }

    [Fact]
    public void LargeField_AgreesWithArithmeticOnMinimalPolynomials()
    {
        Algebraic[] numbers = [Root(2, 2), Root(3, 2) + Root(2, 2), Root(5, 3) / 7, Root(6, 2)];
        var c = Array.ConvertAll(numbers, Polynomial.Constant);
        var sum = c[0] + c[1] + c[2];

        Assert.Equal(12, sum.Field.Degree);
        Assert.Equal(numbers[0] + numbers[1] + numbers[2], sum.ToAlgebraic());
        Assert.Equal(numbers[1], (sum - c[0] - c[2]).ToAlgebraic());
        Assert.Equal(numbers[3] / (numbers[0] + numbers[1] + numbers[2]), c[3].Over(sum).ToAlgebraic());
    }

    [Fact]
    public void Subfield_IsFoundWhenItsCoordinatesAreLong()
    {
        var small = new NumberField(Root(2, 2));
        var large = new NumberField(Root(2, 2) + (Root(3, 3) * 1_000_003) + (Root(5, 2) / 999_983));
        var joined = small.Join(large);

        Assert.Equal(large, joined.Field);
        Assert.Equal(small.Generator, large.Generator.Evaluate(joined.Left, NumberField.Variable));
    }

    [Fact]
    public void Factoring_OverALargeField_FindsHiddenAndRepeatedFactors()
    {
        var a = Polynomial.Constant(Root(2, 2) + Root(3, 2) + Root(5, 2));
        var (line, conic) = (Polynomial.X + (a.Pow(5) * Polynomial.Y) + a.Pow(7), Polynomial.X.Pow(2) + Polynomial.Y.Pow(2) - a.Pow(3));

        Assert.Equal([(line, 2), (conic, 1)], Factoring.Factor(line * line * conic, a.Field).OrderBy(found => found.Factor.TotalDegree));
        Assert.Equal(2, Factoring.Factor(Polynomial.X.Pow(2) - 30, a.Field).Count);
        Assert.Single(Factoring.Factor(Polynomial.X.Pow(2) - 7, a.Field));
    }

    [Fact]
    public void SquareRoot_ExtendsTheFieldOnlyIfItMust()
    {
        var a = Polynomial.Constant(Root(2, 2) + Root(3, 2) + Root(5, 2));
        var (inside, outside) = (a.Field.SquareRoot((a.Pow(3) - 1000).Pow(2)), a.Field.SquareRoot(a + 1));

        Assert.Equal(1000 - a.Pow(3), inside);
        Assert.Equal(a.Field, inside.Field);
        Assert.Equal((a.Field.Generator + 1).Sqrt(), outside.ToAlgebraic());
        Assert.Equal(a + 1, outside * outside);
    }

    private static Algebraic Root(long radicand, int order) => ((Algebraic)radicand).Root(order);
}
