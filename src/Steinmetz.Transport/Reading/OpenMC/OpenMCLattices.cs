using Steinmetz.Flint;
using Steinmetz.Geometry;
using Steinmetz.Transport.Models;
using Steinmetz.Transport.Shapes;
using Lattice = Steinmetz.Transport.Models.Lattice;

namespace Steinmetz.Transport.Reading.OpenMC;

/// <summary>Reads both kinds of lattice. An element's frame is at its centre.</summary>
internal sealed class OpenMCLattices(SurfaceTable table, Irrationals irrationals, Func<Item, int, Fill> universe)
{
    private static readonly Rational Half = new(1, 2);

    public Lattice Read(Item item)
    {
        var (lattice, order) = item.Kind == "lattice" ? Rectangular(item) : Hexagonal(item);
        lattice.Entries = new Fill?[(int)lattice.Listed.Count];
        foreach (var (index, id) in order)
        {
            lattice.Entries[lattice.Listed.Position(index)] = universe(item, id);
        }

        lattice.Outer = item.Integer("outer") is { } outer ? universe(item, outer) : null;
        return lattice;
    }

    private static Rational[] Pitch(Item item, int length)
    {
        var pitch = item.Decimals("pitch", length);
        return pitch.All(step => step.Sign > 0) ? pitch : throw item.Error($"'pitch' must be positive");
    }

    private static int[] Universes(Item item, double expected)
    {
        var ids = item.Integers("universes");
        return ids.Length != expected ? throw item.Error($"'universes' has {ids.Length} entries, but needs {expected}")
            : ids.Length > ModelLimits.Entries ? throw item.Error($"too many entries: the limit is {ModelLimits.Entries:N0}")
            : ids;
    }

    private (Lattice, IEnumerable<(Element, int)>) Rectangular(Item item)
    {
        var size = item.Integers("dimension");
        if (size.Length is not (2 or 3) || size.Any(length => length < 1))
        {
            throw item.Error($"'dimension' needs two or three positive numbers");
        }

        var (corner, pitch) = (item.Decimals("lower_left", size.Length), Pitch(item, size.Length));
        var ids = Universes(item, size.Aggregate(1.0, (product, length) => product * length));
        var lattice = new Lattice(item.Id, item.Line)
        {
            Origin = Vector.Of(axis => axis < size.Length ? corner[axis] + (Half * pitch[axis]) : 0),
            Steps = [.. pitch.Select((step, axis) => step * Vector.Unit(axis))],
            Tile = Slabs(pitch.Select((step, axis) => 2 / step * Vector.Unit(axis))),
            Listed = new Block(default, Element.Of(axis => axis < size.Length ? size[axis] - 1 : 0)),
        };

        // A layer is written like a picture, with its top row first.
        return (lattice, lattice.Listed.Indices().Select(index => index with { J = size[1] - 1 - index.J }).Zip(ids));
    }

    private (Lattice, IEnumerable<(Element, int)>) Hexagonal(Item item)
    {
        var (rings, layers) = (item.Integer("n_rings") ?? throw item.Error($"'n_rings' is missing"), item.Integer("n_axial"));
        var orientation = item.Text("orientation")?.ToLowerInvariant() ?? "y";
        if (rings < 1 || layers < 1 || orientation is not ("x" or "y"))
        {
            throw item.Error($"'n_rings' and 'n_axial' must be positive, and 'orientation' x or y");
        }

        var (centre, pitch) = (item.Decimals("center", layers is null ? 2 : 3), Pitch(item, layers is null ? 1 : 2));
        var ids = Universes(item, ((3.0 * rings * (rings - 1)) + 1) * (layers ?? 1));
        var (side, rise) = (Half * pitch[0], Half * pitch[0] * irrationals.Sqrt(3));
        var steps = new Matrix(
            orientation == "y" ? new Vector(rise, side, 0) : new Vector(pitch[0], 0, 0),
            orientation == "y" ? new Vector(0, pitch[0], 0) : new Vector(side, rise, 0),
            new Vector(0, 0, layers is null ? 1 : pitch[1]));

        // In the coordinates (i, j) of the steps, the hexagon is |2i + j|, |i + 2j|, |i − j| < 1. Written so, its copies
        // fit together exactly whatever fraction stands for √3.
        var (i, j, k) = steps.Transpose().Inverse();
        var lattice = new Lattice(item.Id, item.Line)
        {
            Origin = new Vector(centre[0], centre[1], layers is { } count ? centre[2] + (Half * (1 - count) * pitch[1]) : 0),
            Steps = layers is null ? [steps.X, steps.Y] : [steps.X, steps.Y, steps.Z],
            Tile = Slabs(((Vector[])[i + i + j, i + j + j, i - j, k + k]).Take(layers is null ? 3 : 4)),
            Listed = new Block(new Element(1 - rings, 1 - rings, 0), new Element(rings - 1, rings - 1, (layers ?? 1) - 1)),
        };
        var picture = lattice.Listed.Indices().Where(index => Math.Abs(index.I + index.J) < rings)
            .OrderBy(index => (index.K, orientation == "y" ? -index.I - (2 * index.J) : -index.J, index.I));
        return (lattice, picture.Zip(ids));
    }

    /// <summary>The points with |n · p| &lt; 1 for each n.</summary>
    private Formula Slabs(IEnumerable<Vector> normals) => table.AllNegative(normals.SelectMany(n => (Quadric[])[Quadric.Plane(n, 1), Quadric.Plane(-n, 1)]));
}
