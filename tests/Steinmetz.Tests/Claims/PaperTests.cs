using System.Text.RegularExpressions;
using Steinmetz.Claims;
using Steinmetz.Language;

namespace Steinmetz.Tests.Claims;

public partial class PaperTests
{
    private static readonly string Paper = File.ReadAllText(Repository.PathOf("examples/paper.solid"));

    [Fact]
    public void EveryClaim_IsProved() => Assert.All(Checks.Run(Paper), result => Assert.Equal((result.Claim.Text, Status.Proved), (result.Claim.Text, result.Verdict.Status)));

    [Fact]
    public void EveryClaim_IsFalseOnceItsValueOrItsSolidIsAltered()
    {
        var script = Script.Read(Paper, CancellationToken.None);
        var solidName = new Regex($@"\b({string.Join('|', script.SolidNames)})\b");
        string[] altered = [.. Claim.AllOf(script).SelectMany(claim => Alterations(WrittenOut(claim.Text), solidName))];
        var results = Checks.Run(ClaimLine().Replace(Paper, "") + string.Concat(altered.Select(claim => $"\nclaim {claim}")));
        Assert.Equal(2 * script.Claims.Length, results.Length);
        Assert.All(results, result => Assert.Equal((result.Claim.Text, Status.False), (result.Claim.Text, result.Verdict.Status)));
    }

    private static string WrittenOut(string claim) => LetName().Replace(claim, name => Regex.Match(Paper, $"^let {name.Value} = (.*)$", RegexOptions.Multiline).Groups[1].Value);

    /// <summary>One change to what the claim is about, and one to what it says of that.</summary>
    private static string[] Alterations(string claim, Regex solidName)
    {
        if (claim.Contains(" on ", StringComparison.Ordinal))
        {
            var firstComma = claim.IndexOf(',');
            return [claim.Insert(firstComma, " + 1/1000"), claim.Replace(" on ", " on 1/1000 + ", StringComparison.Ordinal)];
        }

        string Scaled(Match solid, string factor) => claim.Remove(solid.Index, solid.Length).Insert(solid.Index, $"scale({solid.Value}, {factor})");
        var solids = solidName.Matches(claim);
        var isNumber = claim.StartsWith("volume", StringComparison.Ordinal) || claim.StartsWith("area", StringComparison.Ordinal);
        return [Scaled(solids[0], "1.01"), isNumber ? $"{claim} + 10^-40" : Scaled(solids[^1], "0.99")];
    }

    [GeneratedRegex("^claim .*$", RegexOptions.Multiline)]
    private static partial Regex ClaimLine();

    [GeneratedRegex(@"\b(I|I1|I2|D)\b")]
    private static partial Regex LetName();
}
