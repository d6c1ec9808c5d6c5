using System.Numerics;
using Steinmetz.Tests.Language;
using static Steinmetz.Expression;

namespace Steinmetz.Tests.Library;

public class ExpressionTests
{
    [Fact]
    public void Operators_MeanWhatTheTextMeans()
    {
        var inCode = ((X.Pow(2) + Y * Y / 4 <= Sqrt(2)) & !(Abs(Z) > 1)) | ((Min(X, -Y) >= Max(Z, 1) - 1) & (X < 2));
        var inText = Solid.Parse("x^2 + y^2/4 <= sqrt(2) and abs(z) <= 1 or min(x, -y) >= max(z, 1) - 1 and x < 2");
        var random = new Random(4);
        Assert.All(
            Enumerable.Range(0, 300).Select(_ => Points.Generic(random)),
            p => Assert.Equal(Points.Contains(inText, p[0], p[1], p[2]), Points.Contains(inCode, p[0], p[1], p[2])));
    }

    [Fact]
    public void Numbers_ConvertExactly()
    {
        Assert.True(Points.Contains(AreEqual((Expression)(-1) / 10, -0.1m), 0, 0, 0));
        Assert.True(Points.Contains(AreEqual(decimal.MaxValue, BigInteger.Pow(2, 96) - 1), 0, 0, 0));
    }

    [Fact]
    public void EmptyAndAll_AreTheEndsOfTheLattice()
    {
        Assert.False(Points.Contains(Solid.Empty | !Solid.All, 0, 0, 0));
        Assert.True(Points.Contains(Solid.All & !Solid.Empty, 0, 0, 0));
    }

    [Fact]
    public void Operators_RefuseWhatTheTextRefuses()
    {
        Assert.Null(Assert.Throws<InvalidSolidException>(() => X / 0).Line);
        Assert.Throws<InvalidSolidException>(() => 1 / (X - X) <= 1);
        Assert.Throws<InvalidSolidException>(() => Sqrt(-1));
        Assert.Throws<InvalidSolidException>(() => X.Pow(int.MaxValue));
        Assert.Throws<ArgumentNullException>(() => X + null!);
    }

    [Fact]
    public void Options_RefuseValuesOutOfRange()
    {
        Assert.Throws<ArgumentOutOfRangeException>(() => new MeasureOptions { Digits = 0 });
        Assert.Throws<ArgumentOutOfRangeException>(() => new MeasureOptions { Digits = Limits.Digits + 1 });
        Assert.Throws<ArgumentOutOfRangeException>(() => new MeasureOptions { Threads = 0 });
        Assert.Throws<ArgumentOutOfRangeException>(() => new MeasureOptions { TimeLimit = TimeSpan.FromSeconds(-1) });
    }

    private static Solid AreEqual(Expression left, Expression right) => (left <= right) & (left >= right);
}
