using System.Numerics;
using Steinmetz.Transport.Models;
using Steinmetz.Transport.Shapes;

namespace Steinmetz.Transport.Reduction;

/// <summary>One step on the way from the root to an instance: into a filled cell, or into an element of a lattice.</summary>
internal sealed record Route(Route? Before, Node Node, Part Part, Element Element)
{
    /// <summary>Takes a point of the part's child to the root's frame.</summary>
    public Affine ToRoot => field ??= (Before?.ToRoot ?? Affine.Identity)
        * (Node.Container is Lattice lattice ? Affine.Translation(lattice.PositionOf(Element)) : Affine.Identity) * Part.Fill!.ToParent;

    /// <summary>In OpenMC's notation, as in <c>u0->c1->l5(2,3)-></c>.</summary>
    public string Text => field ??= Before?.Text + (Part is CellPart part
        ? FormattableString.Invariant($"u{part.Cell.Universe}->c{part.Cell.Id}->")
        : FormattableString.Invariant($"l{Node.Container.Id}({Element.I},{Element.J}{(((Lattice)Node.Container).Steps.Length == 3 ? FormattableString.Invariant($",{Element.K}") : "")})->"));
}

/// <summary>One appearance of a cell.</summary>
internal sealed record Instance(Route? Route, CellPart Part)
{
    public Affine ToRoot => Route?.ToRoot ?? Affine.Identity;

    public string Path => FormattableString.Invariant($"{Route?.Text}u{Part.Cell.Universe}->c{Part.Cell.Id}");
}

/// <summary>Goes through the instances of some cells one by one. Elements that could not be counted are left out.</summary>
internal sealed class Instances
{
    private readonly Plan plan;
    private readonly Func<CellPart, bool> isWanted;
    private readonly Dictionary<Node, BigInteger> counts = [];

    public Instances(Plan plan, Func<CellPart, bool> isWanted)
    {
        (this.plan, this.isWanted) = (plan, isWanted);
        foreach (var node in plan.Nodes)
        {
            counts[node] = node.Parts.Aggregate(BigInteger.Zero, (sum, part) => sum + part switch
            {
                ElementsPart elements => elements.Count * counts[part.Child!],
                _ => (isWanted((CellPart)part) ? 1 : 0) + (part.Child is null ? 0 : counts[part.Child]),
            });
        }
    }

    public BigInteger Count => counts[plan.Root];

    /// <summary>The ways into a part's child.</summary>
    public static IEnumerable<Route> Routes(Route? before, Node node, Part part) => part switch
    {
        ElementsPart { Block: null } => [],
        ElementsPart { Block: var block, Entry: var entry } when node.Container is Lattice lattice =>
            (entry is null ? block : block.Meet(lattice.Listed)).Indices().Where(index => lattice.EntryAt(index) == entry).Select(index => new Route(before, node, part, index)),
        _ => [new Route(before, node, part, default)],
    };

    public List<Instance> List()
    {
        var found = new List<Instance>();
        void Visit(Route? before, Node node)
        {
            foreach (var part in node.Parts)
            {
                if (part is CellPart cell && isWanted(cell))
                {
                    found.Add(new Instance(before, cell));
                }

                foreach (var route in part.Child is not null && counts[part.Child] > 0 ? Routes(before, node, part) : [])
                {
                    Visit(route, part.Child!);
                }
            }
        }

        Visit(null, plan.Root);
        return found;
    }
}
