using Steinmetz.Geometry;
using Steinmetz.Transport.Shapes;

namespace Steinmetz.Transport.Reduction;

/// <summary>
/// Drops the surfaces that cannot touch a region, so that equal regions get equal formulas and sweeps stay small.
/// Every step is proven, by exact comparison or by intervals; in doubt, a surface stays.
/// </summary>
internal sealed class Simplifier(SurfaceTable table)
{
    /// <summary>How many boxes may be tried to show that a region is empty.</summary>
    private const int BoxesPerProof = 24;

    /// <summary>Above this size, a formula's parts are not tested one by one.</summary>
    private const int LargestForProofs = 24;

    /// <summary>Clears the rounding by which two derivations of one box differ.</summary>
    private const double Margin = 1e-12;

    private readonly Levels levels = new(table);

    public Shape Simplify(Formula formula)
    {
        var shape = Tighten(levels.Reduce(formula), Bounds.All);
        if (shape.IsEmpty)
        {
            return shape;
        }

        // What is left on the box is the same region only if it still stays inside the box.
        var around = Bounds.Of(axis => Widen(shape.Bounds[axis]));
        var trimmed = table.Restrict(shape.Formula, around);
        var kept = levels.Reduce(trimmed == shape.Formula || around.Contains(Tighten(trimmed, Bounds.All).Bounds) ? trimmed : shape.Formula);
        kept = kept.Size() <= LargestForProofs ? DropImplied(Tangency.DropPlanes(table, kept)) : kept;
        return kept == Formula.False ? Shape.Empty : shape with { Formula = kept };
    }

    /// <summary>Narrows a box to the region's part of it, and drops the alternatives that miss the box.</summary>
    public Shape Tighten(Formula formula, Bounds box) => formula switch
    {
        Formula.Compound { Kind: Formula.Connective.Or } union => TightenUnion(union, box),
        _ => formula == Formula.False ? Shape.Empty : TightenIntersection(formula, box),
    };

    /// <summary>Whether a few boxes show that the region has no point.</summary>
    public bool IsEmpty(Formula formula, Bounds? within = null, int boxes = BoxesPerProof)
    {
        // Halving along an axis gains nothing if only planes normal to it depend on it.
        var axes = formula.Surfaces().Where(number => table[number].NormalAxis is null).Aggregate(0, (mask, number) => mask | table[number].Axes);
        var pending = new Queue<Shape>([new Shape(formula, within ?? Bounds.All)]);
        while (pending.TryDequeue(out var next))
        {
            var (rest, box) = Tighten(next.Formula, next.Bounds);
            if (rest == Formula.False || (rest = table.Restrict(rest, box)) == Formula.False)
            {
                continue;
            }

            var axis = Enumerable.Range(0, 3).MaxBy(k => (axes & (1 << k)) != 0 && box[k].IsFinite ? box[k].Width : -1);
            if (--boxes <= 0 || !box[axis].IsFinite || table.Restrict(rest, box.Centre()) == Formula.True)
            {
                return false;
            }

            pending.Enqueue(new Shape(rest, box.With(axis, box[axis] with { High = box[axis].Middle })));
            pending.Enqueue(new Shape(rest, box.With(axis, box[axis] with { Low = box[axis].Middle })));
        }

        return true;
    }

    private static Interval Widen(Interval side) => side + new Interval(-Margin * (1 + Math.Abs(side.Low)), Margin * (1 + Math.Abs(side.High)));

    private Formula DropImplied(Formula formula)
    {
        if (IsEmpty(formula))
        {
            return Formula.False;
        }

        List<Formula> parts = [.. formula.Conjuncts()];
        for (var index = parts.Count - 1; index >= 0 && parts.Count > 1; index--)
        {
            var part = parts[index];
            var isAxisPlane = part is Formula.Literal literal && table[literal.Surface].NormalAxis is not null;
            if (!isAxisPlane && IsEmpty(Logic.And(parts.Select((other, k) => k == index ? part.Not() : other))))
            {
                parts.RemoveAt(index);
            }
        }

        return Logic.And(parts);
    }

    private Shape TightenUnion(Formula.Compound union, Bounds box)
    {
        var parts = Array.ConvertAll(union.Parts, part => Tighten(part, box));
        return new Shape(Rejoin(union, parts.Select(part => part.Formula).ToArray()), parts.Aggregate(Bounds.Empty, (hull, part) => hull.Hull(part.Bounds)));
    }

    private Shape TightenIntersection(Formula formula, Bounds box)
    {
        Formula[] parts = [.. formula.Conjuncts()];
        box = NarrowByLiterals(parts, box);
        for (var index = 0; index < parts.Length && !box.IsEmpty; index++)
        {
            if (parts[index] is Formula.Compound union)
            {
                (parts[index], box) = TightenUnion(union, box);
            }
            else if (parts[index] is Formula.Literal literal && !table[literal.Surface].Quadric.IsLinear && table[literal.Surface].Sign(box) == -literal.Sign)
            {
                return Shape.Empty;
            }
        }

        return box.IsEmpty ? Shape.Empty : new Shape(formula is Formula.Compound compound ? Rejoin(compound, parts) : formula, box);
    }

    private static Formula Rejoin(Formula.Compound compound, Formula[] parts) => parts.SequenceEqual(compound.Parts) ? compound : Formula.Join(compound.Kind, parts);

    /// <summary>Each half-space narrows the box for the others, so they take turns while that gains much.</summary>
    private Bounds NarrowByLiterals(Formula[] parts, Bounds box)
    {
        for (var round = 0; round < 6; round++)
        {
            var before = box;
            foreach (var part in parts)
            {
                if (part is Formula.Literal literal && (box = table[literal.Surface].Narrow(box, literal.Sign)).IsEmpty)
                {
                    return box;
                }
            }

            if (parts.Length == 1 || !(Gained(before.X, box.X) || Gained(before.Y, box.Y) || Gained(before.Z, box.Z)))
            {
                break;
            }
        }

        return box;

        static bool Gained(Interval before, Interval after) => before.IsFinite ? after.Width < 0.9 * before.Width : before != after;
    }
}
