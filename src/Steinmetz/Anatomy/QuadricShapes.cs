using Steinmetz.Algebra;
using Steinmetz.Flint;
using Eigen = Steinmetz.Anatomy.Quadric.Eigen;

namespace Steinmetz.Anatomy;

/// <summary>Brings an irreducible quadric with a face on it to the normal forms of <see cref="PrincipalAxis"/>.</summary>
internal static class QuadricShapes
{
    private static Algebraic[] Zero => [0, 0, 0];

    public static SurfaceShape Describe(Polynomial p)
    {
        var form = Quadric.Form(p);
        var eigens = Quadric.Eigensystem(form);
        List<Eigen> curved = [.. eigens.Where(eigen => !eigen.Value.IsZero)];

        // Along the directions in which the form vanishes, the gradient is the same everywhere.
        var flat = Linear.Orthogonalise(Linear.Kernel(form, 3));
        var drift = flat.Select(v => Linear.Scale(Linear.Dot(Linear.Gradient(p), v) / Linear.Dot(v, v), v)).Aggregate(Linear.Origin, Linear.Add);
        Polynomial[] level = [.. Linear.Gradient(p).Zip(drift, (slope, steady) => slope - steady)];
        var centre = Linear.NearestSolution(level);
        var value = p.Compose(centre);
        if (drift.Any(entry => !entry.IsZero))
        {
            return Parabolic(Linear.ToAlgebraic(Linear.Add(centre, Linear.Scale(-value / Linear.Dot(drift, drift), drift))), curved, drift);
        }

        return value.IsZero
            ? Cone(Linear.ToAlgebraic(centre), curved)
            : Central(Linear.ToAlgebraic(centre), [.. curved.Select(eigen => new Arm(eigen.Vector, -value / eigen.Value))], flat.FirstOrDefault());
    }

    private static SurfaceShape Central(Algebraic[] centre, List<Arm> arms, Polynomial[]? along)
    {
        List<Arm> real = [.. arms.Where(arm => arm.Square.Sign > 0)];
        List<Arm> imaginary = [.. arms.Where(arm => arm.Square.Sign < 0)];
        if (along is not null)
        {
            return Cylinder(centre, real[0], imaginary.FirstOrDefault() ?? real[1], Linear.Monic(along));
        }

        if (real is [var u, var v])
        {
            var w = imaginary[0];
            Ruling Family(Algebraic[] rise) => new(RulingForm.Circular, [centre, u.Vector, v.Vector], [rise, v.Vector, Negate(u.Vector)]);
            return Shape(SurfaceKind.HyperboloidOfOneSheet, centre, [u.Axis, v.Axis, w.Axis], u.Matches(v), Family(w.Vector), Family(Negate(w.Vector)));
        }

        if (real is [var through])
        {
            return Shape(SurfaceKind.HyperboloidOfTwoSheets, centre, [imaginary[0].Axis, imaginary[1].Axis, through.Axis], imaginary[0].Matches(imaginary[1]));
        }

        List<Arm> pairFirst = [.. real.OrderByDescending(arm => real.Count(arm.Matches))];
        var shape = Shape(real.TrueForAll(real[0].Matches) ? SurfaceKind.Sphere : SurfaceKind.Ellipsoid, centre, [.. pairFirst.Select(arm => arm.Axis)], pairFirst[0].Matches(pairFirst[1]));
        return shape with { Radius = shape.Kind == SurfaceKind.Sphere ? shape.Axes[0].SemiAxis : null };
    }

    private static SurfaceShape Cylinder(Algebraic[] centre, Arm u, Arm v, Polynomial[] along)
    {
        var direction = Linear.ToAlgebraic(along);
        PrincipalAxis[] axes = [u.Axis, v.Axis, new(direction, null)];
        Ruling Family(RulingForm form, Algebraic[] first) => new(form, [centre, first, v.Vector], [direction, Zero, Zero]);
        if (v.Square.Sign < 0)
        {
            return Shape(SurfaceKind.HyperbolicCylinder, centre, axes, false, Family(RulingForm.Hyperbolic, u.Vector), Family(RulingForm.Hyperbolic, Negate(u.Vector)));
        }

        var shape = Shape(u.Matches(v) ? SurfaceKind.CircularCylinder : SurfaceKind.EllipticCylinder, centre, axes, u.Matches(v), Family(RulingForm.Circular, u.Vector));
        return shape with { Radius = shape.IsOfRevolution ? axes[0].SemiAxis : null };
    }

    private static SurfaceShape Cone(Algebraic[] apex, List<Eigen> eigens)
    {
        var axis = eigens.Single(eigen => eigens.Count(other => other.Value.Sign == eigen.Value.Sign) == 1);
        Arm[] arms = [.. eigens.Where(eigen => eigen.Value.Sign != axis.Value.Sign).Select(eigen => new Arm(eigen.Vector, -axis.Value / eigen.Value))];
        var unit = new Arm(axis.Vector, 1);
        var ruling = new Ruling(RulingForm.Circular, [apex, Zero, Zero], [unit.Vector, arms[0].Vector, arms[1].Vector]);
        return Shape(SurfaceKind.Cone, apex, [arms[0].Axis, arms[1].Axis, unit.Axis with { SemiAxis = null }], arms[0].Matches(arms[1]), ruling);
    }

    // About the vertex the polynomial is Σ λ u² + drift · p. The surface opens against the drift if the first λ is positive.
    private static SurfaceShape Parabolic(Algebraic[] vertex, List<Eigen> eigens, Polynomial[] drift)
    {
        var lead = drift.First(entry => !entry.IsZero);
        var opening = new Arm(Linear.Scale(-eigens[0].Value.Sign * lead.Sign / lead, drift), 1);
        var slope = Polynomial.Constant(Linear.Dot(drift, drift).ToAlgebraic().Sqrt()) * eigens[0].Value.Sign;
        Arm[] arms = [.. eigens.Select(eigen => new Arm(eigen.Vector, slope / eigen.Value))];
        var (u, w) = (arms[0], opening.Axis with { SemiAxis = null });
        if (arms is not [_, var v])
        {
            var along = Linear.ToAlgebraic(Linear.Monic(Linear.Cross(u.Direction, drift)));
            var ruling = new Ruling(RulingForm.Polynomial, [vertex, u.Vector, opening.Vector], [along, Zero, Zero]);
            return Shape(SurfaceKind.ParabolicCylinder, vertex, [u.Axis, w, new(along, null)], false, ruling);
        }

        if (v.Square.Sign > 0)
        {
            return Shape(SurfaceKind.EllipticParaboloid, vertex, [u.Axis, v.Axis, w], u.Matches(v));
        }

        // u/a = (t + s)/2 and v/b = ±(t − s)/2 give w = ts.
        Algebraic[] Half(int sign) => [.. u.Vector.Zip(v.Vector, (a, b) => (a + (sign * b)) / 2)];
        Algebraic[][] halves = [Half(1), Half(-1)];
        Ruling Family(int index) => new(RulingForm.Polynomial, [vertex, halves[index], Zero], [halves[1 - index], opening.Vector, Zero]);
        return Shape(SurfaceKind.HyperbolicParaboloid, vertex, [u.Axis, v.Axis, w], false, Family(0), Family(1));
    }

    private static SurfaceShape Shape(SurfaceKind kind, Algebraic[] centre, PrincipalAxis[] axes, bool isRound, params Ruling[] rulings) =>
        new(kind, SurfaceKinds.NameOf(kind, isRound), centre, axes, rulings) { IsOfRevolution = isRound };

    private static Algebraic[] Negate(Algebraic[] vector) => [.. vector.Select(entry => -entry)];

    /// <summary>A principal direction with the square of its semi-axis, which is negative if the axis misses the surface.</summary>
    private sealed class Arm(Polynomial[] direction, Polynomial square)
    {
        public Polynomial[] Direction => direction;

        public Polynomial Square => square;

        public PrincipalAxis Axis => field ??= new(Linear.ToAlgebraic(direction), (square * square.Sign).ToAlgebraic().Sqrt());

        /// <summary>The direction, as long as the semi-axis.</summary>
        public Algebraic[] Vector => field ??=
            [.. direction.Select(entry => entry.Sign * (entry * entry * square * square.Sign / Linear.Dot(direction, direction)).ToAlgebraic().Sqrt())];

        public bool Matches(Arm other) => square.ToAlgebraic().Equals(other.Square.ToAlgebraic());
    }
}
