using System.Globalization;
using System.Numerics;
using Steinmetz.Flint;
using Steinmetz.Measuring;

namespace Steinmetz.Tests.Library;

public class RoundingTests
{
    [Theory]
    [InlineData("5.5451774444795624753", "1e-17", 15, "5.54517744447956", "3e-15", 15)]
    [InlineData("8", "0", 4, "8.000", "0", 4)]
    [InlineData("0", "0", 15, "0", "0", 15)]
    [InlineData("-2.71828", "1e-9", 3, "-2.72", "2e-3", 3)]
    [InlineData("0.99999999", "1e-9", 4, "1.000", "2e-8", 4)]
    [InlineData("999.96", "0", 3, "1.00e3", "4e-2", 3)]
    [InlineData("113.0973", "0", 3, "113", "1e-1", 3)]
    [InlineData("113.0973", "0", 2, "1.1e2", "4", 2)]
    [InlineData("0.0000012345", "0", 3, "0.00000123", "5e-9", 3)]
    [InlineData("0.00000012345", "0", 3, "1.23e-7", "5e-10", 3)]
    [InlineData("4.18879e36", "1e20", 1, "4e36", "2e35", 1)]
    [InlineData("1e21", "0", 25, "1.000000000000000000000000e21", "0", 25)]
    [InlineData("5.5451774", "2e-4", 15, "5.545", "4e-4", 4)]
    [InlineData("5.5451774", "9e-4", 15, "5.55", "6e-3", 3)]
    [InlineData("5.5451774", "20", 15, "6", "3e1", 0)]
    [InlineData("0", "0.25", 15, "0", "3e-1", 0)]
    public void Round_GivesTheDigitsReached(string value, string error, int wanted, string text, string radius, int digits) => Assert.Equal(
        new Measurement(text, radius, digits, digits == wanted, BoundKind.Estimated),
        Rounding.Round(Exactly(value), Exactly(error), wanted, BoundKind.Estimated));

    [Fact]
    public void Round_AlwaysEnclosesTheWholeInterval()
    {
        var random = new Random(3);
        for (var trial = 0; trial < 2000; trial++)
        {
            var scale = random.Next(-40, 40);
            var value = Exactly($"{random.Next(-999, 1000)}e{scale}") / random.Next(1, 12);
            var error = Exactly($"{random.Next(100)}e{scale - random.Next(25)}");
            var rounded = Rounding.Round(value, error, random.Next(1, 20), BoundKind.Estimated);
            var (centre, radius) = (Exactly(rounded.Value), Exactly(rounded.Radius));
            Assert.True((value + error - centre - radius).Sign <= 0 && (value - error - centre + radius).Sign >= 0, $"{value} +/- {error}: {rounded}");
        }
    }

    [Fact]
    public void Round_ReachesTheLimitOfDigits() => Assert.Equal(
        $"0.{new string('6', Limits.Digits - 1)}7",
        Rounding.Round((Rational)2 / 3, Exactly($"1e-{Limits.Digits + 2}"), Limits.Digits, BoundKind.Estimated).Value);

    private static Rational Exactly(string text)
    {
        var parts = text.Split('e');
        var decimals = parts[0].Contains('.') ? parts[0].Length - parts[0].IndexOf('.') - 1 : 0;
        var exponent = (parts.Length > 1 ? int.Parse(parts[1], CultureInfo.InvariantCulture) : 0) - decimals;
        var significand = BigInteger.Parse(parts[0].Replace(".", ""), CultureInfo.InvariantCulture);
        return (Rational)(significand * BigInteger.Pow(10, Math.Max(exponent, 0))) / BigInteger.Pow(10, Math.Max(-exponent, 0));
    }
}
