using System.Drawing;
using System.Numerics;
using Steinmetz.Geometry;
using Steinmetz.Meshing;
using Steinmetz.Publishing.Figures.Drawings;
using Steinmetz.Publishing.Figures.Viewing;
using Steinmetz.Work;
using Point = Steinmetz.Meshing.Space.Point;

namespace Steinmetz.Publishing.Figures;

/// <summary>Draws solids in space. A depth map decides what is seen; lines come from the meshes, and shaded regions are traced from the map.</summary>
internal sealed class SolidFigure
{
    private readonly IReadOnlyList<FigurePiece> pieces;
    private readonly FigureOptions options;
    private readonly Job job;
    private readonly Body[] bodies;
    private readonly Camera camera;
    private readonly DepthMap map;
    private readonly Tracer tracer;
    private readonly Sheet sheet;
    private readonly SlicingPlane? plane;
    private readonly Point low, high;

    private SolidFigure(IReadOnlyList<FigurePiece> pieces, FigureOptions options, Job job)
    {
        (this.pieces, this.options, this.job) = (pieces, options, job);
        Mesh[] meshes = [.. pieces.Select(piece => Meshes.Of(piece, job))];
        var offsets = Offsets(meshes);
        var points = meshes.Zip(offsets, (mesh, offset) => mesh.Positions.Select(position => position + offset)).SelectMany(moved => moved).ToList();
        (low, high) = (points.Aggregate(Point.Min), points.Aggregate(Point.Max));
        plane = options.Slice is null ? null : new SlicingPlane(options.Slice, points);
        camera = new Camera(options.View.Azimuth, options.View.Elevation, [.. points, .. plane?.Rim ?? []], options.Size);
        bodies = [.. meshes.Zip(offsets, (mesh, offset) => new Body(mesh, offset, camera))];
        map = new DepthMap(camera, Solids.Select(number => (number, bodies[number])), job);
        tracer = new Tracer(camera, map);
        sheet = new Sheet(place => map.At(place.X * camera.PixelsPerPoint, place.Y * camera.PixelsPerPoint)?.Body ?? -1);
    }

    /// <summary>The numbers of the pieces that have faces.</summary>
    private IEnumerable<int> Solids => Enumerable.Range(0, pieces.Count).Where(number => !pieces[number].IsWire);

    /// <exception cref="UnboundedRegionException">A piece is unbounded.</exception>
    /// <exception cref="Meshing.Space.MeshException">A piece is too thin.</exception>
    /// <exception cref="FigureException">A piece is empty, or the plane misses them all.</exception>
    public static Drawing Draw(IReadOnlyList<FigurePiece> pieces, FigureOptions options, Job job)
    {
        var figure = new SolidFigure(pieces, options, job);
        figure.DrawFaces();
        figure.DrawRulings();
        figure.DrawLines();
        figure.LabelVertices();
        figure.LabelPieces();
        return figure.sheet.Finish();
    }

    private Point[] Offsets(Mesh[] meshes)
    {
        Point[] centroids = [.. meshes.Select(Meshes.Centroid)];
        var centre = Solids.Aggregate(default(Point), (sum, number) => sum + centroids[number]) / Math.Max(1, Solids.Count());
        return [.. centroids.Select((centroid, number) => pieces[number].IsWire ? default : options.Explosion * (centroid - centre))];
    }

    private void DrawFaces()
    {
        var stride = bodies.Max(body => body.Mesh.Surfaces.Count);
        var colours = bodies.Select((_, number) => Colours(number)).ToList();
        int[] groups = [.. map.Facets.Select(facet => facet is null ? -1 : (facet.Body * stride) + facet.Surface)];
        foreach (var (group, level, rings) in new Contours(camera, groups, Array.ConvertAll(map.Light, light => light * options.Shades)).Trace(job))
        {
            sheet.Add(new Fill(rings, Palette.Lit(colours[group / stride][group % stride], (level + 0.5) / options.Shades)));
        }
    }

    /// <summary>The colour of each of a piece's surfaces.</summary>
    private Color[] Colours(int number)
    {
        var mesh = bodies[number].Mesh;
        var curved = mesh.Triangles.Select(triangle => triangle.Surface).Distinct().Where(surface => mesh.Surfaces[surface].TotalDegree > 1).Order().ToList();
        return
        [
            .. mesh.Surfaces.Select((_, surface) => pieces[number].Name is not null || curved.Count == 0 ? Palette.Hue(number)
                : curved.Contains(surface) ? Palette.Hue(curved.IndexOf(surface))
                : Palette.Neutral),
        ];
    }

    private void DrawRulings()
    {
        foreach (var number in Solids.Where(_ => options.HasRulings))
        {
            var body = bodies[number];
            foreach (var family in Rulings.Of(body.Mesh).GroupBy(line => (line.Surface, line.Family)))
            {
                job.ThrowIfCancelled();
                var lines = family.Select(line => (Point[])[body.Project(line.From), body.Project(line.To)]);
                sheet.Add(new Stroke(tracer.Where(lines, point => map.ShowsOn(point, number, family.Key.Surface)), Palette.Ruling(family.Key.Family)));
            }
        }
    }

    /// <summary>Lines are traced from the most important down, so that dashes give way, and painted in the opposite order.</summary>
    private void DrawLines()
    {
        var wires = bodies.Where((_, number) => pieces[number].IsWire);
        var edges = tracer.Split(Solids.SelectMany(number => bodies[number].Edges));
        var wire = tracer.Split(wires.SelectMany(body => body.Edges.Concat(body.Silhouettes().Select(silhouette => silhouette.Curve))));
        var silhouettes = Solids.SelectMany(number => bodies[number].Silhouettes()).ToList();
        var outlines = tracer.Where(silhouettes.Select(silhouette => silhouette.Curve), map.Shows);
        var hollows = tracer.Split(silhouettes.Where(silhouette => silhouette.IsHollow && IsLong(silhouette.Curve)).Select(silhouette => silhouette.Curve)).Hidden;
        var (axes, tips) = options.HasAxes ? SpaceAxes.Draw(camera, map, tracer, low, high, options.HasHiddenEdges) : ([], []);
        var (glass, cut) = plane?.Draw(Solids.Select(number => pieces[number].Region), camera, map, tracer, job) ?? ([], []);
        sheet.Add(glass);
        sheet.Add(options.HasHiddenEdges ? [new Stroke(wire.Hidden, Palette.HiddenWire), new Stroke([.. edges.Hidden, .. hollows], Palette.HiddenEdge)] : []);
        sheet.Add([new Stroke(wire.Seen, Palette.Wire), .. axes, new Stroke(outlines, Palette.Outline), new Stroke(edges.Seen, Palette.Edge), .. cut]);
        foreach (var (axis, tip, direction) in tips)
        {
            sheet.LabelPoint(Lettering.OfAxis(axis), tip, direction);
        }
    }

    /// <summary>A mesh has small dents along any outline; dashes would make specks of them.</summary>
    private bool IsLong(Point[] curve) => curve.Max(point => Vector2.Distance(camera.OnPage(point), camera.OnPage(curve[0]))) > 0.08 * options.Size;

    private void LabelVertices()
    {
        var (size, owners) = ((high - low).Reach, new Dictionary<Corner, Body>());
        foreach (var number in Solids)
        {
            var mesh = bodies[number].Mesh;
            foreach (var corner in Corners.OfSolid(pieces[number].Region, mesh.Vertices.Select(index => mesh.Positions[index]), job))
            {
                owners[corner] = bodies[number];
            }
        }

        // A vertex that pieces share is labelled once, where it is seen.
        Point Pixel(Corner corner) => owners[corner].Project(corner.Position);
        bool IsSeen(Corner corner) => map.Shows(Pixel(corner));
        var chosen = Corners.Choose(owners.Keys.OrderByDescending(IsSeen), size, 3, options, IsSeen);
        sheet.Add(chosen.Select(label => new Dot(camera.OnPage(Pixel(label.Corner)), !IsSeen(label.Corner))));
        var centre = camera.OnPage(camera.Project((low + high) / 2));
        foreach (var (corner, text) in chosen)
        {
            job.ThrowIfCancelled();
            sheet.LabelPoint(text, camera.OnPage(Pixel(corner)), camera.OnPage(Pixel(corner)) - centre);
        }
    }

    /// <summary>A label belongs at the middle of what is seen of its piece, or at the centroid of a piece that is hidden.</summary>
    private void LabelPieces()
    {
        const int Stride = 7;
        var seen = Enumerable.Range(0, map.Facets.Count / Stride).Select(index => index * Stride)
            .ToLookup(pixel => map.Facets[pixel]?.Body ?? -1, pixel => new Vector2(pixel % camera.Width, pixel / camera.Width) / camera.PixelsPerPoint);
        foreach (var number in Solids.Where(number => pieces[number].Name is not null))
        {
            var count = seen[number].Count();
            var middle = count < 50 ? camera.OnPage(bodies[number].Project(Meshes.Centroid(bodies[number].Mesh))) : seen[number].Aggregate(Vector2.Add) / count;
            sheet.LabelPiece(Lettering.Name(pieces[number].Name!), count < 50 ? middle : seen[number].MinBy(place => Vector2.Distance(place, middle)), number);
        }
    }
}
