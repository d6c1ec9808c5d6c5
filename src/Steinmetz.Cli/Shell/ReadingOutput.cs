using System.Text.Json;
using Steinmetz.Problems;

namespace Steinmetz.Cli.Shell;

/// <summary>Shows how an input was read.</summary>
internal static class ReadingOutput
{
    /// <summary>A longer reading is cut short on standard error, and is whole in the JSON.</summary>
    private const int LongestShown = 2000;

    public static void WriteText(TextWriter error, Reading reading)
    {
        error.WriteLine($"read as: {(reading.Inequalities.Length > LongestShown ? reading.Inequalities[..LongestShown] + " ..." : reading.Inequalities)}");
        if (reading.Reduced is not null)
        {
            error.WriteLine($"that is: {reading.Reduced}");
        }

        foreach (var note in reading.Notes)
        {
            error.WriteLine($"note: {note}");
        }
    }

    public static void WriteField(Utf8JsonWriter json, Reading reading)
    {
        json.WriteStartObject("reading");
        json.WriteString("inequalities", reading.Inequalities);
        json.WriteString("reduced", reading.Reduced);
        json.WriteStartArray("notes");
        foreach (var note in reading.Notes)
        {
            json.WriteStringValue(note);
        }

        json.WriteEndArray();
        json.WriteEndObject();
    }
}
