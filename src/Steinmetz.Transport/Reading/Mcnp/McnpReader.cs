using Steinmetz.Geometry;
using Steinmetz.Transport.Models;
using Steinmetz.Transport.Shapes;

namespace Steinmetz.Transport.Reading.Mcnp;

/// <summary>Reads the geometry of an MCNP deck.</summary>
internal sealed class McnpReader
{
    /// <summary>Cell parameters that may be given as data cards instead, with one entry for each cell.</summary>
    private static readonly string[] CellLists = ["u", "lat", "fill", "trcl"];

    private readonly SurfaceTable table = new();
    private readonly List<string> notes = [];
    private readonly OrderedDictionary<int, CellCard> cards = [];
    private readonly Dictionary<int, Formula[]> surfaces = [];
    private readonly OrderedDictionary<int, Universe> universes = [];
    private readonly Irrationals irrationals;
    private readonly Transformations transformations;
    private readonly McnpRegions regions;

    private McnpReader(Irrationals irrationals)
    {
        this.irrationals = irrationals;
        transformations = new Transformations(irrationals, notes);
        regions = new McnpRegions(table, transformations, cards, surfaces);
    }

    public static Model Read(string text, Irrationals irrationals) => new McnpReader(irrationals).Read(Deck.Split(text));

    private static int?[] MaterialOf(CellCard card) => [card.Integer("mat") is not 0 and var material ? material : null];

    private Model Read(Deck deck)
    {
        deck.Cells.ForEach(AddCell);
        deck.Data.ForEach(ReadData);
        ReadSurfaces(deck.Surfaces);
        List<Cell> cells = [.. cards.Values.Select(ReadCell)];
        foreach (var (card, cell) in cards.Values.Zip(cells))
        {
            cell.Fill = card.Integer("lat") == 0 ? ReadFill(card) : new Fill(ReadLattice(card, cell), regions.Placement(card));
        }

        Hierarchy.RequireNoCycle(universes.Values);
        var root = universes.GetValueOrDefault(0) ?? throw deck.Cells[0].Error($"every cell has a U, so none is in the real world");
        return new Model(table, cells, root, irrationals.Displacement, notes);
    }

    private void AddCell(Card card)
    {
        var cell = new CellCard(card);
        if (cell.Like is { } like)
        {
            cell.Inherit(cards.GetValueOrDefault(like) ?? throw card.Error($"cell {like} must be defined before a cell that is LIKE it"));
        }

        if (!cards.TryAdd(cell.Id, cell))
        {
            throw card.Error($"the number is already used on line {cards[cell.Id].Card.Line}");
        }
    }

    private void ReadData(Card card)
    {
        transformations.Offer(card);
        var (name, words) = (card.Name.TrimStart('*'), Numbers.Words(card.Text));
        if (name.TrimEnd("0123456789".ToCharArray()) is "embed" or "uran")
        {
            throw card.Error($"not supported: it changes the geometry");
        }

        if (name.StartsWith('#') && words.Prepend(name[1..]).FirstOrDefault(word => word.TrimStart('*') is var bare && (CellLists.Contains(bare) || bare is ['t', 'r', ..])) is { } column)
        {
            throw card.Error($"{column.ToUpperInvariant()} in columns is not supported; write it as an ordinary card");
        }

        if (CellLists.Contains(name))
        {
            ReadCellList(card, name, words);
        }
    }

    private void ReadCellList(Card card, string keyword, string[] words)
    {
        var entries = card.Text.AsSpan().ContainsAny("(:")
            ? throw card.Error($"ranges and transformations in brackets are supported only on cell cards")
            : Entries.Read(card, words);
        if (entries.Count > cards.Count)
        {
            throw card.Error($"{entries.Count} entries for {cards.Count} cells");
        }

        foreach (var (entry, cell) in entries.Zip(cards.Values))
        {
            if (entry is not null && !cell.Parameters.TryAdd(keyword, new Parameter(card, [entry.ToString()], false)))
            {
                throw card.Error($"cell {cell.Id} has {keyword.ToUpperInvariant()} already");
            }
        }
    }

    private void ReadSurfaces(List<Card> block)
    {
        var reader = new McnpSurfaces(table, transformations, new Macrobodies(irrationals, notes));
        foreach (var card in block)
        {
            // A star or a plus before the number makes the surface reflect.
            if (!surfaces.TryAdd(card.Integer(card.Name.TrimStart('*', '+'), "a surface's number"), reader.Facets(card)))
            {
                throw card.Error($"the number is already used");
            }
        }
    }

    private Cell ReadCell(CellCard card)
    {
        // A minus sign only promises that the cell is not cut by what it fills. A lattice's cell stands for all its elements.
        var (universe, isLattice) = (Math.Abs(card.Integer("u")), card.Integer("lat") != 0);
        var cell = new Cell(card.Id, card.Card.Line, universe, isLattice ? Formula.True : IsOutsideItsLattice(card) ? Formula.False : regions.Placed(card))
        {
            Materials = isLattice || card.Parameters.GetValueOrDefault("fill") is { Words: not ["0"] } ? [] : MaterialOf(card),
        };
        universes.TryAdd(universe, new Universe(universe, cell.Line));
        universes[universe].Cells.Add(cell);
        return cell;
    }

    /// <summary>Decks often close a lattice's universe with the complement of the lattice, which leaves it nothing.</summary>
    private bool IsOutsideItsLattice(CellCard card) =>
        card.Geometry.Trim() is ['#', .. var name] && Numbers.TryInteger(name) is { } id && cards.GetValueOrDefault(id) is { } other
        && other.Integer("lat") != 0 && Math.Abs(other.Integer("u")) == Math.Abs(card.Integer("u"));

    /// <summary>A fill with no transformation of its own follows its cell's TRCL.</summary>
    private Fill? ReadFill(CellCard card)
    {
        if (card.Parameters.GetValueOrDefault("fill") is not { Words: not ["0"] } parameter)
        {
            return null;
        }

        return FillList.Read(parameter, transformations) is { Ranges: null, Universes: [var (id, placement)] }
            ? new Fill(UniverseOf(card, id), placement ?? regions.Placement(card))
            : throw card.Card.Error($"FILL has ranges, but the cell has no LAT");
    }

    private Lattice ReadLattice(CellCard card, Cell cell)
    {
        if (card.Integer("lat") is not (1 or 2) || universes[cell.Universe].Cells.Exists(other => other != cell && other.Region != Formula.False))
        {
            throw card.Card.Error($"LAT must be 1 or 2, and a lattice must be the only cell of its universe");
        }

        var list = FillList.Read(card.Parameters.GetValueOrDefault("fill") ?? throw card.Card.Error($"a lattice needs FILL"), transformations);
        var lattice = new LatticeCell(card.Card, table, notes).Read(cell.Id, regions.Parse(card, Affine.Identity), card.Integer("lat") == 2, list.Ranges ?? Block.None);

        // An element that names the lattice's own universe holds the lattice cell's material.
        var own = new Universe(cell.Universe, cell.Line) { Cells = { new Cell(cell.Id, cell.Line, cell.Universe, Formula.True) { Materials = MaterialOf(card) } } };
        var undoTrcl = regions.Placement(card).Inverse();
        var fills = list.Universes.Distinct().ToDictionary(
            entry => entry,
            entry => entry.Id == 0 ? null : new Fill(entry.Id == cell.Universe ? own : UniverseOf(card, entry.Id), entry.Placement is { } placement ? undoTrcl * placement : Affine.Identity));
        lattice.Entries = list.Ranges is null ? [] : [.. list.Universes.Select(entry => fills[entry])];
        lattice.Outer = list.Ranges is null ? fills[list.Universes[0]] : null;
        return lattice;
    }

    private Universe UniverseOf(CellCard card, int id) => universes.GetValueOrDefault(id) ?? throw card.Card.Error($"FILL names universe {id}, which has no cells");
}
