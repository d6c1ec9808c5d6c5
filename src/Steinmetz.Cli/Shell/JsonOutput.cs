using System.Buffers;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;

namespace Steinmetz.Cli.Shell;

internal static class JsonOutput
{
    /// <summary>Writes the result of a run, with the way in which its input was read.</summary>
    public static void WriteObject(Terminal terminal, Action<Utf8JsonWriter> writeFields) => WriteObject(terminal.Output, json =>
    {
        writeFields(json);
        if (terminal.Reading is { } reading)
        {
            ReadingOutput.WriteField(json, reading);
        }
    });

    /// <summary>Writes one object on one line, whole or not at all.</summary>
    public static void WriteObject(TextWriter output, Action<Utf8JsonWriter> writeFields)
    {
        var buffer = new ArrayBufferWriter<byte>();

        // The default encoder is meant for HTML, and would spell + and < as escapes.
        using (var json = new Utf8JsonWriter(buffer, new JsonWriterOptions { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping }))
        {
            json.WriteStartObject();
            writeFields(json);
            json.WriteEndObject();
        }

        output.WriteLine(Encoding.UTF8.GetString(buffer.WrittenSpan));
    }
}
