using Steinmetz.Algebra;

namespace Steinmetz.Geometry;

/// <summary>The convex hull of exact points, grown a point at a time. Signs are exact, so coplanar points need no care.</summary>
internal static class ConvexHull
{
    /// <summary>Empty if the points lie in one plane.</summary>
    public static Region Of(IReadOnlyList<Triple> points, CancellationToken cancellation)
    {
        if (FirstTriangle(points) is not { } first)
        {
            return Region.Empty;
        }

        // The triangle's two sides are a flat hull, which the first point off its plane turns into a tetrahedron.
        var apex = Enumerable.Range(0, points.Count).FirstOrDefault(index => !first.Height(points[index]).IsZero, -1);
        if (apex < 0)
        {
            return Region.Empty;
        }

        List<Facet> facets = [first, new Facet(points, first.A, first.C, first.B)];
        foreach (var index in Enumerable.Range(0, points.Count).Prepend(apex))
        {
            cancellation.ThrowIfCancellationRequested();
            var seen = facets.ToLookup(facet => facet.Height(points[index]).Sign > 0);
            var edges = seen[true].SelectMany(facet => facet.Edges).ToList();
            var horizon = edges.Except(edges.Select(edge => (edge.To, edge.From)));
            facets = [.. seen[false], .. horizon.Select(edge => new Facet(points, edge.Item1, edge.Item2, index))];
        }

        var planes = facets.Select(facet => facet.Height(Triple.Position)).Select(plane => plane.Monic() * plane.LeadingConstant.Sign);
        return Region.And(planes.Distinct().Select(Region.Negative));
    }

    private static Facet? FirstTriangle(IReadOnlyList<Triple> points)
    {
        var indices = Enumerable.Range(0, points.Count);
        var second = indices.FirstOrDefault(index => !(points[index] - points[0]).IsZero);
        return indices.Select(third => new Facet(points, 0, second, third)).FirstOrDefault(facet => !facet.Normal.IsZero);
    }

    /// <summary>A triangle whose corners run anticlockwise as seen from outside.</summary>
    private sealed class Facet
    {
        private readonly Polynomial level;

        public Facet(IReadOnlyList<Triple> points, int a, int b, int c)
        {
            (A, B, C) = (a, b, c);
            Normal = (points[b] - points[a]).Cross(points[c] - points[a]);
            level = Normal.Dot(points[a]);
        }

        public int A { get; }

        public int B { get; }

        public int C { get; }

        public Triple Normal { get; }

        public (int From, int To)[] Edges => [(A, B), (B, C), (C, A)];

        /// <summary>Positive outside.</summary>
        public Polynomial Height(Triple point) => Normal.Dot(point) - level;
    }
}
