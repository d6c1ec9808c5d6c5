using Steinmetz.Flint;
using Steinmetz.Geometry;
using Steinmetz.Transport.Shapes;

namespace Steinmetz.Transport.Reduction;

/// <summary>Collects the regions to be measured, each shape once wherever it stands.</summary>
internal sealed class PieceCatalogue(SurfaceTable table, Simplifier simplifier)
{
    /// <summary>A hole may have holes, but no further.</summary>
    private const int DeepestHole = 2;

    private readonly Dictionary<string, Piece> known = [];
    private readonly List<Piece> pieces = [];

    /// <summary>Each piece comes after its core and its holes.</summary>
    public IReadOnlyList<Piece> Pieces => pieces;

    public Piece Add(Shape shape) => Add(shape, 0);

    private Piece Add(Shape shape, int depth)
    {
        var key = shape.Formula.Key();
        if (known.TryGetValue(key, out var piece))
        {
            return piece;
        }

        if (depth < DeepestHole && Holes.Find(table, simplifier, shape) is ({ } core, var holes))
        {
            List<Shape> parts = [.. holes.Select(hole => simplifier.Simplify(Logic.And(core, hole))).Where(part => !part.IsEmpty)];
            piece = new Piece(shape, Add(simplifier.Simplify(core), DeepestHole), parts.ConvertAll(part => Add(part, depth + 1)));
            pieces.Add(piece);
            return known[key] = piece;
        }

        var fromStandard = Affine.Translation(Anchor(shape.Formula));
        var moved = table.Preimage(shape.Formula, fromStandard);
        if (!known.TryGetValue(moved.Key(), out piece))
        {
            pieces.Add(known[moved.Key()] = piece = new Piece(new Shape(moved, shape.Bounds.Under(fromStandard.Inverse())), null, []));
        }

        return known[key] = piece;
    }

    /// <summary>A point that moves with the region: on each axis, the least centre of a curved surface, or else the least plane.</summary>
    private Vector Anchor(Formula formula)
    {
        var surfaces = Array.ConvertAll(formula.Surfaces(), number => table[number]);
        return Vector.Of(axis =>
            surfaces.Select(surface => surface.Quadric).Where(q => q.IsSeparable && !q[axis].IsZero).Min(q => -(q[Quadric.Linear + axis] / q[axis]).Scale(-1))
            ?? surfaces.Where(surface => surface.NormalAxis == axis).Min(surface => surface.Level)
            ?? Rational.Zero);
    }
}
