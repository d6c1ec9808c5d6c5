using System.Globalization;
using System.Text.Json;
using Steinmetz.Claims;
using Steinmetz.Tests.Cli;

namespace Steinmetz.Tests.Claims;

public class ClaimTests
{
    private const string Solids = """
        solid ball = x^2 + y^2 + z^2 <= 1
        solid cube = max(abs(x), abs(y), abs(z)) <= 1
        solid quartic = x^4 + y^4 + z^4 <= 1
        solid pipes = x^2 + y^2 <= 1, y^2 + z^2 <= 4

        """;

    /// <summary>Two cylinders of radii 1 and 2 that cross at right angles.</summary>
    private const string PipesVolume = "16/3*(5*elliptic_e(1/4) - 3*elliptic_k(1/4))";

    [Theory]
    [InlineData("volume(ball)^2 = 16*pi^2/9")]
    [InlineData("volume(ball)/volume(ball, z >= 0) = 2")]
    [InlineData("4 < volume(ball) <= 4*pi/3, volume(pipes) > 12")]
    [InlineData("volume(scale(rotate(pipes, z, 30 deg), -2)) = 8*volume(pipes)")]
    [InlineData("area(ball, x + y + z = 0) = pi")]
    [InlineData("area(cube, x + y + z = 0) = 3*sqrt(3)")]
    [InlineData("area(cube, x = 1) = 4")]
    [InlineData("area(x^2 + y^2 <= 1, x + z = 1) = pi*sqrt(2)")]
    [InlineData("area(x^2 + y^2 <= 1, x >= 1/2) = acos(1/2) - sqrt(3)/4")]
    [InlineData("pi/4 = 4*atan(1/5) - atan(1/239) = 45 deg")]
    [InlineData("asinh(1) = log(1 + sqrt(2)) = atanh(1/sqrt(2)) = acosh(sqrt(2))")]
    [InlineData("asin(-3/5) + acos(-3/5) = asin(1) = acos(-1)/2")]
    [InlineData("log(1) = atan(0) = acos(1) = sqrt(log(4) - 2*log(2))")]
    [InlineData("pi*log(4)/(1 + pi) = 2*log(2) - log(4)/(1 + pi)")]
    [InlineData("sqrt((3 - pi)^2) > 0, abs(3 - pi) = max(pi, 2) - min(3, pi)")]
    [InlineData("quartic = reflect(quartic, x = y)")]
    [InlineData("z > 0 and ball or z < 0 and ball = cube and ball")]
    [InlineData("ball = ball or cube and not cube, disjoint(ball, not ball)")]
    [InlineData("(z >= 0) = (z^3 + z*x^2 >= 0) = (z >= 0 and z >= -1)")]
    [InlineData("disjoint(ball, translate(ball, (2, 0, 0)), z >= 1)")]
    [InlineData("inside(ball, cube)")]
    [InlineData("(1, 0, 0) on x <= 1, not y > 0, x = 2 or z = 0")]
    [InlineData("segment((0, 0, 0), (1.4, 0, 0)) on (x^2 - 2)^2 > 0")]
    [InlineData("(1 + cos(t), sin(t), 2*sin(t/2)) on x^2 + y^2 + z^2 = 4, (x - 1)^2 + y^2 = 1 for t")]
    [InlineData("(cos(a + b + pi/3), cos(a)*cos(b + 60 deg), sin(-a)*sin(b + pi/3)) on x = y + z for a, b")]
    [InlineData("(t*cos(t), t*sin(t), t) on x^2 + y^2 = z^2 for t")]
    [InlineData("(1/z, z, z^-2) on x*y = 1, z = x^2 for z")]
    public void TrueClaim_IsProved(string claim) => Assert.Equal(Verdict.Proved, Decide(claim));

    [Theory]
    [InlineData($"volume(pipes) = {PipesVolume}")]
    [InlineData($"volume(pipes) - {PipesVolume} = 0")]
    [InlineData($"volume(pipes) = {PipesVolume} + 10^-100")]
    [InlineData("gamma(1/2) = sqrt(pi)")]
    [InlineData("log(4) = 2*log(2) + 10^-5000")]
    public void Agreement_IsNotCalledAProof(string claim) => Assert.True(Decide(claim) is { Status: Status.Agrees, Digits: 15 });

    [Theory]
    [InlineData("volume(ball) = 4.18879", "volume(ball) is 4 pi/3 = 4.18879020478639")]
    [InlineData("volume(ball) = 4*pi/3 + 10^-200", "they differ by 1.0e-200")]
    [InlineData("volume(ball) < 4*pi/3", "4.188790")]
    [InlineData("volume(pipes) = 12.16", "volume(pipes) is 12.1603199053832")]
    [InlineData("volume(cube) = 8 = volume(ball)", "volume(ball) is")]
    [InlineData("sqrt((3 - pi)^2) = 3 - pi", "-0.14159")]
    [InlineData("ball = cube", "is in cube but not in ball")]
    [InlineData("ball = scale(ball, 1 + 10^-20)", "but not in ball")]
    [InlineData("(z >= 0) = (z >= 0 and x < 10^9)", "is in (z >= 0) but")]
    [InlineData("(x <= x) = (x < x)", "(0, 0, 0)")]
    [InlineData("(1, 0, 0) on x <= 1, x < 1", "x < 1 fails at (1, 0, 0)")]
    [InlineData("segment((-1, 0, 0), (1, 0, 0)) on x^2 + y^2 = 1", "fails at (0, 0, 0)")]
    [InlineData("segment((0, 0, 0), (2, 0, 0)) on (x^2 - 2)^2 > 0", "fails at (sqrt(2), 0, 0)")]
    [InlineData("(cos(t), sin(t), t) on x^2 + y^2 + z = 1 for t", "fails at (3/5, 4/5, 2 atan(1/2))")]
    [InlineData("(a, b, 1/(2*a - 1)) on x = y for a, b", "where a = 1/4, b = 1/10")]
    public void FalseClaim_SaysWhy(string claim, string reason)
    {
        var verdict = Decide(claim);
        Assert.Equal(Status.False, verdict.Status);
        Assert.Contains(reason, verdict.Reason, StringComparison.Ordinal);
    }

    [Fact]
    public void Witness_LiesInBothOfTwoRandomBallsExactlyWhenTheyOverlap()
    {
        var random = new Random(1);
        for (var trial = 0; trial < 20; trial++)
        {
            int[] centre = [random.Next(-2, 3), random.Next(-1, 2), random.Next(-1, 2)];
            var verdict = Decide($"disjoint(ball, translate(ball, ({string.Join(", ", centre.Select(c => c.ToString(CultureInfo.InvariantCulture)))})))");
            Assert.Equal(centre.Sum(c => c * c) < 4 ? Status.False : Status.Proved, verdict.Status);
            if (verdict.Witness?.Select(value => decimal.Parse(value.Decimal, CultureInfo.InvariantCulture)).ToList() is { } point)
            {
                Assert.True(point.Sum(p => p * p) < 1 && point.Zip(centre, (p, c) => (p - c) * (p - c)).Sum() < 1, verdict.Reason);
            }
        }
    }

    [Theory]
    [InlineData("ball", "expected a claim")]
    [InlineData("(ball = cube) or ball", "expected a claim")]
    [InlineData("ball = 1", "only be equal to another solid")]
    [InlineData("ball <= cube", "inside(A, B)")]
    [InlineData("volume(bal) = 1", "unknown solid 'bal'")]
    [InlineData("volume(ball) = x", "expected a constant")]
    [InlineData("volume(ball) = erf(1)", "'erf' is not supported")]
    [InlineData("area(ball) = 1", "needs its plane")]
    [InlineData("area(ball, z^2 = 1) = 1", "equation of a plane")]
    [InlineData("0*log(-1) = 0", "domain")]
    [InlineData("log(0) = log(0)", "domain")]
    [InlineData("(log(4) - 2*log(2))/(log(4) - 2*log(2)) = 1", "division by zero")]
    [InlineData("sqrt(3 - pi)^2 = 3 - pi", "negative")]
    [InlineData("(pi^9999)^9999 = 1", "the limit is")]
    [InlineData("(t, t, 0) on x = y", "'for t'")]
    [InlineData("(t, t, 0) on x <= y for t", "only on equations")]
    [InlineData("(sqrt(t), t, 0) on x^2 = y for t", "a curve's coordinates")]
    [InlineData("(sin(t^2), t, 0) on z = 0 for t", "expected an angle")]
    [InlineData("(1/(sin(t)^2 + cos(t)^2 - 1), t, 0) on z = 0 for t", "division by zero")]
    [InlineData("(1, 0, 0) on ball", "equation of a surface")]
    [InlineData("1 = 1 for t", "only a curve")]
    public void MalformedClaim_IsRefusedWithItsPlace(string claim, string reason)
    {
        var error = Assert.Throws<InvalidSolidException>(() => Decide(claim));
        Assert.Contains(reason, error.Reason, StringComparison.Ordinal);
        Assert.Equal(5, error.Line);
    }

    [Theory]
    [InlineData("claim volume(ball) > 4", 0)]
    [InlineData("claim gamma(1/2) = sqrt(pi)", 0)]
    [InlineData("claim 1 = 2; claim 1 = 1; claim volume(z > 0) = 1", 1)]
    [InlineData("", 2)]
    [InlineData("claim volume(z > 0) = 1", 3)]
    [InlineData("claim gamma(1/2) < sqrt(pi)", 4)]
    public void Check_ExitsWith(string claims, int code) => Assert.Equal(code, Outcome.Of("check", Solids + claims).Code);

    [Fact]
    public void Check_WritesJson()
    {
        var outcome = Outcome.Of("check", $"{Solids}claim volume(cube) # a comment\n  = 7\nclaim inside(cube, ball)\nclaim volume(pipes) = {PipesVolume}", "--json", "--digits", "20");
        using var json = JsonDocument.Parse(outcome.Output);
        var claims = json.RootElement.GetProperty("claims");
        Assert.Equal("volume(cube) = 7", claims[0].GetProperty("claim").GetString());
        Assert.Equal("8", claims[0].GetProperty("left").GetProperty("sympy").GetString());
        Assert.Equal((7, 3), (claims[1].GetProperty("line").GetInt32(), claims[1].GetProperty("witness").GetArrayLength()));
        Assert.Equal(20, claims[2].GetProperty("digits").GetInt32());
        Assert.Equal((1, 2), (outcome.Code, json.RootElement.GetProperty("false").GetInt32()));
    }

    private static Verdict Decide(string claim) => Assert.Single(Checks.Run($"{Solids}claim {claim}")).Verdict;
}
