using System.Numerics;
using Steinmetz.Transport.Models;
using Steinmetz.Transport.Reduction;

namespace Steinmetz.Transport.Volumes;

/// <summary>A cell's total, and the number of its instances that have any volume.</summary>
internal sealed record CellVolume(Cell Cell, Amount Volume, BigInteger Instances);

internal sealed record MaterialVolume(int Id, Amount Volume);

/// <summary>One instance, with OpenMC's number for it if it has one.</summary>
internal sealed record InstanceVolume(Cell Cell, long? Number, string Path, int? Material, Amount Volume);

/// <summary>The volumes of a model's cells, added up over their instances and by material.</summary>
internal sealed class Inventory
{
    private readonly Plan plan;
    private readonly Multiplicities multiplicities;
    private readonly Dictionary<CellPart, Amount> volumes = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<Cell, InstanceNumbers> numbers = [];
    private readonly Dictionary<Cell, CellVolume> totals = [];

    /// <exception cref="ModelException">A list of materials does not fit its cell's instances.</exception>
    public Inventory(Plan plan, PieceMeter meter, CancellationToken cancellation)
    {
        (this.plan, multiplicities) = (plan, new Multiplicities(plan));
        RequireMaterialForEachInstance();
        var catalogue = new PieceCatalogue(plan.Model.Surfaces, plan.Simplifier);
        var pieces = new Dictionary<CellPart, Piece>(ReferenceEqualityComparer.Instance);
        foreach (var part in plan.Nodes.SelectMany(node => node.Parts).OfType<CellPart>().Where(part => part.Child is null))
        {
            cancellation.ThrowIfCancellationRequested();
            pieces[part] = catalogue.Add(part.Shape);
        }

        var measured = meter.Measure("Measuring cells", catalogue.Pieces);
        AddUp(part => measured[pieces[part]]);
        Cells = [.. plan.Model.Cells.Select(TotalOf)];
        Materials = ByMaterial();
    }

    /// <summary>In the order of the file.</summary>
    public IReadOnlyList<CellVolume> Cells { get; }

    /// <summary>By id. Void is not a material.</summary>
    public IReadOnlyList<MaterialVolume> Materials { get; }

    /// <summary>Every instance that has any volume, by cell and then by number.</summary>
    /// <exception cref="ModelException">There are too many.</exception>
    public List<InstanceVolume> ListInstances()
    {
        var order = plan.Model.Cells.Index().ToDictionary(cell => cell.Item, cell => cell.Index);
        return [.. InstancesOf(order.ContainsKey).OrderBy(instance => order[instance.Cell]).ThenBy(instance => instance.Number ?? long.MaxValue)];
    }

    private CellVolume TotalOf(Cell cell) => totals.GetValueOrDefault(cell) ?? new CellVolume(cell, Amount.Zero, 0);

    private InstanceNumbers NumbersOf(Cell cell) => numbers.GetValueOrDefault(cell) ?? (numbers[cell] = new InstanceNumbers(cell));

    private void RequireMaterialForEachInstance()
    {
        foreach (var cell in plan.Model.Cells.Where(cell => cell.Materials.Count > 1))
        {
            if (NumbersOf(cell).CountIn(plan.Model.Root) is var count && count != cell.Materials.Count)
            {
                throw ModelException.At(cell.Line, $"cell {cell.Id}: 'material' has {cell.Materials.Count} entries, but the cell has {count} instances");
            }
        }
    }

    /// <summary>A filled cell's volume is that of its contents.</summary>
    private void AddUp(Func<CellPart, Amount> measured)
    {
        var contents = new Dictionary<Node, Amount>();
        foreach (var node in plan.Nodes)
        {
            contents[node] = Amount.Zero;
            foreach (var part in node.Parts)
            {
                var volume = part.Child is null ? measured((CellPart)part) : Multiplicities.Factor(part) * contents[part.Child];
                contents[node] += volume;
                if (part is CellPart { Cell: var cell } clipped)
                {
                    var before = TotalOf(cell);
                    volumes[clipped] = volume;
                    totals[cell] = new CellVolume(cell, before.Volume + (multiplicities.Weight(node) * volume), before.Instances + (volume.IsNothing ? 0 : multiplicities.Count(node)));
                }
            }
        }
    }

    private List<MaterialVolume> ByMaterial()
    {
        var cells = plan.Model.Cells.Union(totals.Keys).ToList();
        var whole = cells.Where(cell => cell.Materials.Count == 1).Select(cell => (Material: cell.Materials[0], TotalOf(cell).Volume));
        var distributed = InstancesOf(cell => cell.Materials.Count > 1).ToLookup(instance => instance.Cell);
        var shares = cells.Where(cell => cell.Materials.Count > 1).SelectMany(cell => Shares(cell, [.. distributed[cell]]));
        return [.. whole.Concat(shares).Where(share => share.Material is not null).GroupBy(share => share.Material!.Value, share => share.Volume)
            .Select(material => new MaterialVolume(material.Key, Amount.Sum(material))).OrderBy(material => material.Id)];
    }

    /// <summary>What a cell with a list of materials gives to each. Instances without a number could belong to any.</summary>
    private IEnumerable<(int? Material, Amount Volume)> Shares(Cell cell, List<InstanceVolume> instances)
    {
        var isUncounted = TotalOf(cell).Volume.Status != Status.Ok && instances.TrueForAll(instance => instance.Volume.Status == Status.Ok);
        var doubt = isUncounted || instances.Exists(instance => instance.Number is null)
            ? Amount.Failure(ModelException.At(cell.Line, $"cell {cell.Id} has a list of materials, but lies in a lattice's outer universe, where instances have no number"))
            : Amount.Zero;
        return instances.Select(instance => (instance.Material, instance.Volume)).Concat(cell.Materials.Distinct().Select(material => (material, doubt)));
    }

    private IEnumerable<InstanceVolume> InstancesOf(Func<Cell, bool> isWanted)
    {
        var instances = new Instances(plan, part => isWanted(part.Cell) && !volumes[part].IsNothing);
        return instances.Count <= ModelLimits.Instances
            ? instances.List().Select(Describe)
            : throw new ModelException(FormattableString.Invariant($"{instances.Count:N0} instances are too many to list: the limit is {ModelLimits.Instances:N0}"));
    }

    private InstanceVolume Describe(Instance instance)
    {
        var (cell, volume) = (instance.Part.Cell, volumes[instance.Part]);
        for (var route = instance.Route; route is not null; route = route.Before)
        {
            volume = route.Part.Fill!.ToParent.Linear.IsIdentity ? volume : Amount.Exactly(route.Part.Fill.ToParent.Magnification) * volume;
        }

        var number = plan.Model.NumbersInstances ? NumbersOf(cell).Of(instance.Route) : null;
        return new InstanceVolume(cell, number, instance.Path, cell.Materials is [var only] ? only : cell.Materials.ElementAtOrDefault((int)(number ?? -1)), volume);
    }
}
