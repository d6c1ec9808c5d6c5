using Steinmetz.Geometry;
using Steinmetz.Transport.Models;
using Steinmetz.Transport.Shapes;

namespace Steinmetz.Transport.Reduction;

/// <summary>One cell as a solid of its own: all its instances, clipped, in the root's frame.</summary>
internal static class CellSolid
{
    /// <exception cref="ModelException">There is no such cell, or it has too many instances.</exception>
    public static Region Of(Model model, int id, CancellationToken cancellation)
    {
        var cell = model.Cells.FirstOrDefault(each => each.Id == id) ?? throw new ModelException(FormattableString.Invariant($"the model has no cell {id}"));
        var (plan, _) = Precedence.Settle(new Plan(model, Formula.True, null, cancellation), new Neighbours(model.Surfaces, cancellation));
        var instances = new Instances(plan, part => part.Cell == cell);
        if (instances.Count > ModelLimits.InstancesInSolid || IsInUncountedElements(plan, cell))
        {
            throw ModelException.At(cell.Line, $"cell {id} has too many instances to be one solid: the limit is {ModelLimits.InstancesInSolid:N0}; 'steinmetz cells' gives its volume");
        }

        return model.Surfaces.ToRegion(Logic.Or(instances.List().Select(instance => model.Surfaces.Preimage(instance.Part.Shape.Formula, instance.ToRoot.Inverse()))));
    }

    private static bool IsInUncountedElements(Plan plan, Cell cell)
    {
        var holders = new HashSet<Node>();
        foreach (var node in plan.Nodes.Where(node => node.Parts.Exists(part => (part as CellPart)?.Cell == cell || (part.Child is { } child && holders.Contains(child)))))
        {
            holders.Add(node);
        }

        return holders.Any(node => node.Parts.Exists(part => part is ElementsPart { Block: null } && holders.Contains(part.Child!)));
    }
}
