using Steinmetz.Flint;

namespace Steinmetz.Tests.Language;

public class MeaningTests
{
    [Theory]
    [InlineData("1 + 2*3", "7")]
    [InlineData("1 - 2 - 3", "-4")]
    [InlineData("12/2/3", "2")]
    [InlineData("1/2*4", "2")]
    [InlineData("-2^2", "-4")]
    [InlineData("2^3^2", "512")]
    [InlineData("2^-1^2*4", "2")]
    [InlineData("2*-3 - -1 + +1", "-4")]
    [InlineData("3 − 1e−1", "2.9")]
    [InlineData("0.1 + 0.2", "3/10")]
    [InlineData("1e-1 + .5 + 2. + 1.5E+2", "152.6")]
    [InlineData("0^0 + x^0", "2")]
    [InlineData("sqrt(9/4) + sqrt(0)", "1.5")]
    [InlineData("sqrt(2)*sqrt(3)", "sqrt(6)")]
    [InlineData("sqrt(5 + 2*sqrt(6))", "sqrt(2) + sqrt(3)")]
    [InlineData("1/(sqrt(2) - 1)", "sqrt(2) + 1")]
    [InlineData("16^(3/4) + 4^-0.5", "8.5")]
    [InlineData("abs(1 - sqrt(2)) + min(3, 1, 2) + max(-1)", "sqrt(2) - 1")]
    [InlineData("(x + y)^2", "x^2 + 2*x*y + y^2")]
    [InlineData("abs(x - y)^2", "(x - y)^2")]
    [InlineData("max(x, x)", "x")]
    public void Expression_Equals(string left, string right)
    {
        Assert.True(Points.Contains(Solid.Parse($"{right} <= {left} <= {right}"), 3, 5, 7));
        Assert.False(Points.Contains(Solid.Parse($"{left} < {right} or {left} > {right}"), 3, 5, 7));
    }

    /// <summary>Each text is read at the point (1, 2, 3).</summary>
    [Theory]
    [InlineData("0 < 0", false)]
    [InlineData("0 <= 0", true)]
    [InlineData("x <= x", true)]
    [InlineData("x < x", false)]
    [InlineData("not (x < x)", true)]
    [InlineData("not x >= x", false)]
    [InlineData("not not x >= x", true)]
    [InlineData("abs(x) < x", false)]
    [InlineData("not abs(x) <= x", false)]
    [InlineData("sqrt(2) < 1.4142135623730950488", false)]
    [InlineData("x < y < z", true)]
    [InlineData("x < z > y ≥ 1 ≤ 1", true)]
    [InlineData("x < z < y", false)]
    [InlineData("x > 0 or y < 0 and z < 0", true)]
    [InlineData("(x > 0 or y < 0) and z < 0", false)]
    [InlineData("not x > 0 or y > 0", true)]
    [InlineData("not x < 0 and y < 0", false)]
    [InlineData("x > 0 or y < 0, z < 0", false)]
    [InlineData("z < 0; y < 0 or x > 0", false)]
    [InlineData("(x > 0, y < 0) or (x > 0\n z < 0)", false)]
    [InlineData("let s = x + y; let t = 2*s\n5 <= t <= 7", true)]
    [InlineData("x < 0 or\n\n # why\n y > 0", true)]
    [InlineData("x < 0\n or y > 0", true)]
    [InlineData("x\n + y\n - z\n >= -1", true)]
    [InlineData("x >= 0.5\n-1.5 <= -y", false)]
    [InlineData("(x >= 0.5)\n-3 <= -y", true)]
    [InlineData("0 <= (x\n - y\n + z\n) <= 3", true)]
    [InlineData("let a = 5\n-1 <= a - 6", true)]
    [InlineData("let a = 5\n(x) <= a", true)]
    [InlineData("max(\nx,\ny\n) >= 1.5", true)]
    [InlineData("\uFEFF;x\u00A0>\t0,\r\n\r\ny > 0;", true)]
    public void Condition_HoldsOrNot(string text, bool holds) => Assert.Equal(holds, Points.Contains(Solid.Parse(text), 1, 2, 3));

    [Theory]
    [InlineData("abs(x) <= 1", 2)]
    [InlineData("abs(x) >= 1", 2)]
    [InlineData("abs(x) + abs(y) + abs(z) <= 1", 8)]
    [InlineData("max(abs(x), abs(y), abs(z)) <= 1", 6)]
    [InlineData("min(x, y) <= max(z, 1)", 4)]
    [InlineData("x^2 + y^2 + z^2 <= (1/2 - abs(x))^2", 2)]
    public void Kinks_ThatEnterMonotonically_AddNoSurface(string text, int surfaces) => Assert.Equal(surfaces, Solid.Parse(text).Region.Surfaces.Count);

    /// <summary>Many of the expressions equal 1 on a set with volume, where strictness matters.</summary>
    [Fact]
    public void RandomExpressions_AgreeWithDirectEvaluation()
    {
        var random = new Random(2);
        for (var trial = 0; trial < 300; trial++)
        {
            var (text, value) = RandomExpression(random, 3);
            var (open, closed) = (Solid.Parse($"{text} < 1"), Solid.Parse($"{text} <= 1"));
            for (var sample = 0; sample < 6; sample++)
            {
                var p = Points.Generic(random);
                Assert.True(
                    (value(p) < 1, value(p) <= 1) == (Points.Contains(open, p[0], p[1], p[2]), Points.Contains(closed, p[0], p[1], p[2])),
                    $"{text} at ({p[0]}, {p[1]}, {p[2]})");
            }
        }
    }

    private static (string Text, Func<Rational[], Rational> Value) RandomExpression(Random random, int depth)
    {
        if (depth == 0)
        {
            var leaf = random.Next(5);
            return leaf < 3 ? ("xyz"[leaf..(leaf + 1)], p => p[leaf]) : ($"{leaf - 2}", _ => leaf - 2);
        }

        var (a, f) = RandomExpression(random, depth - 1);
        var (b, g) = RandomExpression(random, random.Next(depth));
        return random.Next(7) switch
        {
            0 => ($"({a} + {b})", p => f(p) + g(p)),
            1 => ($"({a} - {b})", p => f(p) - g(p)),
            2 => ($"({a} * {b})", p => f(p) * g(p)),
            3 => ($"({a}^2)", p => f(p) * f(p)),
            4 => ($"abs({a} - {b})", p => (f(p) - g(p)).Abs()),
            5 => ($"min({a}, {b})", p => new[] { f(p), g(p) }.Min()!),
            _ => ($"max({a}, {b}, -1)", p => new[] { f(p), g(p), -1 }.Max()!),
        };
    }
}
