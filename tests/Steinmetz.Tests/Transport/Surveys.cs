using System.Globalization;
using Steinmetz.Transport.Models;
using Steinmetz.Transport.Reading;
using Steinmetz.Transport.Volumes;
using Steinmetz.Work;

namespace Steinmetz.Tests.Transport;

/// <summary>Short ways to write a model, measure it and compare.</summary>
internal static class Surveys
{
    public static Survey Of(string text, SurveyOptions? options = null)
    {
        options ??= new SurveyOptions();
        return Survey.Of(ModelReader.Read(text, options.Digits), options, Job.Plain);
    }

    public static string Xml(string body) => $"<geometry>\n{body}\n</geometry>";

    /// <summary>A deck whose lines are parted by semicolons. The first cell is on line 2.</summary>
    public static string Deck(string cells, string surfaces, string data = "") => $"title;{cells};;{surfaces};;{data};".Replace(';', '\n');

    public static Amount Cell(this Survey survey, int id) => survey.Cells.Single(total => total.Cell.Id == id).Volume;

    public static void Is(this Amount amount, double expected, double tolerance = 1e-10)
    {
        Assert.Equal((Status.Ok, null), (amount.Status, amount.Trouble));
        Assert.InRange(amount.Value.ToDouble(), expected * (1 - tolerance), expected * (1 + tolerance));
    }

    public static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    public static double Ball(double radius) => 4 * Math.PI * radius * radius * radius / 3;

    public static void AssertRefused(string text, string says) =>
        Assert.Contains(says, Assert.Throws<ModelException>(() => Of(text)).Message, StringComparison.Ordinal);
}
