using Steinmetz.Algebra;
using Steinmetz.Geometry;
using Steinmetz.Work;

namespace Steinmetz.Anatomy;

internal sealed partial record Symmetry
{
    /// <summary>Precision beyond the boundary's own, for recognising the entries of a symmetry.</summary>
    private const int SpareBits = 512;

    /// <summary>The group of a region whose boundary is given. Null if its volume is zero, or if the group cannot be decided.</summary>
    public static Symmetry? Of(Region region, Boundary boundary, Job job)
    {
        if (boundary.Faces.Count == 0)
        {
            return null;
        }

        var field = Polynomial.CommonField([.. region.Surfaces, .. boundary.Surfaces]);
        var centre = FixedPoint.Of([.. boundary.Surfaces.Select(surface => surface.In(field))]);
        var shift = Linear.Add(Linear.Position, centre);
        Polynomial[] surfaces = [.. boundary.Surfaces.Select(surface => surface.In(field).Compose(shift))];
        var bits = SpareBits + (2 * Balls.BitsFor(surfaces));
        var origin = Balls.From(centre, bits);
        var test = new SymmetryTest(region.Preimage(shift), surfaces, [.. boundary.Faces.Select(face => (face.Surface, Balls.Subtract(face.Point, origin)))], bits, job);
        if (AxesOfRevolution(surfaces) is [var axis, .. var others])
        {
            return Continuous(centre, others.Count == 0 ? Linear.Monic(axis) : null, test, bits);
        }

        if (new FiniteGroup(field, test, bits, job).Find(surfaces) is not { } matrices)
        {
            return null;
        }

        Isometry[] elements = [.. matrices.Select(matrix => About(centre, matrix))];
        var (name, principal) = Schoenflies.Of(matrices);
        var fixedPoint = Linear.NearestSolution([.. elements.SelectMany(element => element.Images.Zip(Linear.Position, (image, variable) => image - variable))]);
        return new Symmetry(name, elements.Length, Linear.ToAlgebraic(fixedPoint), principal is null ? null : Linear.ToAlgebraic(principal), elements);
    }

    /// <summary>A basis of the ω for which the flow ω × p keeps every surface, that is, ω · (p × ∇f) = 0.</summary>
    private static List<Polynomial[]> AxesOfRevolution(Polynomial[] surfaces)
    {
        var conditions = surfaces.SelectMany(surface =>
        {
            var moment = Linear.Cross(Linear.Position, Linear.Gradient(surface));
            return moment.SelectMany((part, axis) => part.Terms.Select(term => (Monomial: string.Join(',', term.Exponents), Axis: axis, term.Coefficient)))
                .GroupBy(term => term.Monomial, (_, terms) => terms.Select(term => Linear.Scale(term.Coefficient, Linear.Identity[term.Axis])).Aggregate(Linear.Add));
        });
        return Linear.Kernel(conditions, 3);
    }

    // A connected group that keeps the surfaces keeps each region between them, and a body of revolution is its own mirror
    // image in the planes through its axis. All that is left to decide is whether it is the same upside down.
    private static Symmetry Continuous(Polynomial[] centre, Polynomial[]? axis, SymmetryTest test, int bits)
    {
        Polynomial[][] inversion = [.. Linear.Identity.Select(row => Linear.Scale(-1, row))];
        var identity = About(centre, Linear.Identity);
        if (axis is null || (!test.Refutes([.. inversion.Select(row => Balls.From(row, bits))]) && test.Holds(inversion)))
        {
            return new Symmetry(axis is null ? "Kh" : "Dinfh", null, Linear.ToAlgebraic(centre), axis is null ? null : Linear.ToAlgebraic(axis), [identity, About(centre, inversion)]);
        }

        var foot = Linear.Add(centre, Linear.Scale(-Linear.Dot(centre, axis) / Linear.Dot(axis, axis), axis));
        return new Symmetry("Cinfv", null, Linear.ToAlgebraic(foot), Linear.ToAlgebraic(axis), [identity]);
    }

    private static Isometry About(Polynomial[] centre, Polynomial[][] matrix) => new(matrix, Linear.Add(centre, Linear.Scale(-1, Linear.Apply(matrix, centre))));
}
