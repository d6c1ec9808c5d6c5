using Steinmetz.Algebra;
using Steinmetz.Anatomy;
using Steinmetz.Flint;
using Steinmetz.Publishing.Solutions.Documents;
using Steinmetz.Symbolic;
using Steinmetz.Working;
using Steinmetz.Working.Formulas;

namespace Steinmetz.Publishing.Solutions.Sections;

/// <summary>Names each surface that bounds the solid, with its centre, axes and rulings.</summary>
internal static class SurfacesSection
{
    private const int MostListed = 24;
    private const int MostTerms = 40;

    private static readonly Form S = Form.Named("s");
    private static readonly Form T = Form.Named("t");

    public static Section Of(WorkedSolution solution) => new("surfaces", "The surfaces", [.. Blocks(solution)]);

    public static Maths Name(int surface) => Maths.Indexed("S", surface + 1);

    /// <summary>The coordinates of a point of the line of parameter t, at s along it.</summary>
    public static Form[] Line(Ruling ruling)
    {
        Form[] weights = ruling.Form switch
        {
            RulingForm.Circular => [1, Form.Apply(Function.Cos, T), Form.Apply(Function.Sin, T)],
            RulingForm.Hyperbolic => [1, Form.Apply(Function.Cosh, T), Form.Apply(Function.Sinh, T)],
            _ => [1, T, T * T],
        };
        Form Sum(Algebraic[][] vectors, int axis) => Form.Add(vectors.Zip(weights, (vector, weight) => Spelling.Of(vector[axis]) * weight));
        return [.. Enumerable.Range(0, 3).Select(axis => Sum(ruling.Point, axis) + (S * Sum(ruling.Direction, axis)))];
    }

    /// <summary>"the z-axis", or "(1, 1, 0)".</summary>
    public static Prose Direction(Algebraic[] direction) => direction.Count(component => !component.IsZero) == 1
        ? Prose.Of($"the {Spelling.Coordinates[Array.FindIndex(direction, component => !component.IsZero)]}-axis")
        : Prose.Of($"{Typeset.Point(direction)}");

    private static IEnumerable<Block> Blocks(WorkedSolution solution)
    {
        if (solution.Boundary is not { Surfaces: var surfaces })
        {
            yield return Paragraph.Of($"Time ran out before the boundary was found.");
            yield break;
        }

        yield return Paragraph.Of($"The boundary lies on {Prose.Count(surfaces.Count, "surface")}{(surfaces.Count > MostListed ? "; the JSON output has them all" : "")}.");
        yield return new Bullets([.. surfaces.Zip(solution.Shapes).Take(MostListed).Select((surface, index) => Describe(index, surface.First, surface.Second))]);
    }

    private static Prose Describe(int index, Polynomial surface, SurfaceShape shape)
    {
        var equation = surface.TermCount > MostTerms ? null : Prose.Of($" {Typeset.Equation(surface)}");
        var facts = Facts(shape).ToList();
        return Prose.Of($"{Name(index)} is the {shape.Name}{equation}{(facts.Count > 0 ? ", with " : "")}{Prose.List(facts)}.{Rulings(shape.Rulings)}");
    }

    private static IEnumerable<Prose> Facts(SurfaceShape shape)
    {
        if (shape.Kind == SurfaceKind.Plane || shape.Centre is not { } centre)
        {
            yield break;
        }

        var isCylinder = shape.Kind is >= SurfaceKind.CircularCylinder and <= SurfaceKind.HyperbolicCylinder;
        if (isCylinder)
        {
            var line = shape.Kind == SurfaceKind.ParabolicCylinder ? "line of vertices" : "axis";
            yield return Prose.Of($"its {line} through {Typeset.Point(centre)} parallel to {Direction(shape.Axes[^1].Direction)}");
        }
        else
        {
            var point = shape.Kind switch { SurfaceKind.Cone => "apex", SurfaceKind.EllipticParaboloid => "vertex", SurfaceKind.HyperbolicParaboloid => "saddle point", _ => "centre" };
            yield return Prose.Of($"{point} {Typeset.Point(centre)}");
        }

        if (!isCylinder && shape.Kind is not (SurfaceKind.Sphere or SurfaceKind.Ellipsoid))
        {
            yield return Prose.Of($"axis parallel to {Direction(shape.Axes[^1].Direction)}");
        }

        if (Size(shape) is { } size)
        {
            yield return size;
        }
    }

    private static Prose? Size(SurfaceShape shape)
    {
        var axes = shape.Axes.Where(axis => axis.SemiAxis is not null).ToList();
        return shape switch
        {
            { Radius: { } radius, TubeRadius: { } tube } => Prose.Of($"radii {Typeset.Of(radius)} and {Typeset.Of(tube)}"),
            { Radius: { } radius } => Prose.Of($"radius {Typeset.Of(radius)}"),
            { Kind: SurfaceKind.Cone, IsOfRevolution: true } => Prose.Of($"sides at {Typeset.Of(Opening(axes[0].SemiAxis!))} to the axis"),
            { Kind: SurfaceKind.HyperboloidOfOneSheet, IsOfRevolution: true } => Prose.Of($"a waist of radius {Typeset.Of(axes[0].SemiAxis!)}"),
            { Kind: SurfaceKind.EllipticParaboloid, IsOfRevolution: true } or { Kind: SurfaceKind.ParabolicCylinder } => null,
            { Kind: SurfaceKind.Cone or SurfaceKind.EllipticParaboloid or SurfaceKind.HyperbolicParaboloid } =>
                Prose.Of($"its other axes along {Prose.List(axes.Select(axis => Direction(axis.Direction)))}"),
            _ => axes is [] ? null : Prose.Of($"semi-axes {Prose.List(axes.Select(axis => Prose.Of($"{Typeset.Of(axis.SemiAxis!)} along {Direction(axis.Direction)}")))}"),
        };
    }

    private static Form Opening(Algebraic tangent) =>
        Simplifier.Simplify(new ElementarySum([], [], [(1, 1 + (Algebraic.ImaginaryUnit() * tangent))]), Work.Job.Plain);

    private static Prose? Rulings(IReadOnlyList<Ruling> rulings)
    {
        var lines = rulings.Select(Line).ToList();
        var families = rulings.Count == 1 ? "a family" : "two families";
        return lines is [] ? null
            : lines.SelectMany(line => line).All(coordinate => !Typeset.HasRoot(coordinate) && Spelling.Size(coordinate) <= 60)
                ? Prose.Of($" It is ruled by the lines {Prose.List(lines.Select(line => Maths.Tuple(line.Select(coordinate => (Maths)coordinate))))}, where {T} picks the line and {S} runs along it.")
                : Prose.Of($" It is ruled by {families} of lines, whose formulas are long; the JSON output has them.");
    }
}
