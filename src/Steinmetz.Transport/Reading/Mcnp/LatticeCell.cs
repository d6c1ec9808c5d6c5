using Steinmetz.Flint;
using Steinmetz.Geometry;
using Steinmetz.Transport.Models;
using Steinmetz.Transport.Shapes;
using Lattice = Steinmetz.Transport.Models.Lattice;

namespace Steinmetz.Transport.Reading.Mcnp;

/// <summary>
/// Finds a lattice's steps from the planes of its element (0, 0, 0), which are listed in opposite pairs. Beyond the first plane
/// lies (1, 0, 0) and beyond the third (0, 1, 0); beyond the fifth lies (0, 0, 1), or (−1, 1, 0) if the element is a hexagon.
/// </summary>
internal sealed class LatticeCell(Card card, SurfaceTable table, List<string> notes)
{
    /// <summary>Planes written with a few digits miss a true tiling by about this much, relative to its size.</summary>
    private static readonly Rational Tolerance = new(1, 10_000);

    private bool wasAdjusted;

    public Lattice Read(int id, Formula element, bool isHexagonal, Block listed)
    {
        var planes = element.Conjuncts().Select(Outward).ToList();
        if (!(isHexagonal ? planes.Count is 6 or 8 : planes.Count is 2 or 4 or 6))
        {
            throw card.Error($"the element of this lattice needs {(isHexagonal ? "6 or 8" : "2, 4 or 6")} planes, not {planes.Count}");
        }

        var slabs = planes.Chunk(2).Select(pair => Between(pair[0], pair[1])).ToList();
        List<Slab> spanning = [.. slabs.Where((_, index) => !isHexagonal || index != 2)];
        var toSpace = Span([.. spanning.Select(slab => slab.Normal)]).Inverse();
        var centre = toSpace * Vector.Of(axis => axis < spanning.Count ? spanning[axis].Middle : 0);
        Vector[] steps = [.. spanning.Select((_, axis) => 2 * toSpace.Transpose()[axis])];
        if (isHexagonal)
        {
            slabs[2] = FitHexagon(slabs, centre, steps);
        }

        if (wasAdjusted)
        {
            notes.Add(card.Note($"the planes do not tile space exactly, and were moved by less than 1e-4 of the element so that they do"));
        }

        if (Enumerable.Range(steps.Length, 3 - steps.Length).Any(axis => listed.Count > 0 && (listed.Low[axis] != 0 || listed.High[axis] != 0)))
        {
            throw card.Error($"the element is infinite in a direction whose range in FILL is not 0:0");
        }

        var tile = table.AllNegative(slabs.SelectMany(slab => (Quadric[])[Quadric.Plane(slab.Normal, slab.Middle + 1), Quadric.Plane(-slab.Normal, 1 - slab.Middle)]));
        return new Lattice(id, card.Line) { Origin = Vector.Zero, Steps = steps, Centre = centre, Tile = tile, Listed = listed };
    }

    private Quadric Outward(Formula side) => side is Formula.Literal literal && table[literal.Surface].Quadric is { IsLinear: true } plane
        ? -literal.Sign * plane
        : throw card.Error($"the element of a lattice must be an intersection of planes");

    private Slab Between(Quadric front, Quadric back)
    {
        var (n, m) = (front.Gradient, back.Gradient);
        const string Problem = "the planes of a lattice's element must be listed in opposite pairs";
        Allow(n.Dot(m).Sign < 0 ? n.Cross(m).SquaredLength / (n.SquaredLength * m.SquaredLength) : 1, Problem);
        var (high, low) = (-front.Constant, -back.Constant * n.SquaredLength / n.Dot(m));
        return high > low ? new Slab(2 / (high - low) * n, (high + low) / (high - low)) : throw card.Error($"the element of the lattice is empty");
    }

    /// <summary>The normals as rows, made up to three with directions at right angles to them.</summary>
    private Matrix Span(Vector[] normals)
    {
        var second = normals.ElementAtOrDefault(1) ?? normals[0].Perpendicular();
        var span = new Matrix(normals[0], second, normals.ElementAtOrDefault(2) ?? normals[0].Cross(second));
        return span.Determinant.IsZero ? throw card.Error($"the pairs of planes of a lattice's element must cross") : span;
    }

    /// <summary>Turns the steps of the parallelogram between the first two slabs into those of the hexagon that the third cuts from it.</summary>
    private Slab FitHexagon(List<Slab> slabs, Vector centre, Vector[] steps)
    {
        // With u and v running from −1 to 1 across the first two slabs, the third is |βv − αu| < 1. The hexagon has the corners
        // (1, 1), (1, (α − 1)/β) and ((β − 1)/α, 1), and a step is the sum of the ends of the side that it crosses.
        var (u, v, third) = (steps[0] / 2, steps[1] / 2, slabs[2]);
        Rational sense = third.Normal.Dot(v).Sign;
        var (alpha, beta) = (-sense * third.Normal.Dot(u), sense * third.Normal.Dot(v));
        if (alpha.Sign <= 0 || alpha + beta <= 1 || (alpha - beta).Abs() >= 1)
        {
            throw card.Error($"the six planes must make a hexagon in which the first, third and fifth are neighbours in that order");
        }

        var normal = sense * ((beta * slabs[1].Normal) - (alpha * slabs[0].Normal));
        Allow((normal - third.Normal).SquaredLength / normal.SquaredLength, "the six sides of a hexagonal element must be parallel to one axis");
        Allow((third.Normal.Dot(centre) - third.Middle).Pow(2), "opposite sides of a hexagonal element must be equally long");
        (steps[0], steps[1]) = (u + u + ((1 + ((alpha - 1) / beta)) * v), ((1 + ((beta - 1) / alpha)) * u) + v + v);
        return new Slab(normal, normal.Dot(centre));
    }

    private void Allow(Rational squaredMiss, string problem) =>
        wasAdjusted |= squaredMiss <= Tolerance * Tolerance ? !squaredMiss.IsZero : throw card.Error($"{problem}");

    /// <summary>The points with |Normal · p − Middle| &lt; 1.</summary>
    private sealed record Slab(Vector Normal, Rational Middle);
}
