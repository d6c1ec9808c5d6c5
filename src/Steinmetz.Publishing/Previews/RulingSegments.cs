using Steinmetz.Geometry;
using Steinmetz.Meshing;
using Steinmetz.Meshing.Space;
using Steinmetz.Publishing.Figures.Viewing;
using Steinmetz.Work;

namespace Steinmetz.Publishing.Previews;

/// <summary>Trims rulings to the faces that they lie on, as closely as a screen shows.</summary>
internal sealed class RulingSegments
{
    private const int Samples = 96, Halvings = 10;

    private readonly Formula formula;
    private readonly (double Coefficient, int[] Exponents)[][] surfaces;

    private RulingSegments(Region normal)
    {
        formula = normal.Formula;
        surfaces = [.. normal.Surfaces.Select(surface => surface.BallTerms(64).Select(term => (term.Coefficient.ToDouble(), term.Exponents)).ToArray())];
    }

    /// <summary>Both ends of each segment in turn.</summary>
    public static IEnumerable<Point> Of(Region region, Mesh mesh, Job job)
    {
        var trimmer = new RulingSegments(region.Normalise());
        return job.Map("Ruling", [.. Rulings.Of(mesh)], line => trimmer.Ends(line.Surface, line.From, line.To)).SelectMany(ends => ends);
    }

    private List<Point> Ends(int surface, Point from, Point to)
    {
        Point At(double step) => from + (step / Samples * (to - from));

        // A point of the surface is on a face if it matters on which side of the surface it is put.
        bool IsOnFace(double step) => step is > 0 and < Samples && Holds(formula, At(step), surface, 1) != Holds(formula, At(step), surface, -1);

        List<Point> ends = [];
        for (var step = 1; step <= Samples; step++)
        {
            var wasOnFace = ends.Count % 2 == 1;
            if (IsOnFace(step) != wasOnFace)
            {
                var change = step - 1.0;
                for (var halving = 1; halving <= Halvings; halving++)
                {
                    var middle = change + Math.ScaleB(1, -halving);
                    change = IsOnFace(middle) == wasOnFace ? middle : change;
                }

                ends.Add(At(change));
            }
        }

        return ends;
    }

    private bool Holds(Formula part, Point point, int surface, int side) => part switch
    {
        Formula.Literal literal => literal.Sign == (literal.Surface == surface ? side : SignAt(literal.Surface, point)),
        Formula.Compound { Kind: Formula.Connective.And } all => Array.TrueForAll(all.Parts, inner => Holds(inner, point, surface, side)),
        Formula.Compound { Kind: Formula.Connective.Or } any => Array.Exists(any.Parts, inner => Holds(inner, point, surface, side)),
        Formula.Compound odd => odd.Parts.Count(inner => Holds(inner, point, surface, side)) % 2 == 1,
        _ => part == Formula.True,
    };

    private int SignAt(int surface, Point point)
    {
        var sum = 0.0;
        foreach (var (coefficient, exponents) in surfaces[surface])
        {
            var term = coefficient;
            for (var axis = 0; axis < 3; axis++)
            {
                for (var power = 0; power < exponents[axis]; power++)
                {
                    term *= point[axis];
                }
            }

            sum += term;
        }

        return sum < 0 ? -1 : 1;
    }
}
