using System.Text.Json;
using Steinmetz.Measures;

namespace Steinmetz.Cli.Shell;

/// <summary>Prints what <c>measure</c> found, as text or JSON.</summary>
internal static class PropertiesOutput
{
    private const string Axes = "xyz";

    /// <summary>The plain values first, then under "details" the same shapes with each number's radius, label and closed form.</summary>
    public static void WriteFields(Utf8JsonWriter json, SolidProperties properties)
    {
        WriteShapes(json, properties, entry => json.WriteStringValue(entry.Value));
        json.WriteBoolean("complete", properties.IsComplete);
        json.WriteStartObject("details");
        WriteShapes(json, properties, entry =>
        {
            json.WriteStartObject();
            MeasurementOutput.WriteFields(json, "value", entry);
            json.WriteEndObject();
        });
        json.WriteEndObject();
    }

    public static void WriteText(TextWriter output, SolidProperties properties)
    {
        List<(string Name, Measurement? Value)> rows = [("volume", properties.Volume), ("surface area", properties.SurfaceArea)];
        if (!properties.IsEmpty)
        {
            rows.AddRange(Axes.Select((axis, i) => ($"centroid {axis}", properties.Centroid?[i])));
            rows.AddRange(((int[][])[[0, 0], [1, 1], [2, 2], [0, 1], [0, 2], [1, 2]])
                .Select(at => ($"inertia {Axes[at[0]]}{Axes[at[1]]}", properties.Inertia?[at[0]][at[1]])));
            rows.AddRange(Axes.SelectMany((axis, i) => new[] { ($"lowest {axis}", properties.Box?[0][i]), ($"highest {axis}", properties.Box?[1][i]) }));
        }

        var (nameWidth, numberWidth) = (rows.Max(row => row.Name.Length), rows.Max(row => Number(row.Value).Length));
        foreach (var (name, value) in rows)
        {
            var form = value?.Exact is { } exact && exact.ToString() != value.Value ? $"= {exact}   ({MeasurementOutput.Label(exact.Status)})" : "";
            var label = value is null ? "" : MeasurementOutput.Label(value.Bound);
            output.WriteLine($"{name.PadRight(nameWidth)}  {Number(value).PadRight(numberWidth)}  {label,-9}  {form}".TrimEnd());
        }
    }

    private static string Number(Measurement? value) => value is null ? "not reached" : MeasurementOutput.Number(value);

    private static void WriteShapes(Utf8JsonWriter json, SolidProperties properties, Action<Measurement> writeEntry)
    {
        void Write(object? shape)
        {
            if (shape is Measurement entry)
            {
                writeEntry(entry);
            }
            else if (shape is object[] parts)
            {
                json.WriteStartArray();
                Array.ForEach(parts, Write);
                json.WriteEndArray();
            }
            else
            {
                json.WriteNullValue();
            }
        }

        (string, object?)[] fields =
        [
            ("volume", properties.Volume), ("surfaceArea", properties.SurfaceArea), ("centroid", properties.Centroid),
            ("inertia", properties.Inertia), ("box", properties.Box),
        ];
        foreach (var (name, shape) in fields)
        {
            json.WritePropertyName(name);
            Write(shape);
        }
    }
}
