using System.Text.Json;
using System.Text.Json.Nodes;
using Steinmetz.Algebra;
using Steinmetz.Anatomy;
using Steinmetz.Flint;
using Steinmetz.Measuring;
using Steinmetz.Publishing.Solutions.Documents;
using Steinmetz.Publishing.Solutions.Sections;
using Steinmetz.Symbolic;
using Steinmetz.Working;
using Steinmetz.Working.Formulas;
using Steinmetz.Working.Integrals;
using Steinmetz.Working.Slices;
using static Steinmetz.Publishing.Solutions.Documents.DocumentJson;
using Piece = Steinmetz.Working.Integrals.Piece;

namespace Steinmetz.Publishing.Solutions;

/// <summary>A worked solution as data, with every formula in SymPy's syntax. docs/explain.md lists the fields.</summary>
internal static class SolutionJson
{
    private const int Digits = 15;

    /// <summary>All fields but those of the volume, which every command writes in the same way.</summary>
    public static JsonObject Of(WorkedSolution solution, Document document)
    {
        var boundary = solution.IsEmpty ? new Boundary([], [], [], []) : solution.Boundary;
        return new JsonObject
        {
            ["symmetry"] = solution.Symmetry is { } symmetry ? Of(symmetry) : null,
            ["surfaces"] = boundary is null ? null : Array(boundary.Surfaces.Zip(solution.Shapes), surface => Of(surface.First, surface.Second)),
            ["vertices"] = boundary is null ? null : Array(boundary.Vertices, Of),
            ["edges"] = boundary is null ? null : Array(boundary.Edges, Of),
            ["faces"] = boundary is null ? null : Array(boundary.Faces, face => new JsonObject { ["surface"] = face.Surface, ["edges"] = Places(face.Edges) }),
            ["integrals"] = Array(solution.Setups, Of),
            ["slices"] = solution.Slices is { } slices ? Of(slices) : null,
            ["fluxes"] = Array(solution.Fluxes, flux => new JsonObject
            {
                ["surface"] = Of(flux.Surface),
                ["axis"] = Of(Spelling.Coordinates[flux.Direction]),
                ["value"] = Of(flux.Value),
            }),
            ["outOfTime"] = Array(solution.OutOfTime, part => JsonNamingPolicy.CamelCase.ConvertName(part.ToString())),
            ["document"] = Write(document),
        };
    }

    private static JsonNode Of(Form form) => form.ToSymPy();

    private static JsonNode Of(Polynomial p) => Of(Spelling.Along(0, 1, 2).Descending(p));

    private static JsonNode? Of(Algebraic? number) => number is null ? null : Of(Spelling.Of(number));

    private static JsonArray? Point(Algebraic[]? point) => point is null ? null : Array(point, Of);

    private static JsonArray Places(int[] places) => Array(places, place => place);

    private static string Decimal(Algebraic number) => number.IsZero || number.RealPart(128) is not { } value
        ? "0"
        : Rounding.Round(value.Midpoint, value.Radius, Digits, BoundKind.Proven).Value;

    private static JsonObject Of(Symmetry symmetry) => new()
    {
        ["order"] = symmetry.Order,
        ["name"] = symmetry.Name,
        ["centre"] = Point(symmetry.Centre),
        ["axis"] = Point(symmetry.Axis),
        ["mirrors"] = symmetry.Order is null ? null : Array(symmetry.Elements.Select(element => element.Mirror).OfType<Polynomial>(), Of),
    };

    private static JsonObject Of(Polynomial surface, SurfaceShape shape) => new()
    {
        ["polynomial"] = Of(surface),
        ["name"] = shape.Name,
        ["centre"] = Point(shape.Centre),
        ["axes"] = Array(shape.Axes, axis => new JsonObject { ["direction"] = Point(axis.Direction), ["semiAxis"] = Of(axis.SemiAxis) }),
        ["radius"] = Of(shape.Radius),
        ["tubeRadius"] = Of(shape.TubeRadius),
        ["rulings"] = Array(shape.Rulings, ruling => Array(SurfacesSection.Line(ruling), Of)),
    };

    private static JsonObject Of(Vertex vertex) => new()
    {
        ["point"] = Array(vertex.Point, coordinate => Decimal(coordinate)),
        ["exact"] = Point(vertex.Point),
        ["surfaces"] = Places(vertex.Surfaces),
    };

    private static JsonObject Of(Edge edge) => new()
    {
        ["kind"] = BoundarySection.NameOf(edge.Kind),
        ["degree"] = edge.Degree,
        ["vertices"] = Places(edge.Ends),
        ["surfaces"] = Places(edge.Surfaces),
    };

    private static JsonObject Of(Setup setup)
    {
        JsonObject Integral(Piece piece)
        {
            string[][] ranges = [.. piece.Ranges.Zip(setup.Variables, (range, variable) => new[] { variable.ToSymPy(), range.Low.ToSymPy(), range.High.ToSymPy() }).Reverse()];
            return new JsonObject
            {
                ["sympy"] = $"Integral({setup.Jacobian.ToSymPy()}, {string.Join(", ", ranges.Select(range => $"({string.Join(", ", range)})"))})",
                ["limits"] = Array(ranges, range => Array(range, part => part)),
            };
        }

        return new JsonObject
        {
            ["coordinates"] = setup.System.ToString().ToLowerInvariant(),
            ["point"] = Array(setup.Point, Of),
            ["copies"] = setup.Portion.Copies,
            ["walls"] = Array(setup.Portion.Walls, Of),
            ["integrand"] = Of(setup.Jacobian),
            ["pieces"] = Array(setup.Pieces, Integral),
        };
    }

    private static JsonObject Of(SliceWorking slices) => new()
    {
        ["variable"] = Of(slices.Slicing.Variable),
        ["copies"] = slices.Slicing.Mirror is null ? 1 : 2,
        ["slabs"] = Array(slices.Slicing.Slabs.Index(), slab => new JsonObject
        {
            ["from"] = slab.Item.Low.ToSymPy(),
            ["to"] = slab.Item.High.ToSymPy(),
            ["area"] = Of(slab.Item.Formula),
            ["terms"] = slices.Integrals is null ? null : Array(slices.Integrals[slab.Index], term => new JsonObject
            {
                ["integrand"] = Of(term.Integrand),
                ["bracket"] = term.Bracket?.ToSymPy(),
                ["rest"] = term.Rest?.ToSymPy(),
                ["value"] = Of(term.Value),
            }),
        }),
    };
}
