using CsCheck;
using Steinmetz.Algebra;
using Steinmetz.Flint;
using Steinmetz.Sweeping;
using Steinmetz.Symbolic;
using Steinmetz.Tests.Engine;
using Steinmetz.Work;
using static Steinmetz.Tests.Derivation.Derivations;

namespace Steinmetz.Tests.Derivation;

public class RandomDerivationTests
{
    private static readonly Gen<string> Sphere = Gen.Select(
        Gen.Int[-2, 2].Array[3],
        Gen.Int[2, 9],
        (centre, square) => FormattableString.Invariant($"(x - ({centre[0]})/2)^2 + (y - ({centre[1]})/2)^2 + (z - ({centre[2]})/2)^2 <= {square}/2"));

    private static readonly Gen<string> Plane = Gen.Int[-3, 3].Array[4].Select(c => FormattableString.Invariant($"({c[0]})*x + ({c[1]})*y + ({c[2]})*z <= ({c[3]})/2"));

    private static readonly Gen<(string Connective, string Condition)> Change = Gen.OneOf(
        Gen.Select(Gen.OneOfConst("and", "or", "and not"), Sphere),
        Gen.Select(Gen.Const("and"), Plane));

    private static readonly Gen<string> Shape = Gen.OneOfConst(
        "spherical-cap", "archimedes-hoof", "paraboloid-segment", "bicylinder", "bicylinder-60-degrees", "tricylinder", "steinmetz-4", "napkin-ring",
        "reuleaux-tetrahedron", "ball-in-cube-past-edges", "stella-octangula", "revenge", "revenge-k-1-2", "revenge-rhs-1-1-2", "revenge-curved-piece",
        "ice-cream-cone", "saddle-over-triangle", "cooling-tower", "real-roots-unit-cube", "acute-triangle", "nearer-centre-than-faces");

    [Fact]
    public void BallsAndPlanes_MatchTheQuadrature() => RandomSolids.ForEach(
        Gen.Select(Sphere, Change.Array[1, 3], (first, changes) => changes.Aggregate(first, (text, change) => $"({text}) {change.Connective} ({change.Condition})")),
        31,
        text => AssertSimplifiedMatches(SweepOf(text)));

    [Fact]
    public void AffineImages_MatchTheQuadrature() => RandomSolids.ForEach(
        Gen.Select(Shape, Gen.Int[-2, 2].Array[12].Where(IsInvertible)),
        32,
        sample =>
        {
            var (name, entries) = sample;
            var images = entries.Chunk(4).Select(row => (row[0] * Polynomial.X) + (row[1] * Polynomial.Y) + (row[2] * Polynomial.Z) + new Rational(row[3], 3));
            AssertSimplifiedMatches(Sweep.Of(Catalogue.Get(name).Region.Preimage([.. images]), Job.Plain));
        });

    // Small coefficients make reducible and ruled quadrics common, and put their singular points on the cube.
    [Fact]
    public void QuadricsInACube_MatchTheQuadrature() => RandomSolids.ForEach(Gen.Int[-1, 1].Array[10], 33, coefficients =>
    {
        var quadric = coefficients.Zip(["x^2", "y^2", "z^2", "x*y", "y*z", "z*x", "x", "y", "z", "1"], (c, monomial) => FormattableString.Invariant($"({c})*{monomial}"));
        var sweep = SweepOf($"{string.Join(" + ", quadric)} <= 0 and abs(x) <= 1 and abs(y) <= 1 and abs(z) <= 1");
        AssertMatchesQuadrature(sweep, Derive(sweep).Value.ToBall(Bits));
    });

    private static bool IsInvertible(int[] m) =>
        (m[0] * ((m[5] * m[10]) - (m[6] * m[9]))) - (m[1] * ((m[4] * m[10]) - (m[6] * m[8]))) + (m[2] * ((m[4] * m[9]) - (m[5] * m[8]))) != 0;

    private static void AssertSimplifiedMatches(Sweep sweep) =>
        AssertMatchesQuadrature(sweep, Simplifier.Simplify(Derive(sweep).Value, Job.Plain).ToBall(Bits));
}
