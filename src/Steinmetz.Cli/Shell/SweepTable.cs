using System.Globalization;
using System.Text;
using Steinmetz.Publishing;

namespace Steinmetz.Cli.Shell;

/// <summary>One number of a solid for each value of a letter, as CSV or JSON and as a plot.</summary>
internal sealed class SweepTable(string quantity, SweepRange range)
{
    private const string Ok = "ok", Invalid = "invalid", OutOfTime = "out of time";

    private readonly List<Row> rows = [];

    /// <summary>A value at which there is no solid gets a row that says so. If the input is invalid at all of them, that is an error.</summary>
    public SweepTable Fill(InputText input, Func<InputText, Measurement> measure)
    {
        foreach (var value in range.Values.Select(value => value.ToString(CultureInfo.InvariantCulture)))
        {
            try
            {
                var result = rows is [.., { Status: OutOfTime }] ? null : measure(input with { Letters = input.Letters with { Values = input.Letters.Values.Add(range.Letter, value) } });
                rows.Add(new Row(value, result is { IsComplete: true } ? Ok : OutOfTime, result));
            }
            catch (Exception failure) when (failure is SteinmetzException or UsageException or TimeoutException)
            {
                var status = failure switch { UnboundedSolidException => "unbounded", NoSingleSolidException => "no single solid", TimeoutException => OutOfTime, _ => Invalid };
                rows.Add(new Row(value, status, null, failure));
            }
        }

        return rows.TrueForAll(row => row.Status == Invalid) ? throw rows[0].Failure! : this;
    }

    public ExitCode Write(Terminal terminal, bool asJson)
    {
        range.Plot?.Write(Encoding.UTF8.GetBytes(LinePlot.Svg(
            range.Letter,
            rows.Select(row => row.Result?.Sizes).OfType<object>().FirstOrDefault() is { } sizes ? $"{quantity} / ({sizes})" : quantity,
            [.. rows.Select(row => (Parse(row.Value), row.Result is { Digits: > 0 } result ? Parse(result.Value) : double.NaN))])));
        if (asJson)
        {
            WriteJson(terminal);
        }
        else
        {
            WriteCsv(terminal.Output);
        }

        if (rows.Find(row => row.Status == Invalid) is { } invalid)
        {
            terminal.WriteNote($"at {range.Letter} = {invalid.Value}: {invalid.Failure!.Message}");
        }

        terminal.WriteNote(range.Plot is null ? "--plot FILE.svg draws this table" : $"wrote {range.Plot.Name}");
        if (!rows.Exists(row => row.Status == OutOfTime))
        {
            return ExitCode.Done;
        }

        terminal.WriteError("out of time: some rows are missing or have fewer digits; allow more with --time-limit");
        return ExitCode.OutOfTime;
    }

    private static double Parse(string number) => double.Parse(number, CultureInfo.InvariantCulture);

    /// <summary>Quoted, since a formula may hold commas; a space keeps a spreadsheet from evaluating one that begins with a minus sign.</summary>
    private static string? Cell(string? formula) => formula is null ? null : $"\"{(formula[0] == '-' ? " " : "")}{formula}\"";

    private void WriteCsv(TextWriter output)
    {
        var (hasSizes, hasForms) = (rows.Exists(row => row.Result?.Sizes is not null), rows.Exists(row => row.Result?.Exact is not null));
        output.WriteLine($"{range.Letter},{quantity},radius,bound,status{(hasSizes ? ",times" : "")}{(hasForms ? ",exact,exact status" : "")}");
        foreach (var (value, status, result, _) in rows)
        {
            output.WriteLine($"{value},{result?.Value},{result?.Radius},{(result is null ? "" : MeasurementOutput.Label(result.Bound))},{status}"
                + (hasSizes ? $",{Cell(result?.Sizes?.ToSymPy())}" : "")
                + (hasForms ? $",{Cell(result?.Exact?.SymPy)},{(result?.Exact is { } form ? MeasurementOutput.Label(form.Status) : "")}" : ""));
        }
    }

    private void WriteJson(Terminal terminal) => JsonOutput.WriteObject(terminal, json =>
    {
        json.WriteString("letter", range.Letter);
        json.WriteStartArray("rows");
        foreach (var row in rows)
        {
            json.WriteStartObject();
            json.WriteString("value", row.Value);
            json.WriteString("status", row.Status);
            MeasurementOutput.WriteFields(json, quantity, row.Result);
            json.WriteEndObject();
        }

        json.WriteEndArray();
        json.WriteString("plot", range.Plot?.Name);
    });

    private sealed record Row(string Value, string Status, Measurement? Result, Exception? Failure = null);
}
