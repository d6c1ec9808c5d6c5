using System.Globalization;
using Steinmetz.Measuring;

namespace Steinmetz.Tests.Language;

public class LimitTests
{
    private static readonly Dictionary<string, (string Text, string Reason)> Refused = new()
    {
        ["length"] = ($"x <= 1 #{new string('.', Limits.TextLength)}", "1,000,000 characters"),
        ["tokens"] = (Repeat("x+", Limits.Tokens) + "1 <= 0", "100,000 names"),
        ["brackets"] = (Repeat("(", 20_000) + "x" + Repeat(")", 20_000) + " <= 1", "nested too deeply"),
        ["signs"] = (Repeat("-", 5000) + "x <= 1", "nested too deeply"),
        ["nots"] = (Repeat("not ", 5000) + "x <= 1", "nested too deeply"),
        ["tower"] = ("x <= 1" + Repeat("^1", 5000), "nested too deeply"),
        ["power"] = ("(x+y+z+1)^100000 <= 1", "degree"),
        ["huge power"] = ("x^(10^100) <= 1", "degree"),
        ["product"] = ("x^150*y^51 <= 1", "degree"),
        ["squaring by let"] = (Definitions("x + 1", "{0}*{0}", 40), "degree"),
        ["number tower"] = ("x <= 9^(9^(9^9))", "too large"),
        ["small number"] = ("x <= 2^-(9^9)", "too large"),
        ["exponent"] = ("x <= 1e99999999999999999999", "too large"),
        ["negative exponent"] = ("x <= 1e-999999999", "too large"),
        ["long number"] = ($"x <= {new string('7', 500_000)}", "too large"),
        ["number by let"] = (Definitions("3", "{0}*{0}", 60), "too large"),
        ["irrational power"] = ("x <= (1 + sqrt(2))^1000000000", "too large"),
        ["small irrational power"] = ("x <= (sqrt(2) - 1)^1000000000", "too large"),
        ["coefficient"] = ("(1e9000*x + 1)^100 <= 1", "too large"),
        ["expansion"] = ("(x+y+z+1)^200 <= 1", "multiplied out"),
        ["many expansions"] = (Repeat("(x+y+z+1)^60 <= 1\n", 200), "multiplied out"),
        ["independent roots"] = ("x <= sqrt(2), x <= sqrt(3), x <= sqrt(5), x <= sqrt(7), x <= sqrt(11), x <= sqrt(13)", "square roots"),
        ["nested roots"] = ("x <= " + Repeat("sqrt(1 + ", 30) + "1" + Repeat(")", 30), "square roots"),
        ["root by power"] = ("x <= 2^(1/2^40)", "square roots"),
        ["sum of abs"] = (SumOfAbs(13) + " <= 1", "too many cases"),
        ["long sum of abs"] = (SumOfAbs(3000) + " <= 1", "too many cases"),
        ["power of a sum of abs"] = ($"({SumOfAbs(30)})^10 <= 1", "too many cases"),
        ["sum of roots"] = (SumOfAbs(12).Replace("abs", "sqrt", StringComparison.Ordinal) + " <= 100", "too many different roots"),
        ["nested roots of variables"] = (Repeat("sqrt(x + ", 100) + "y" + Repeat(")", 100) + " <= z", "degree"),
        ["abs by let"] = (Definitions("x", "abs({0} - 1)", 1000), "too many cases"),
    };

    private static readonly Dictionary<string, string> Accepted = new()
    {
        ["brackets"] = Repeat("(", Limits.Nesting) + "x" + Repeat(")", Limits.Nesting) + " <= 1",
        ["horner"] = Repeat("1 + x*(", 199) + "x" + Repeat(")", 199) + " <= 2",
        ["degree"] = "x^200 + y^200 + z^200 <= 1",
        ["number"] = "1e9000*x <= 1",
        ["long sum"] = Repeat("x + ", 5000) + "x <= 1",
        ["long chain of lets"] = Definitions("x", "{0} + y", 5000),
        ["dependent roots"] = "x <= sqrt(2) + sqrt(3) + sqrt(6) + sqrt(8) + sqrt(12) + sqrt(18) + sqrt(24) + sqrt(5 + 2*sqrt(6))",
        ["sum of abs"] = SumOfAbs(12) + " <= 100",
        ["repeated abs"] = Repeat("abs(x) + abs(y) + ", 100) + "z <= 1",
    };

    public static TheoryData<string> RefusedCases => [.. Refused.Keys];

    public static TheoryData<string> AcceptedCases => [.. Accepted.Keys];

    [Theory]
    [MemberData(nameof(RefusedCases))]
    public void Parse_RefusesInputPastALimit(string name)
    {
        var error = Assert.Throws<InvalidSolidException>(() => ParseWithTheCommandsStack(Refused[name].Text));
        Assert.Contains(Refused[name].Reason, error.Reason, StringComparison.Ordinal);
        Assert.Contains("the limit is", error.Reason, StringComparison.Ordinal);
    }

    [Theory]
    [MemberData(nameof(AcceptedCases))]
    public void Parse_AcceptsInputUpToTheLimits(string name)
    {
        var solid = ParseWithTheCommandsStack(Accepted[name]);
        Assert.Equal((true, false), (Points.Contains(solid, 0, 0, 0), Points.Contains(solid, 1000, 0, 0)));
    }

    [Fact]
    public void Parse_OnASmallStack_RefusesRatherThanOverflows()
    {
        Exception? failure = null;
        var thread = new Thread(() => failure = Record.Exception(() => Solid.Parse(Accepted["horner"])), 256 << 10);
        thread.Start();
        thread.Join();
        Assert.IsType<InvalidSolidException>(failure);
    }

    [Fact]
    public void Documentation_StatesEveryLimit()
    {
        var page = File.ReadAllText(Repository.PathOf("docs/language.md"));
        Assert.All(
            typeof(Limits).GetProperties().Where(limit => limit.Name != nameof(Limits.Threads)),
            limit => Assert.Contains(FormattableString.Invariant($"| {limit.GetValue(null):N0} |"), page, StringComparison.Ordinal));
    }

    private static Solid ParseWithTheCommandsStack(string text) => Background.Run(token => Solid.Parse(text, token), null, CancellationToken.None);

    private static string Repeat(string text, int count) => string.Concat(Enumerable.Repeat(text, count));

    private static string SumOfAbs(int count) => string.Join(" + ", Enumerable.Range(1, count).Select(i => $"abs(x + {i}*y - {i})"));

    private static string Definitions(string first, string step, int count) =>
        $"let a0 = {first}\n"
        + string.Concat(Enumerable.Range(1, count).Select(i => $"let a{i} = {string.Format(CultureInfo.InvariantCulture, step, $"a{i - 1}")}\n"))
        + $"a{count} <= 1";
}
