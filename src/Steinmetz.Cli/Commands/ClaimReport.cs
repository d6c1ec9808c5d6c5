using System.Text.Json;
using Steinmetz.Claims;
using Steinmetz.Cli.Shell;
using static System.FormattableString;

namespace Steinmetz.Cli.Commands;

/// <summary>The verdicts on a file's claims, as text, as JSON and as an exit code.</summary>
internal sealed class ClaimReport(IReadOnlyList<(Claim Claim, Verdict Verdict)> results)
{
    public bool IsOutOfTime => results.Any(result => result.Verdict.Obstacle == Obstacle.OutOfTime);

    public ExitCode ExitCode =>
        Count(Status.False) > 0 ? ExitCode.FalseClaim
        : results.Any(result => result.Verdict.Obstacle == Obstacle.Unbounded) ? ExitCode.Unbounded
        : IsOutOfTime || Count(Status.Undecided) > 0 ? ExitCode.OutOfTime
        : ExitCode.Done;

    public void WriteText(TextWriter output)
    {
        var width = Invariant($"{results[^1].Claim.Line}").Length;
        var statusWidth = results.Max(result => NameOf(result.Verdict.Status).Length);
        foreach (var (claim, verdict) in results)
        {
            var head = $"line {Invariant($"{claim.Line}").PadLeft(width)}  {NameOf(verdict.Status).PadRight(statusWidth)}  ";
            output.WriteLine(head + claim.Text);
            if (DetailOf(verdict) is { } detail)
            {
                output.WriteLine(new string(' ', head.Length) + detail);
            }
        }

        var counts = Enum.GetValues<Status>().Where(status => Count(status) > 0)
            .Select(status => Invariant($"{Count(status)} {(status == Status.Agrees ? "agreeing" : NameOf(status))}"));
        output.WriteLine(Invariant($"{results.Count} {(results.Count == 1 ? "claim" : "claims")}: {string.Join(", ", counts)}"));
    }

    public void WriteJson(Terminal terminal) => JsonOutput.WriteObject(terminal, json =>
    {
        json.WriteStartArray("claims");
        foreach (var (claim, verdict) in results)
        {
            WriteClaim(json, claim, verdict);
        }

        json.WriteEndArray();
        foreach (var status in Enum.GetValues<Status>())
        {
            json.WriteNumber(NameOf(status), Count(status));
        }

        json.WriteBoolean("complete", !IsOutOfTime);
    });

    private static string NameOf(Status status) => status switch
    {
        Status.Proved => "proved",
        Status.Agrees => "agrees",
        Status.False => "false",
        _ => "undecided",
    };

    private static string? DetailOf(Verdict verdict) => verdict is { Digits: { } digits, Sides.Left: var value }
        ? Invariant($"to {digits} {(digits == 1 ? "digit" : "digits")}, without a proof: {value.Decimal}")
        : verdict.Reason;

    private static void WriteClaim(Utf8JsonWriter json, Claim claim, Verdict verdict)
    {
        json.WriteStartObject();
        json.WriteNumber("line", claim.Line);
        json.WriteString("claim", claim.Text);
        json.WriteString("status", NameOf(verdict.Status));
        if (verdict.Digits is { } digits)
        {
            json.WriteNumber("digits", digits);
        }

        if (verdict.Reason is { } reason)
        {
            json.WriteString("reason", reason);
        }

        if (verdict.Sides is var (left, right))
        {
            WriteValue(json, "left", left);
            WriteValue(json, "right", right);
        }

        if (verdict.Witness is { } witness)
        {
            json.WriteStartArray("witness");
            foreach (var coordinate in witness)
            {
                json.WriteStringValue(coordinate.Decimal);
            }

            json.WriteEndArray();
        }

        json.WriteEndObject();
    }

    private static void WriteValue(Utf8JsonWriter json, string name, Value value)
    {
        json.WriteStartObject(name);
        json.WriteString("value", value.Decimal);
        json.WriteString("sympy", value.Exact?.ToSymPy());
        json.WriteEndObject();
    }

    private int Count(Status status) => results.Count(result => result.Verdict.Status == status);
}
