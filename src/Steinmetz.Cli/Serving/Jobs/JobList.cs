using System.Globalization;
using System.Net;
using System.Text;
using Steinmetz.Cli.Shell;
using Steinmetz.Geometry;
using Steinmetz.Language;
using Steinmetz.Measuring;
using Steinmetz.Meshing;
using Steinmetz.Problems;
using Steinmetz.Publishing.Figures;
using Steinmetz.Publishing.Figures.Formats;
using Steinmetz.Publishing.MeshFiles;
using Steinmetz.Publishing.Previews;
using Steinmetz.Work;

namespace Steinmetz.Cli.Serving.Jobs;

/// <summary>What the page can ask for, and how a worker answers it.</summary>
internal sealed class JobList(Question question, int seconds, CancellationToken cancellation)
{
    /// <summary>Smooth on a screen, and enough for three digits of a slice's area.</summary>
    private const double SolidTolerance = 0.001, PieceTolerance = 0.004;

    private static readonly Dictionary<string, Func<JobList, Answer>> Jobs = new()
    {
        ["read"] = jobs => jobs.Read(),
        ["volume"] = jobs => jobs.Volume(),
        ["slice"] = jobs => jobs.Slice(),
        ["explain"] = jobs => jobs.Command(Answer.Json, "explain", "--json", jobs.Digits),
        ["shape"] = jobs => jobs.WholeShape(),
        ["pieces"] = jobs => jobs.PieceShapes(),
        ["file"] = jobs => jobs.File(),
    };

    private string Digits => FormattableString.Invariant($"--digits={question.Digits ?? MeasureOptions.DefaultDigits}");

    public static bool Has(string job) => Jobs.ContainsKey(job);

    /// <summary>Never throws: a failure is an answer too.</summary>
    public static Answer Run(Order order, int seconds, CancellationToken cancellation)
    {
        try
        {
            return Jobs[order.Job](new JobList(order.Question, seconds, cancellation));
        }
        catch (InvalidSolidException invalid)
        {
            return Answer.Of(new Refusal(invalid.Reason, invalid.Line, invalid.Column), HttpStatusCode.UnprocessableEntity);
        }
        catch (Exception exception)
        {
            using var errors = new StringWriter(CultureInfo.InvariantCulture);
            return Failure(Failures.Report(exception, new Terminal(Stream.Null, TextWriter.Null, errors)), errors.ToString());
        }
    }

    private static Answer Failure(ExitCode code, string errors)
    {
        const string Label = "error: ";
        return Answer.Error(
            code == ExitCode.Fault ? HttpStatusCode.InternalServerError : HttpStatusCode.UnprocessableEntity,
            errors[(errors.IndexOf(Label, StringComparison.Ordinal) is >= 0 and var start ? start + Label.Length : 0)..].Trim());
    }

    private static ReadOptions Reading(Goal goal, string? solid) =>
        new() { Goal = goal, SolidName = solid, AllowsSizes = true, CoefficientDigits = MeasureOptions.DefaultDigits + Problem.GuardDigits };

    private Answer Read() => InTime(job =>
    {
        var script = Script.Read(question.Text, Reading(Goal.Volume, null), job.Cancellation);
        List<string?> solids = [.. script.SolidNames];
        if (script.Scope.Unnamed is not null || !script.Draft.Equations.IsEmpty)
        {
            solids.Insert(0, null);
        }

        // Later definitions tend to be built from earlier ones.
        var solid = solids.Contains(question.Solid) ? question.Solid : solids.Contains(null) ? null : solids.LastOrDefault();

        // Some faults show only when the solid is multiplied out.
        Problem.Read(question.Text, Reading(Goal.Volume, solid), job.Cancellation);
        return Answer.Of(new Choice(solids, solid));
    });

    private Answer Volume() => Command(Answer.Json, "volume", ["--json", Digits, .. question.Exact ? Array.Empty<string>() : ["--no-exact"]]);

    private Answer Slice() => question.At is { Length: > 0 } plane
        ? Command(Answer.Json, "slice", "--json", Digits, $"--at={plane}")
        : throw new UsageException("a slice needs a plane in the field 'at', such as z=1/2");

    private Answer WholeShape() => InTime(job => Answer.Of(Shape.Of([(null, Solid(job))], SolidTolerance, job)));

    private Answer PieceShapes() => InTime(job =>
    {
        var script = Script.Read(question.Text, Reading(Goal.Shape, null), job.Cancellation);
        return Answer.Of(Shape.Of(Pieces.Of(Solid(job), script.SolidNames.Select(name => (name, script.RegionOf(name))), job), PieceTolerance, job));
    });

    private Answer File() => question.Format switch
    {
        "txt" or "md" or "tex" => Command("text/plain; charset=utf-8", "explain", Digits, $"--format={question.Format}"),
        _ when MeshFormat.ForExtension($".{question.Format}") is { } format => InTime(job =>
            Mesher.Build(Solid(job), Mesher.DefaultTolerance, job) is { Triangles.Count: > 0 } mesh
                ? Answer.Of(format.MediaType, format.Encode(mesh, job))
                : throw new UsageException("the solid is empty or flat, so it has no mesh")),
        _ when FigureFormat.ForExtension($".{question.Format}") is { } format => InTime(job => Answer.Of(
            "application/octet-stream",
            format.Encode(SolidFigure.Draw([new FigurePiece(Solid(job))], new FigureOptions { Shades = format.Shades }, job)))),
        _ => throw new UsageException($"there is no format '{question.Format}'"),
    };

    private Region Solid(Job job) => Problem.Read(question.Text, Reading(Goal.Shape, question.Solid), job.Cancellation).Region;

    private Answer InTime(Func<Job, Answer> answer) =>
        Background.Run(token => answer(new Job(Environment.ProcessorCount, null, token)), TimeSpan.FromSeconds(seconds), cancellation);

    /// <summary>
    /// Runs a command of the command line. The text goes to standard input, so it is never taken for a path, and each value
    /// is joined to its option, so it is never taken for another option.
    /// </summary>
    private Answer Command(string mediaType, string name, params string[] options)
    {
        using StringWriter output = new(CultureInfo.InvariantCulture) { NewLine = "\n" }, errors = new(CultureInfo.InvariantCulture);
        using var input = new MemoryStream(Encoding.UTF8.GetBytes(question.Text));
        string[] solid = question.Solid is { Length: > 0 } ? [$"--solid={question.Solid}"] : [];
        var code = Application.Run(
            [name, "-", FormattableString.Invariant($"--time-limit={seconds}"), .. solid, .. options],
            new Terminal(input, output, errors) { Interrupt = cancellation });
        return code is ExitCode.Done or ExitCode.OutOfTime && output.ToString() is { Length: > 0 } result
            ? Answer.Of(mediaType, Encoding.UTF8.GetBytes(result))
            : Failure(code, errors.ToString());
    }
}
