using System.Text;
using Steinmetz.Cli.Shell;
using Steinmetz.Measuring;
using Steinmetz.Meshing.Space;
using Steinmetz.Publishing.Figures.Formats;
using Steinmetz.Publishing.Solutions;
using Steinmetz.Publishing.Solutions.Documents;
using Steinmetz.Working;

namespace Steinmetz.Cli.Commands;

/// <summary>The figures of <c>explain</c>. A hand-out is whole without them, so failing to draw them costs only a note.</summary>
internal static class HandoutFigures
{
    public static (Document Document, string? Note) TryAdd(Document document, WorkedSolution solution, int shades, Computation work)
    {
        if (solution.Volume is null || solution.IsEmpty)
        {
            return (document, null);
        }

        try
        {
            return (Background.Run(cancellation => Illustrations.AddTo(document, solution, shades, work.JobFor(cancellation)), work.Options.TimeLimit / 2, work.Cancellation), null);
        }
        catch (TimeoutException)
        {
            return (document, "the figures are left out for lack of time; allow more with --time-limit");
        }
        catch (MeshException refusal)
        {
            return (document, $"the figures are left out: {refusal.Message}");
        }
    }

    /// <summary>Writes the figure beside a Markdown file and gives its relative address. With no file, the address holds the figure.</summary>
    public static string Place(Figure figure, OutputFile? markdown, string? input)
    {
        var svg = Encoding.UTF8.GetBytes(Svg.Write(figure.Drawing));
        if (markdown is null)
        {
            return "data:image/svg+xml;base64," + Convert.ToBase64String(svg);
        }

        var name = $"{Path.GetFileNameWithoutExtension(markdown.Name)}-{figure.Id}.svg";
        new OutputFile(Path.Combine(Path.GetDirectoryName(markdown.Name) ?? "", name), input).Write(svg);
        return Uri.EscapeDataString(name);
    }
}
