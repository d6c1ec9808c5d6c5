using System.Numerics;
using Steinmetz.Transport.Reduction;

namespace Steinmetz.Transport.Volumes;

/// <summary>How often each node of a plan appears in the model.</summary>
internal sealed class Multiplicities
{
    private readonly Dictionary<Node, (Amount Weight, BigInteger Count, Route? First)> uses = [];

    public Multiplicities(Plan plan)
    {
        uses[plan.Root] = (Amount.Exactly(1), 1, null);
        foreach (var node in plan.Nodes.Reverse())
        {
            var (weight, count, route) = uses[node];
            foreach (var part in node.Parts.Where(part => part.Child is not null))
            {
                var before = uses.GetValueOrDefault(part.Child!, (Amount.Zero, 0, null));
                uses[part.Child!] = (
                    before.Weight + (Factor(part) * weight),
                    before.Count + (count * (part is ElementsPart elements ? elements.Count : 1)),
                    before.First ?? (count > 0 ? Instances.Routes(route, node, part).FirstOrDefault() : null));
            }
        }
    }

    /// <summary>What a volume in the part's child counts for in the part's node.</summary>
    public static Amount Factor(Part part) => part switch
    {
        ElementsPart { Block: null, Failure: var failure } => failure is null ? Amount.Unbounded : Amount.Failure(failure),
        ElementsPart elements => Amount.Exactly(elements.Count * part.Fill!.ToParent.Magnification),
        _ => Amount.Exactly(part.Fill!.ToParent.Magnification),
    };

    /// <summary>What a volume in the node counts for in the whole model.</summary>
    public Amount Weight(Node node) => uses[node].Weight;

    /// <summary>The number of appearances, apart from those in elements that could not be counted.</summary>
    public BigInteger Count(Node node) => uses[node].Count;

    /// <summary>The way to one of those; null for the root, and if there is none.</summary>
    public Route? FirstRoute(Node node) => uses[node].First;
}
