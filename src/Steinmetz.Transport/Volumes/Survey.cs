using Steinmetz.Flint;
using Steinmetz.Geometry;
using Steinmetz.Transport.Models;
using Steinmetz.Transport.Reduction;
using Steinmetz.Transport.Shapes;
using Steinmetz.Work;

namespace Steinmetz.Transport.Volumes;

/// <summary>What to find out about a model.</summary>
internal sealed record SurveyOptions
{
    public const int DefaultDigits = 10;

    public int Digits { get; init; } = DefaultDigits;

    /// <summary>For each distinct piece of a cell.</summary>
    public TimeSpan? TimeLimit { get; init; }

    /// <summary>The least x, y and z that count, then the greatest; null where there is no limit.</summary>
    public IReadOnlyList<Rational?> Box { get; init; } = [];

    public bool ListsInstances { get; init; }

    public bool FindsDefects { get; init; }
}

/// <summary>The volumes of a model. The lists that were not asked for are null.</summary>
internal sealed record Survey(
    IReadOnlyList<CellVolume> Cells, IReadOnlyList<MaterialVolume> Materials, IReadOnlyList<InstanceVolume>? Instances, IReadOnlyList<Defect>? Defects)
{
    /// <summary>The overlaps that were given to the earlier of two cells.</summary>
    public IReadOnlyList<(Cell Earlier, Cell Later)> Settled { get; init; } = [];

    /// <exception cref="ModelException">The model is past a limit.</exception>
    public static Survey Of(Model model, SurveyOptions options, Job job)
    {
        job.Report("Cutting lattices", 0);
        var clip = Logic.And(options.Box.Select((level, side) =>
            level is null ? Formula.True : model.Surfaces.Negative((side < 3 ? -1 : 1) * Quadric.Coordinate(side % 3, level))));
        var plan = new Plan(model, clip, options.TimeLimit, job.Cancellation);
        var neighbours = new Neighbours(model.Surfaces, job.Cancellation);
        var (settled, overlaps) = Precedence.Settle(plan, neighbours);
        var meter = new PieceMeter(model, options.Digits, options.TimeLimit, job);
        var inventory = new Inventory(settled, meter, job.Cancellation);
        return new Survey(
            inventory.Cells,
            inventory.Materials,
            options.ListsInstances ? inventory.ListInstances() : null,
            options.FindsDefects ? new Defects(plan, neighbours, meter, new InnerPoints(model.Surfaces, options.TimeLimit, job), job.Cancellation).Find() : null)
        {
            Settled = overlaps,
        };
    }
}
