using Steinmetz.Geometry;
using Steinmetz.Transport.Models;
using Steinmetz.Transport.Shapes;

namespace Steinmetz.Transport.Reading.Mcnp;

/// <summary>Gives each cell card its region, following references to other cells.</summary>
internal sealed class McnpRegions(SurfaceTable table, Transformations transformations, IReadOnlyDictionary<int, CellCard> cells, Dictionary<int, Formula[]> surfaces)
{
    /// <summary>Surface s, as the TRCL of cell c moves it, can be named 1000c + s.</summary>
    private const int MovedSurfaceBase = 1000;

    private readonly Dictionary<int, Formula> regions = [];
    private readonly List<int> open = [];

    /// <summary>The cell's TRCL.</summary>
    public Affine Placement(CellCard cell) => cell.Parameters.GetValueOrDefault("trcl") is { } trcl
        ? transformations.NumberedOrListed(trcl.Card, trcl.Words is ["(", .. var inner, ")"] ? inner : trcl.Words, trcl.InDegrees)
        : Affine.Identity;

    /// <summary>The region in the frame of the cell's universe.</summary>
    public Formula Placed(CellCard cell)
    {
        if (regions.TryGetValue(cell.Id, out var known))
        {
            return known;
        }

        if (open.Contains(cell.Id) || open.Count > ModelLimits.Nesting)
        {
            throw cell.Card.Error($"its complements lead back to it, or through more than {ModelLimits.Nesting} cells");
        }

        open.Add(cell.Id);
        regions[cell.Id] = Parse(cell, Placement(cell).Inverse());
        open.RemoveAt(open.Count - 1);
        return regions[cell.Id];
    }

    /// <summary>The region with its surfaces pulled back by a map. A cell named after # stays where it is.</summary>
    public Formula Parse(CellCard cell, Affine toSurfaces)
    {
        var card = cell.Card;
        var size = 0L;
        Formula Complemented(string name)
        {
            var region = Placed(cells.GetValueOrDefault(card.Integer(name, "a cell's number after #")) ?? throw card.Error($"cell {name} is not defined"));
            return (size += region.Size()) <= ModelLimits.RegionSize
                ? region
                : throw card.Error($"the region is too large with its complements written out: the limit is {ModelLimits.RegionSize:N0} half-spaces");
        }

        return string.IsNullOrWhiteSpace(cell.Geometry)
            ? throw card.Error($"the region is missing")
            : new RegionParser(cell.Geometry, ':', '#', name => table.Preimage(Side(card, name), toSurfaces), card.Error) { CellRegion = Complemented }.Parse();
    }

    private Formula Side(Card card, string name)
    {
        var parts = name.Split('.', 2);
        var number = card.Integer(parts[0], "a surface's number");
        var mover = surfaces.ContainsKey(number) ? null : cells.GetValueOrDefault(number / MovedSurfaceBase);
        var isMoved = mover is not null && mover.Parameters.ContainsKey("trcl");
        var facets = surfaces.GetValueOrDefault(isMoved ? number % MovedSurfaceBase : number) ?? throw card.Error($"surface {number} is not defined");
        var side = parts is [_, { Length: > 0 } facet]
            ? facets.ElementAtOrDefault(card.Integer(facet, "a facet's number") - 1) is { } found && found != Formula.True
                ? found
                : throw card.Error($"surface {number} has no facet {facet}")
            : Logic.And(facets);
        return isMoved ? table.Preimage(side, Placement(mover!).Inverse()) : side;
    }
}
