using System.CommandLine;
using System.Globalization;
using Steinmetz.Cli.Shell;
using Steinmetz.Publishing.Figures.Formats;
using Steinmetz.Publishing.Solutions;
using Steinmetz.Publishing.Solutions.Documents;
using Steinmetz.Working;

namespace Steinmetz.Cli.Commands;

internal sealed class ExplainCommand : Subcommand
{
    private readonly SolidInput input;
    private readonly MeasureFlags flags;

    private readonly Option<string> format = new("--format")
    {
        HelpName = "FORMAT",
        Description = "text, markdown, latex or json. [default: by the output's extension, or else text]",
    };

    private readonly Option<string> order = new("--order")
    {
        HelpName = "ORDER",
        Description = "The order of integration, innermost first, such as dzdydx or zyx. [default: that with the fewest pieces]",
    };

    private readonly Option<string> output = new("--output", "-o") { HelpName = "FILE", Description = "Write to this file, not to standard output." };

    private readonly Option<bool> noFigures = new("--no-figures") { Description = "Leave the figures out of LaTeX and Markdown." };

    public ExplainCommand(Terminal terminal)
        : base("explain", "Write a worked solution: surfaces, symmetry, limits of integration, slices and the volume.", terminal)
    {
        input = new SolidInput(this);
        Options.Add(format);
        Options.Add(order);
        Options.Add(output);
        Options.Add(noFigures);
        flags = new MeasureFlags(this);
    }

    private enum Format
    {
        Text,
        Markdown,
        Latex,
        Json,
    }

    public override IReadOnlyList<string> Examples =>
    [
        "steinmetz explain examples/revenge.solid",
        "steinmetz explain examples/viviani.solid -o viviani.tex",
        "steinmetz explain 'x^2 <= y, 0 <= z <= 1 - y' --order dxdzdy --format markdown",
    ];

    protected override ExitCode Run(ParseResult arguments)
    {
        var (options, axes, path) = (flags.Read(arguments), ReadOrder(arguments.GetValue(order)), arguments.GetValue(output));
        var chosen = ReadFormat(arguments.GetValue(format), flags.WantsJson(arguments), path);
        var text = input.Read(arguments, Terminal);
        var file = path is null or "-" ? null : new OutputFile(path, text.Path);
        var (solution, (document, note)) = Computation.Run(Terminal, options, work =>
        {
            var worked = WorkedSolution.Of(work.Parse(text), axes, work.Options, work.Cancellation);
            return (worked, chosen is Format.Latex or Format.Markdown && !arguments.GetValue(noFigures)
                ? HandoutFigures.TryAdd(Handout.Of(worked), worked, chosen == Format.Latex ? Tikz.Shades : Svg.Shades, work)
                : (Handout.Of(worked), null));
        });
        if (note is not null)
        {
            Terminal.WriteNote(note);
        }

        var written = Write(solution, document, chosen, figure => HandoutFigures.Place(figure, file, text.Path));
        if (file is null)
        {
            Terminal.Output.Write(written);
        }
        else
        {
            file.Write(System.Text.Encoding.UTF8.GetBytes(written));
        }

        if (solution.OutOfTime.Count == 0)
        {
            return ExitCode.Done;
        }

        Terminal.WriteError("out of time: the solution says which parts are missing; allow more with --time-limit");
        return ExitCode.OutOfTime;
    }

    private string Write(WorkedSolution solution, Document document, Format chosen, Func<Figure, string> place) => chosen switch
    {
        Format.Text => PlainText.Write(document),
        Format.Markdown => Markdown.Write(document, place),
        Format.Latex => Latex.Write(document),
        _ => WriteJson(solution, document),
    };

    private string WriteJson(WorkedSolution solution, Document document)
    {
        using var text = new StringWriter(CultureInfo.InvariantCulture) { NewLine = "\n" };
        JsonOutput.WriteObject(Terminal with { Output = text }, json =>
        {
            MeasurementOutput.WriteFields(json, "volume", solution.Volume);
            foreach (var (name, value) in SolutionJson.Of(solution, document))
            {
                json.WritePropertyName(name);
                if (value is null)
                {
                    json.WriteNullValue();
                }
                else
                {
                    value.WriteTo(json);
                }
            }
        });
        return text.ToString();
    }

    private static Format ReadFormat(string? name, bool wantsJson, string? path)
    {
        var named = name is null ? (Format?)null : Named(name) ?? throw new UsageException($"--format takes text, markdown, latex or json, not '{name}'");
        var extension = Path.GetExtension(path ?? "").TrimStart('.');
        return (named, wantsJson) switch
        {
            (not (null or Format.Json), true) => throw new UsageException($"--json and --format {name} contradict each other"),
            (_, true) => Format.Json,
            (null, _) when extension.Length > 0 => Named(extension)
                ?? throw new UsageException($"{path}: the extension names no format; use .txt, .md, .tex or .json, or give --format"),
            _ => named ?? Format.Text,
        };
    }

    private static Format? Named(string name) => name.ToLowerInvariant() switch
    {
        "text" or "txt" => Format.Text,
        "markdown" or "md" => Format.Markdown,
        "latex" or "tex" => Format.Latex,
        "json" => Format.Json,
        _ => null,
    };

    private static int[]? ReadOrder(string? text)
    {
        if (text is null)
        {
            return null;
        }

        int[] axes = [.. text.ToLowerInvariant().Where(letter => letter is not ('d' or ' ' or ',')).Select(letter => letter - 'x')];
        return axes.Order().SequenceEqual([0, 1, 2])
            ? axes
            : throw new UsageException($"--order takes x, y and z once each, innermost first, such as dzdydx or zyx, not '{text}'");
    }
}
