using System.Globalization;
using System.Text.Json;
using Steinmetz.Cli.Shell;
using Steinmetz.Transport.Models;
using Steinmetz.Transport.Volumes;

namespace Steinmetz.Cli.Cells;

internal sealed class SurveyJson(Utf8JsonWriter json, int digits)
{
    public static string Word(Status status) => status switch { Status.Ok => "ok", Status.Unbounded => "unbounded", _ => "failed" };

    public static string Write(Survey survey, int digits)
    {
        using var text = new StringWriter(CultureInfo.InvariantCulture) { NewLine = "\n" };
        JsonOutput.WriteObject(text, json => new SurveyJson(json, digits).WriteFields(survey));
        return text.ToString();
    }

    private void WriteFields(Survey survey)
    {
        WriteList("cells", survey.Cells, WriteCell);
        WriteList("materials", survey.Materials, material =>
        {
            json.WriteNumber("id", material.Id);
            WriteAmount(material.Volume);
        });
        WriteList("instances", survey.Instances, WriteInstance);
        WriteList("overlaps", survey.Defects?.Where(defect => defect.Cells.Length > 0), WriteDefect);
        WriteList("gaps", survey.Defects?.Where(defect => defect.Cells.Length == 0), WriteDefect);
        json.WriteString("bound", "estimated");
    }

    private void WriteCell(CellVolume total)
    {
        var cell = total.Cell;
        json.WriteNumber("id", cell.Id);
        WriteAmount(total.Volume);
        json.WriteString("name", cell.Name);
        json.WriteNumber("universe", cell.Universe);
        WriteNumber("fill", cell.Fill?.Content.Id);
        WriteIds("materials", cell.Materials.OfType<int>().Distinct());
        json.WritePropertyName("instances");
        json.WriteRawValue(total.Volume.Status == Status.Ok ? total.Instances.ToString(CultureInfo.InvariantCulture) : "null");
    }

    private void WriteInstance(InstanceVolume instance)
    {
        json.WriteNumber("cell", instance.Cell.Id);
        WriteNumber("instance", instance.Number);
        json.WriteString("path", instance.Path);
        WriteNumber("material", instance.Material);
        WriteAmount(instance.Volume);
    }

    private void WriteDefect(Defect defect)
    {
        WriteNumber("universe", (defect.Container as Universe)?.Id);
        if (defect.Cells.Length > 0)
        {
            WriteIds("cells", defect.Cells.Select(cell => cell.Id));
        }
        else
        {
            WriteNumber("lattice", defect.Container is Universe ? null : defect.Container.Id);
        }

        WriteAmount(defect.Volume);
        json.WritePropertyName("point");
        json.WriteRawValue(defect.Point is [var x, var y, var z] ? $"[\"{x}\",\"{y}\",\"{z}\"]" : "null");
    }

    private void WriteAmount(Amount amount)
    {
        var measurement = amount.Round(digits);
        json.WriteString("volume", measurement?.Value);
        json.WriteString("radius", measurement?.Radius);
        json.WriteString("status", Word(amount.Status));
        if (amount.Trouble is { } trouble)
        {
            json.WriteString("reason", Troubles.Describe(trouble));
        }
    }

    private void WriteList<T>(string name, IEnumerable<T>? items, Action<T> writeFields)
    {
        if (items is null)
        {
            return;
        }

        json.WriteStartArray(name);
        foreach (var item in items)
        {
            json.WriteStartObject();
            writeFields(item);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    private void WriteIds(string name, IEnumerable<int> ids)
    {
        json.WriteStartArray(name);
        foreach (var id in ids)
        {
            json.WriteNumberValue(id);
        }

        json.WriteEndArray();
    }

    private void WriteNumber(string name, long? number)
    {
        json.WritePropertyName(name);
        json.WriteRawValue(number?.ToString(CultureInfo.InvariantCulture) ?? "null");
    }
}
