using Steinmetz.Meshing.Checking;
using Steinmetz.Meshing.Space;
using Steinmetz.Work;

namespace Steinmetz.Meshing.Shaping;

/// <summary>
/// Parts triangles that cross because two faces are closer than the triangles are to them. Smaller triangles usually do it.
/// Where faces graze each other so closely that no size would, vertices are lifted off them by about as much as their
/// triangles are off already.
/// </summary>
internal sealed class Untangler(IReadOnlyList<Remesher> remeshers, Job job)
{
    private const int MostSubdivisions = 12;
    private const int FewFlaws = 40;

    private int fewest = int.MaxValue;
    private int steps;
    private bool isLifting;

    /// <summary>Works on the triangles that cross. False if there are none.</summary>
    public bool Step()
    {
        var flaws = Find([.. remeshers.SelectMany(remesher => remesher.Fabric.Triangles().Select(triangle => new Piece(remesher, triangle)))]);
        if (flaws.Count == 0)
        {
            return false;
        }

        isLifting |= steps++ >= MostSubdivisions || (flaws.Count > FewFlaws && flaws.Count > 0.9 * fewest);
        fewest = Math.Min(fewest, flaws.Count);
        for (var round = 0; isLifting && round < 8 && Lift(flaws); round++)
        {
            flaws = Find([.. flaws.SelectMany(flaw => flaw.First.Around().Concat(flaw.Second.Around())).Distinct()]);
        }

        var culprits = flaws.Where(flaw => !isLifting || Away(flaw.First, flaw.Second) == 0)
            .Select(flaw => flaw.First.Stray >= flaw.Second.Stray ? flaw.First : flaw.Second).Distinct().ToList();
        culprits.ForEach(piece => piece.Remesher.Subdivide(piece.Triangle));
        return true;
    }

    /// <summary>1 if two triangles face opposite ways across a sliver of the solid, −1 across a sliver of space, otherwise 0.</summary>
    private static int Away(Piece first, Piece second)
    {
        if (first.Normal.Dot(second.Normal) > -0.5 || first.Triangle.Sheet.Number == second.Triangle.Sheet.Number || !first.Movable.Concat(second.Movable).Any())
        {
            return 0;
        }

        var (centre, sheet) = (first.Triangle.Centre, first.Triangle.Sheet);
        var onFirst = centre - (sheet.Height(centre) * sheet.Normal(centre));
        onFirst = sheet.Surface.Project(onFirst, 1) ?? onFirst;
        return second.Triangle.Sheet.Height(second.Fabric.Shell.ToLocal(first.Fabric.Shell.ToUser(onFirst))) > 0 ? -1 : 1;
    }

    private static bool Lift(List<(Piece First, Piece Second)> flaws)
    {
        var moves = new Dictionary<Vertex, Point>();
        foreach (var (first, second) in flaws)
        {
            var distance = 0.3 * Away(first, second) * Math.Max(first.Stray, second.Stray);
            foreach (var piece in distance == 0 ? [] : (Piece[])[first, second])
            {
                foreach (var vertex in piece.Movable)
                {
                    moves.TryAdd(vertex, distance / piece.Scale * vertex.Normal(piece.Triangle.Sheet));
                }
            }
        }

        foreach (var (vertex, move) in moves)
        {
            vertex.MoveTo(vertex.Position + move);
        }

        return moves.Count > 0;
    }

    private List<(Piece First, Piece Second)> Find(Piece[] pieces) =>
        Flaws.Find(Array.ConvertAll(pieces, piece => piece.Facet), int.MaxValue, job).ConvertAll(flaw => (pieces[flaw.First], pieces[flaw.Second]));

    /// <summary>A triangle of any shell, measured in the user's units.</summary>
    private sealed record Piece(Remesher Remesher, Triangle Triangle)
    {
        public Fabric Fabric => Remesher.Fabric;

        public double Scale => Math.Cbrt(Fabric.Shell.UnitVolume);

        public Facet Facet => new(Fabric.PositionOf(Triangle.A), Fabric.PositionOf(Triangle.B), Fabric.PositionOf(Triangle.C));

        public Point Normal => Fabric.Shell.NormalToUser(Triangle.Across);

        /// <summary>How far its sides bow from the boundary, not counting any lift of their ends.</summary>
        public double Stray => Scale * Triangle.Sides.Max(side => Math.Max(
            Math.Abs(Height((side.From.Position + side.To.Position) / 2) - ((Height(side.From.Position) + Height(side.To.Position)) / 2)),
            Fabric.StretchOf(side.From, side.To)?.Deviation ?? 0));

        /// <summary>Its vertices inside a curved face that have not been lifted far yet. Flat faces stay flat.</summary>
        public IEnumerable<Vertex> Movable => Triangle.Sides.Select(side => side.From)
            .Where(vertex => vertex.Freedom == Freedom.Free && !Triangle.Sheet.IsFlat && Math.Abs(Height(vertex.Position)) < 2 * Remesher.Sag);

        public IEnumerable<Piece> Around() => Triangle.Sides.SelectMany(side => side.From.Fan).Select(triangle => new Piece(Remesher, triangle));

        private double Height(Point point) => Triangle.Sheet.Height(point);
    }
}
