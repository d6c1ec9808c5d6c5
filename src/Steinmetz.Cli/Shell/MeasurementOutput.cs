using System.Text.Json;

namespace Steinmetz.Cli.Shell;

/// <summary>Prints one measured quantity, as text or JSON. A null measurement means that time ran out before any estimate.</summary>
internal static class MeasurementOutput
{
    public static ExitCode Write(Terminal terminal, string quantity, Measurement? measurement, MeasureOptions options, bool asJson)
    {
        if (asJson)
        {
            JsonOutput.WriteObject(terminal.Output, json => WriteFields(json, quantity, measurement));
        }
        else if (measurement is not null)
        {
            terminal.Output.WriteLine($"{quantity} = {(measurement.IsComplete ? measurement.Value : measurement)}   {Label(measurement.Bound)}");
        }

        if (measurement is { IsComplete: true })
        {
            return ExitCode.Done;
        }

        terminal.WriteError(FormattableString.Invariant(
            $"out of time: reached {measurement?.Digits ?? 0} of {options.Digits} digits in {options.TimeLimit?.TotalSeconds} s; allow more with --time-limit"));
        return ExitCode.OutOfTime;
    }

    public static void WriteFields(Utf8JsonWriter json, string quantity, Measurement? measurement)
    {
        json.WriteString(quantity, measurement?.Value);
        json.WriteString("radius", measurement?.Radius);
        json.WriteString("bound", Label(measurement?.Bound ?? BoundKind.Estimated));
        json.WriteNull("exact");
        json.WriteNumber("digits", measurement?.Digits ?? 0);
        json.WriteBoolean("complete", measurement?.IsComplete ?? false);
    }

    private static string Label(BoundKind bound) => bound == BoundKind.Proven ? "proven" : "estimated";
}
