using Steinmetz.Flint;
using Steinmetz.Geometry;
using Steinmetz.Transport.Shapes;

namespace Steinmetz.Transport.Reduction;

/// <summary>Collects the regions to be measured, each shape once wherever it stands.</summary>
internal sealed class PieceCatalogue(SurfaceTable table, Simplifier simplifier)
{
    /// <summary>A hole may have holes, but no further.</summary>
    private const int DeepestHole = 2;

    /// <summary>An offset of this relative size is not taken to show which way a shape faces.</summary>
    private const double Rounding = 1e-9;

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

        var fromStandard = Placement(shape);
        var moved = table.Preimage(shape.Formula, fromStandard);
        if (!known.TryGetValue(moved.Key(), out piece))
        {
            pieces.Add(known[moved.Key()] = piece = new Piece(new Shape(moved, shape.Bounds.Under(fromStandard.Inverse())), null, []));
        }

        return known[key] = piece;
    }

    /// <summary>
    /// Puts the standard copy in the shape's place. Any such map gives the right volume. This one is the same for translates, and
    /// mostly for the mirror images of which a core is made: it turns the shape to lie where x ≥ y ≥ 0 and z ≥ 0.
    /// </summary>
    private Affine Placement(Shape shape)
    {
        var anchor = Anchor(shape.Formula);
        var offset = shape.Bounds.IsFinite ? shape.Bounds.Centre() + Bounds.Of(-anchor) : default;
        var noise = Rounding * shape.Bounds.Size;
        int[] order = Math.Abs(offset.Y.Middle) > Math.Abs(offset.X.Middle) + noise ? [1, 0, 2] : [0, 1, 2];
        return new Affine(Matrix.Of(axis => offset[axis].Middle < -noise ? -Vector.Unit(order[axis]) : Vector.Unit(order[axis])), anchor);
    }

    /// <summary>A point that moves with the region: on each axis, midway between the centres of its curved surfaces, or else between its planes.</summary>
    private Vector Anchor(Formula formula)
    {
        static Rational? Midway(List<Rational> places) => places.Count == 0 ? null : (places.Min()! + places.Max()!).Scale(-1);

        var surfaces = Array.ConvertAll(formula.Surfaces(), number => table[number]);
        return Vector.Of(axis =>
            Midway([.. surfaces.Select(surface => surface.Quadric).Where(q => q.IsSeparable && !q[axis].IsZero).Select(q => -(q[Quadric.Linear + axis] / q[axis]).Scale(-1))])
            ?? Midway([.. surfaces.Where(surface => surface.NormalAxis == axis).Select(surface => surface.Level)])
            ?? Rational.Zero);
    }
}
