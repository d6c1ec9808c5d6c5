using Steinmetz.Flint;
using Steinmetz.Symbolic;
using Steinmetz.Work;

namespace Steinmetz.Tests.Symbolic;

public class SimplifierTests
{
    private static readonly Algebraic I = Algebraic.ImaginaryUnit();

    [Fact]
    public void Constants_CancelAcrossFields() =>
        AssertSimplifies("16 - 8*sqrt(2)", new([16 + Sqrt(3) + Sqrt(5), -Sqrt(128) - Sqrt(7), Sqrt(7) - Sqrt(3), -Sqrt(5)], [], []));

    [Fact]
    public void Constants_CancelAcrossNestedRadicals() =>
        AssertSimplifies("0", new([(3 + Sqrt(2)).Sqrt(), (3 - Sqrt(2)).Sqrt(), -(6 + (2 * Sqrt(7))).Sqrt()], [], []));

    [Fact]
    public void Logarithms_OfRationalsMerge() => AssertSimplifies("8*log(2)", new([], [(1, 48), (2, 12), (-3, 3)], []));

    [Fact]
    public void Logarithms_OfUnitsUseTheFundamentalOne() =>
        AssertSimplifies("5*log(1 + sqrt(2))", new([], [(1, 3 + Sqrt(8)), (1, 7 + Sqrt(50))], []));

    [Fact]
    public void Logarithms_OfConjugatesGiveTheNorm() =>
        AssertSimplifies("sqrt(3)*log(7)", new([], [(Sqrt(3), 3 + Sqrt(2)), (Sqrt(3), 3 - Sqrt(2))], []));

    [Fact]
    public void Angles_MachinsFormula() => AssertSimplifies("pi/4", new([], [], [(4, 5 + I), (-1, 239 + I)]));

    [Fact]
    public void Angles_OfTheTetrahedron() =>
        AssertSimplifies("3*acos(1/3)", new([], [], [(2, Sqrt(2) + I), (2, 1 + (Sqrt(8) * I))]));

    [Fact]
    public void Angles_OnTheAxes() => AssertSimplifies("sqrt(2)*pi/2", new([], [], [(Sqrt(2), -3), (Sqrt(2), -2 * I), (5, 7)]));

    [Fact]
    public void Terms_WithALongCommonCoefficientAreGrouped() => AssertSimplifies(
        "(9*sqrt(3) + sqrt(15))*(log(1 + sqrt(2)) - 2*log(7))",
        new([], [(-Sqrt(243) - Sqrt(15), 49), (Sqrt(243) + Sqrt(15), 1 + Sqrt(2))], []));

    [Fact]
    public void NearMisses_DoNotCancel()
    {
        var nudge = new Rational(10).Pow(-200);
        Assert.False(Simplifier.ProvesEqual(new([], [(1, 2)], []), new([], [(1, 2 + nudge)], []), Job.Plain));
        Assert.False(Simplifier.ProvesEqual(new([], [], [(1, 2 + I)]), new([], [], [(1, 2 + nudge + I)]), Job.Plain));
        Assert.False(Simplifier.ProvesEqual(new([Sqrt(2)], [], []), new([((Algebraic)(2 + nudge)).Sqrt()], [], []), Job.Plain));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(4)]
    public void RandomSums_KeepTheirValueAndEqualTheirExpansions(int seed)
    {
        var random = new Random(seed);
        Algebraic Positive() => (random.Next(1, 6) + (Sqrt(random.Next(2, 8)) / random.Next(1, 4))) is var x && random.Next(4) == 0 ? x.Sqrt() : x;
        Algebraic Direction() => random.Next(1, 5) + (I * Sqrt(random.Next(1, 8)) * random.Next(-3, 4));
        var parts = Enumerable.Range(0, 4).Select(_ => (C: Positive(), A: Positive(), B: Positive(), U: Direction(), V: Direction())).ToList();
        var merged = new ElementarySum(
            [.. parts.Select(p => p.A + p.B)], [.. parts.Select(p => (p.C, p.A * p.B))], [.. parts.Select(p => (p.C, p.U * p.V))]);
        var apart = new ElementarySum(
            [.. parts.SelectMany(p => new[] { p.A, p.B })],
            [.. parts.SelectMany(p => new[] { (p.C, p.A), (p.C, p.B) })],
            [.. parts.SelectMany(p => new[] { (p.C, p.U), (p.C, p.V) })]);

        AssertSameValue(merged, Simplifier.Simplify(merged, Job.Plain));
        Assert.True(Simplifier.ProvesEqual(merged, apart, Job.Plain));
    }

    private static Algebraic Sqrt(int n) => ((Algebraic)n).Sqrt();

    private static void AssertSimplifies(string expected, ElementarySum sum)
    {
        var form = Simplifier.Simplify(sum, Job.Plain);
        AssertSameValue(sum, form);
        Assert.Equal(expected, form.ToSymPy());
    }

    private static void AssertSameValue(ElementarySum sum, Form form) =>
        Assert.True((form.ToBall(400) - sum.ToBall(400)).Log2Size < -300, form.ToString());
}
