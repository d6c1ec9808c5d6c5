using Steinmetz.Algebra;
using Steinmetz.Flint;
using Steinmetz.RootFinding;
using Steinmetz.Sweeping;

namespace Steinmetz.Meshing.Tiling;

/// <summary>
/// A patch with its rim, as the image of the unit square: v is the fraction of the way from its bottom to its top, and u
/// that from its left side to its right.
/// </summary>
internal sealed class Tile(Face face, Arc arc, RealAlgebraic bottom, RealAlgebraic top, Sections sections)
{
    /// <summary>For each side, the sheet's place among the distinct roots. It cannot change between the bottom and the top.</summary>
    private readonly (int Index, int Count)[] sheetOnSide = new (int, int)[2];

    public Face Face => face;

    public RealAlgebraic Bottom => bottom;

    /// <summary>It rises while the tile is stacked up from slabs.</summary>
    public RealAlgebraic Top { get; set; } = top;

    /// <summary>One of its slices.</summary>
    public Arc Arc => arc;

    /// <summary>The points of its bottom at which another part of the boundary may touch it.</summary>
    public List<Place> Touches { get; } = [];

    /// <summary>See <see cref="Patch.Outward"/>.</summary>
    public int Outward => arc.Outward;

    /// <summary>1 if the surface's gradient points out of the solid, otherwise −1.</summary>
    public int GradientSign =>
        arc.Outward * face.Surface.LeadingCoefficient(Axis.Y).Sign * ((arc.Sheet.Count - arc.Sheet.Index) % 2 == 1 ? 1 : -1);

    private Sections Sections => sections;

    private int Bits => sections.Bits;

    /// <summary>The left side for 0, the right for 1.</summary>
    public Branch Side(int side) => side == 0 ? arc.Left! : arc.Right!;

    /// <summary>The bottom for 0, the top for 1.</summary>
    public RealAlgebraic End(int end) => end == 0 ? bottom : Top;

    /// <summary>The slice at a height strictly between the bottom and the top.</summary>
    private Row RowAt(Ball z) => new(this, z, SideAt(0, z), SideAt(1, z), sections.OfSurface(face.Surface, z), null);

    public Row RowAt(double v) => v is 0 or 1 ? RowAtEnd((int)v) : RowAt(Height(Ball.FromDouble(v, Bits)));

    public Row RowAtEnd(int end)
    {
        var z = End(end).ToBall(Bits);
        Ball Limit(int side)
        {
            var (branch, roots) = (Side(side), sections.RootsAt(Side(side).Polynomial, End(end)));
            var mayEscape = !branch.Polynomial.LeadingCoefficient(Axis.X).IsConstant;
            return roots[Pick(roots, mayEscape ? null : branch, offset => SideAt(side, Height(end == 0 ? offset : 1 - offset)))].Value;
        }

        return new Row(this, z, Limit(0), Limit(1), sections.OfSurface(face.Surface, z), end);
    }

    /// <summary>The point of a side at a height strictly between the bottom and the top.</summary>
    public Place OnSide(int side, Ball z) => OnSide(side, SideAt(side, z), z, sections.OfSurface(face.Surface, z));

    /// <summary>
    /// Which of the roots on the rim a branch tends to. Counting settles it unless complex roots become real there too;
    /// then the branch is followed towards the rim until it is far nearer to one root than to any other.
    /// </summary>
    private int Pick(List<(Ball Value, int Multiplicity)> roots, Branch? branch, Func<Ball, Ball> inside)
    {
        if (roots.Count == 1)
        {
            return 0;
        }

        if (branch is not null && roots.Sum(root => root.Multiplicity) == branch.Count)
        {
            var passed = 0;
            return roots.FindIndex(root => (passed += root.Multiplicity) > branch.Index);
        }

        for (var log2Offset = Bits / 12; roots.Count > 0 && log2Offset < Bits; log2Offset *= 2)
        {
            var near = inside(Ball.From(1, Bits).Scale(-log2Offset));
            var ranked = roots.Select((root, index) => (Log2Distance: (root.Value - near).Log2Size, Index: index)).Order().ToList();
            if (ranked[0].Log2Distance < ranked[1].Log2Distance - 4)
            {
                return ranked[0].Index;
            }
        }

        throw new PrecisionException("follow a patch to its rim");
    }

    private Ball Height(Ball v) => bottom.ToBall(Bits) + (v * (Top.ToBall(Bits) - bottom.ToBall(Bits)));

    private Ball SideAt(int side, Ball z) => sections.SimpleRoot(sections.OfCurve(Side(side).Polynomial, z), Side(side));

    private Place OnSide(int side, Ball x, Ball z, BallPolynomial[] section)
    {
        var roots = MultipleRoots.Find([.. section.Select(inX => inX.At(x))], Bits);
        if (roots.Count == 0 || sheetOnSide[side].Count != roots.Count)
        {
            sheetOnSide[side] = (Pick(roots, arc.Sheet, offset => RowAt(z).SheetAt(side == 0 ? offset : 1 - offset)), roots.Count);
        }

        return new Place(x, roots[sheetOnSide[side].Index].Value, z);
    }

    /// <summary>One slice of a tile. <paramref name="end"/> says whether it is the bottom, the top or neither.</summary>
    internal sealed class Row(Tile tile, Ball z, Ball left, Ball right, BallPolynomial[] section, int? end)
    {
        private readonly Ball width = right - left;

        /// <summary>Whether an x is strictly between the sides.</summary>
        public bool Spans(Ball x) => MultipleRoots.SignOf(x - left) > 0 && MultipleRoots.SignOf(right - x) > 0;

        /// <summary>A point for a mesh: as good as doubles, and on the rim much better.</summary>
        public Place At(double u)
        {
            if (u is 0 or 1)
            {
                var x = u == 0 ? left : right;
                return end is null ? tile.OnSide((int)u, x, z, section) : OnEnd(x, (long)u);
            }

            var fraction = Ball.FromDouble(u, tile.Bits);
            var abscissa = left + (fraction * width);
            if (end is not null)
            {
                return OnEnd(abscissa, fraction);
            }

            var column = Column(abscissa);
            var y = column.Length > 3 && new RoughRoots(column).Simple() is { } rough && rough.Count == tile.Arc.Sheet.Count
                ? Ball.FromDouble(rough[tile.Arc.Sheet.Index], tile.Bits)
                : tile.Sections.SimpleRoot(column, tile.Arc.Sheet);
            return new Place(abscissa, y, z);
        }

        /// <summary>The point of the bottom or top at an x strictly between its corners.</summary>
        public Place OnEnd(Ball x) => OnEnd(x, (x - left) / width);

        public Ball SheetAt(Ball u) => tile.Sections.SimpleRoot(Column(left + (u * width)), tile.Arc.Sheet);

        private Ball[] Column(Ball x) => [.. section.Select(inX => inX.At(x))];

        private Place OnEnd(Ball x, Ball fraction)
        {
            var roots = MultipleRoots.Find(Column(x), tile.Bits);
            var index = tile.Pick(roots, tile.Arc.Sheet, offset =>
                tile.RowAt(tile.Height(end == 0 ? offset : 1 - offset)).SheetAt(offset + (fraction * (1 - offset.Scale(1)))));
            return new Place(x, roots[index].Value, z);
        }
    }
}
