using System.Text.Json;

namespace Steinmetz.Cli.Shell;

/// <summary>Prints one measured quantity, as text or JSON. A null measurement means that time ran out before any estimate.</summary>
internal static class MeasurementOutput
{
    /// <summary>The labels line up unless a line is longer than this.</summary>
    private const int WidestAligned = 80;

    public static ExitCode Write(Terminal terminal, string quantity, Measurement? measurement, MeasureOptions options, bool asJson)
    {
        if (asJson)
        {
            JsonOutput.WriteObject(terminal, json => WriteFields(json, quantity, measurement));
        }
        else if (measurement is not null)
        {
            WriteText(terminal.Output, quantity, measurement);
        }

        if (measurement is { IsComplete: true })
        {
            if (measurement.Exact is null && options.Search != FormSearch.None && terminal.Reading is not { IsRounded: true })
            {
                terminal.Error.WriteLine($"note: no closed form was found{(options.Search == FormSearch.Brief ? "; --exact searches for longer" : "")}");
            }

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
        WriteExact(json, measurement?.Exact);
        if (measurement?.Sizes is { } sizes)
        {
            json.WriteString("times", sizes.ToSymPy());
        }

        json.WriteNumber("digits", measurement?.Digits ?? 0);
        json.WriteBoolean("complete", measurement?.IsComplete ?? false);
    }

    /// <summary>The value, with its radius unless the digits say it all.</summary>
    public static string Number(Measurement measurement) => measurement is { IsComplete: true, Digits: > 0 } ? measurement.Value : measurement.ToString();

    private static void WriteExact(Utf8JsonWriter json, ClosedForm? form)
    {
        if (form is null)
        {
            json.WriteNull("exact");
            return;
        }

        json.WriteStartObject("exact");
        json.WriteString("sympy", form.SymPy);
        json.WriteString("latex", form.Latex);
        json.WriteString("status", Label(form.Status));
        json.WriteString("text", form.ToString());
        json.WriteEndObject();
    }

    private static void WriteText(TextWriter output, string quantity, Measurement measurement)
    {
        var number = measurement.Sizes is not { } sizes ? Number(measurement) : measurement.IsComplete ? $"{Number(measurement)} {sizes}" : $"({measurement}) {sizes}";
        var formula = measurement.Exact?.ToString() ?? "";
        var width = Math.Max(number.Length, formula.Length) is <= WidestAligned and var longer ? longer : 0;
        if (measurement.Exact is { } form)
        {
            output.WriteLine($"{quantity} = {formula.PadRight(width)}   {Label(form.Status)}");
            quantity = new string(' ', quantity.Length);
        }

        output.WriteLine($"{quantity} = {number.PadRight(width)}   {Label(measurement.Bound)}");
    }

    public static string Label(FormStatus status) => status == FormStatus.Derived ? "derived" : "recognised";

    public static string Label(BoundKind bound) => bound == BoundKind.Proven ? "proven" : "estimated";
}
