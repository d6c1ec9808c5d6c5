using System.Xml.Linq;
using Steinmetz.Geometry;
using Steinmetz.Transport.Models;
using Steinmetz.Transport.Shapes;

namespace Steinmetz.Transport.Reading.OpenMC;

/// <summary>Reads <c>geometry.xml</c>, or the geometry in <c>model.xml</c>.</summary>
internal sealed class OpenMCReader(Irrationals irrationals)
{
    private readonly SurfaceTable table = new();
    private readonly Dictionary<int, Formula> surfaces = [];
    private readonly OrderedDictionary<int, Fill> universes = [];
    private readonly Dictionary<int, Lattice> lattices = [];
    private readonly List<Formula> boundaries = [];
    private readonly List<string> notes = [];

    public static Model Read(string text, Irrationals irrationals) => new OpenMCReader(irrationals).Read(XmlText.Section(XmlText.Parse(text), "geometry"));

    private static List<Item> Items(XElement geometry, params string[] kinds)
    {
        var lines = new Dictionary<int, int>();
        List<Item> items = [.. geometry.Elements().Select(element => new Item(element)).Where(item => kinds.Contains(item.Kind))];
        return items.Find(item => !lines.TryAdd(item.Id, item.Line)) is { } repeated
            ? throw repeated.Error($"the id is already used on line {lines[repeated.Id]}")
            : items;
    }

    private Model Read(XElement geometry)
    {
        RefuseUnsupported(geometry);
        Items(geometry, "surface").ForEach(ReadSurface);
        var items = Items(geometry, "cell");
        var cells = items.Count > 0 ? items.ConvertAll(ReadCell) : throw ModelException.At(XmlText.LineOf(geometry), $"the geometry has no cells");
        var latticeReader = new OpenMCLattices(table, irrationals, (item, id) => universes.GetValueOrDefault(id) ?? throw item.Error($"universe {id} has no cells"));
        foreach (var item in Items(geometry, "lattice", "hex_lattice"))
        {
            lattices[item.Id] = latticeReader.Read(item);
        }

        foreach (var (item, cell) in items.Zip(cells))
        {
            cell.Fill = ReadFill(item);
        }

        return new Model(table, cells, FindRoot(), irrationals.Displacement, notes) { Boundaries = boundaries, NumbersInstances = true };
    }

    private void RefuseUnsupported(XElement geometry)
    {
        foreach (var other in geometry.Elements().Where(element => element.Name.LocalName is not ("surface" or "cell" or "lattice" or "hex_lattice")))
        {
            var item = new Item(other);
            notes.Add(item.Kind is "dagmc_universe" or "include"
                ? throw item.Error($"not supported: its geometry is in another file")
                : item.Note($"ignored, as OpenMC does"));
        }
    }

    private void ReadSurface(Item item)
    {
        surfaces[item.Id] = OpenMCSurfaces.NegativeSide(item, table);
        if (item.Text("boundary")?.ToLowerInvariant() is not (null or "" or "transmission" or "transmit"))
        {
            boundaries.Add(surfaces[item.Id]);
        }
    }

    private Cell ReadCell(Item item)
    {
        var material = item.Text("material");
        if (string.IsNullOrEmpty(material) == (item.Text("fill") is null))
        {
            throw item.Error($"needs exactly one of 'material' and 'fill'");
        }

        var cell = new Cell(item.Id, item.Line, item.Integer("universe") ?? 0, ReadRegion(item))
        {
            Name = item.Text("name") is { Length: > 0 } name ? name : null,
            Materials = [.. Numbers.Words(material ?? "").Select(word => word == "void" ? (int?)null : item.ToInteger("material", word))],
        };
        universes.TryAdd(cell.Universe, new Fill(new Universe(cell.Universe, cell.Line), Affine.Identity));
        ((Universe)universes[cell.Universe].Content).Cells.Add(cell);
        return cell;
    }

    private Formula ReadRegion(Item item)
    {
        var text = item.Text("region");
        if (text is null && (text = item.Text("surfaces")) is not null)
        {
            notes.Add(item.Note($"'surfaces' is read as the region; OpenMC now ignores it, so rename it to 'region'"));
        }

        Formula Side(string name) =>
            Numbers.TryInteger(name) is { } id && surfaces.TryGetValue(id, out var side) ? side : throw item.Error($"surface {name} is not defined");

        var parser = new RegionParser(text ?? "", '|', '~', Side, item.Error);
        var region = parser.Parse();
        if (parser.ComplementsMixedGroup)
        {
            notes.Add(item.Note($"OpenMC misreads a complement of the form ~(1 2 | 3); it is read here as ~((1 2) | 3), which is safe to write"));
        }

        return region;
    }

    private Fill? ReadFill(Item item)
    {
        var (hasShift, hasTurn) = (item.Text("translation") is not null, item.Text("rotation") is not null);
        if (item.Integer("fill") is not { } id)
        {
            return hasShift || hasTurn ? throw item.Error($"only a filled cell can have a translation or a rotation") : null;
        }

        var content = universes.GetValueOrDefault(id)?.Content ?? lattices.GetValueOrDefault(id) ?? throw item.Error($"'fill' names {id}, which is no universe or lattice");
        return new Fill(content, new Affine(hasTurn ? ReadRotation(item) : Matrix.Identity, hasShift ? Vector.At(item.Decimals("translation", 3), 0) : Vector.Zero));
    }

    /// <summary>How the contents are turned. Nine numbers give the inverse, and are used as they stand, as OpenMC does.</summary>
    private Matrix ReadRotation(Item item)
    {
        var numbers = item.Decimals("rotation", 3, 9);
        if (numbers.Length == 3)
        {
            return irrationals.Rotation(0, numbers[0]) * irrationals.Rotation(1, numbers[1]) * irrationals.Rotation(2, numbers[2]);
        }

        var matrix = Matrix.Of(row => Vector.At(numbers, 3 * row));
        return matrix.Determinant.IsZero ? throw item.Error($"the matrix in 'rotation' is singular") : matrix.Inverse();
    }

    private Universe FindRoot()
    {
        List<Container> containers = [.. universes.Values.Select(fill => fill.Content), .. lattices.Values];
        Hierarchy.RequireNoCycle(containers);
        var roots = containers.Except(containers.SelectMany(container => container.Fills).Select(fill => fill.Content)).OfType<Universe>().ToList();
        return roots switch
        {
            [var root] => root,
            [] => throw ModelException.At(containers[0].Line, $"there is no root universe: each is placed in a cell or a lattice"),
            _ => throw ModelException.At(roots[1].Line, $"only the root universe may be placed nowhere, but that is true of {string.Join(", ", roots.Take(10))}"),
        };
    }
}
