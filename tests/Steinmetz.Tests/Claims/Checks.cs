using Steinmetz.Claims;
using Steinmetz.Language;

namespace Steinmetz.Tests.Claims;

internal static class Checks
{
    public static (Claim Claim, Verdict Verdict)[] Run(string text)
    {
        var claims = Claim.AllOf(Script.Read(text, CancellationToken.None));
        return [.. claims.Zip(Checker.Check(claims, new MeasureOptions { Threads = 1, TimeLimit = null }, CancellationToken.None))];
    }
}
