using Steinmetz.Derivation;
using Steinmetz.Flint;
using Steinmetz.Quadrature;
using Steinmetz.Sweeping;
using Steinmetz.Work;
using static Steinmetz.Tests.Derivation.Derivations;

namespace Steinmetz.Tests.Derivation;

public class VolumeDerivationTests
{
    public static TheoryData<string> InClass => Catalogue.Names("plane", "rational");

    public static TheoryData<string> Elliptic => Catalogue.Names("elliptic");

    [Theory]
    [MemberData(nameof(InClass))]
    public void Catalogue_HasItsKnownVolume(string name)
    {
        var entry = Catalogue.Get(name);
        AssertIs(new Estimate(entry.Value, entry.Slack), Derive(Sweep.Of(entry.Region, Job.Plain)).Value.ToBall(Bits));
    }

    [Theory]
    [MemberData(nameof(Elliptic))]
    public void EllipticEdge_IsNotDerived(string name) =>
        Assert.Null(VolumeDerivation.TryDerive(Sweep.Of(Catalogue.Get(name).Region, Job.Plain), Job.Plain));

    [Theory]
    [InlineData("x^4 + y^4 + z^4 <= 1")]
    [InlineData("x^4 + z^4 <= 1 and abs(y) <= 1")]
    [InlineData("x^2 + y^2 + z^2 <= 4 and (x - 1)^2 + y^2 <= 1 + 1/10^30")]
    public void OutOfClass_IsNotDerived(string text) => Assert.Null(VolumeDerivation.TryDerive(SweepOf(text), Job.Plain));

    [Theory]
    [InlineData("x^2 + y^2 + z^2 <= 9 and (x - 2)^2 + y^2 <= 1", 4)] // A node.
    [InlineData("x^2 + y^2 <= 4 and (y - 1)^2 + z^2 <= 1 and x + y + z <= 1", 4)] // A node, cut at points of degree 4.
    [InlineData("x^2 + y^2 <= z^2 and (x - 1)^2 + y^2 + (z - 2)^2 <= 5", 4)] // An isolated real node.
    [InlineData("x^2 + y^2 <= z^2 and (x - 1)^2 + y^2 + (z - 1)^2 <= 2", 4)] // A cusp.
    [InlineData("x^2 + y^2 + z^2 <= 2 and x^2 + y^2 <= sqrt(2)*x", 4)]
    [InlineData("x^2 + 2*y^2 <= z <= 2 - x^2 + y + x*y/2", 4)] // A node at infinity.
    [InlineData("x^2 <= y <= 2 and -1 <= z <= x*y", 3)] // A cubic with a tangent line.
    [InlineData("x^2 + y^2 <= z^2 and 0 <= z <= 2 and (x - z)^2 + y^2 <= y + x - z", 3)]
    [InlineData("x^2 + y^2 - z^2 <= 1 and (x - 2)^2 + (y - z)^2 <= 1 + z*(x - 1)/2 and abs(z) <= 2", 3)]
    [InlineData("x^2 + y^2 - z^2 <= 1 and abs(z) <= 2 and x + 2*y + z <= 1", 2)] // Poles that are not real.
    [InlineData("y^2 <= x*z + 1/2 and abs(x + z/3) <= 1 and abs(z - y/4) <= 1", 2)] // Slices that are parabolas.
    [InlineData("x*y + y*z + z*x <= 1 and 0 <= x <= 1 and 0 <= y <= 1 and 0 <= z <= 1", 2)]
    [InlineData("x^2 + y^2 - z^2/sqrt(2) <= 1 and y^2 + z^2 - x^2/sqrt(2) <= 1 and z^2 + x^2 - y^2/sqrt(2) <= 1", 2)]
    [InlineData("(x + z)^2 <= 2*(y - z + 1/3)^2 and x^2 + y^2 + z^2 <= 1", 2)] // Planes only over an extension.
    [InlineData("x^2 <= 2 and y^2 <= 3 and (x + y + z)^2 <= 5", 1)]
    [InlineData("x^2 + y^2 <= z^2 and 2*(x - z/2)^2 + 3*(y - z/3)^2 + x*y <= z^2 and 0 <= z <= 1", 1)] // Four conjugate lines.
    [InlineData("x^2 + y^2 + z^2 <= 1 and x^3 + y^3 + z^3 <= 5 and x^2 + 2*y^2 + (z - 1)^2 <= 9", 2)] // Others that miss the boundary.
    public void HardEdge_MatchesTheQuadratureAlongEveryAxis(string text, int degree)
    {
        var reference = VolumeIntegral.Refine(SweepOf(text), 50, Job.Plain).Last();
        var derivations = EverySweep(Solid.Parse(text).Region).Select(sweep => Derive(sweep)).ToList();

        derivations.ForEach(derivation => AssertIs(reference, derivation.Value.ToBall(Bits)));
        Assert.Contains((EdgeKind)degree, derivations.SelectMany(derivation => derivation.Faces).SelectMany(face => face.Edges).Select(edge => edge.Kind));
    }

    [Theory]
    [InlineData("viviani")]
    [InlineData("revenge-k-1-2")]
    [InlineData("reuleaux-tetrahedron")]
    public void Steps_AddUpToTheValue(string name)
    {
        var entry = Catalogue.Get(name);
        var edges = Derive(Sweep.Of(entry.Region, Job.Plain)).Faces.SelectMany(face => face.Edges);

        AssertIs(new Estimate(entry.Value, entry.Slack), edges.Aggregate(Ball.From(0, Bits), (sum, edge) => sum + edge.Total.ToSum().ToBall(Bits)));
    }

    [Fact]
    public void Threads_DoNotChangeTheTerms()
    {
        var sweep = Sweep.Of(Catalogue.Get("three-balls-intersection").Region, Job.Plain);
        var (alone, shared) = (Derive(sweep).Value, VolumeDerivation.TryDerive(sweep, new Job(4, null, default))!.Value);

        Assert.Equal(alone.Constants, shared.Constants);
        Assert.Equal(alone.Angles, shared.Angles);
    }

    [Fact]
    public void CancelledJob_Stops()
    {
        var sweep = SweepOf("x^2 + y^2 + z^2 <= 1");
        Assert.Throws<OperationCanceledException>(() => VolumeDerivation.TryDerive(sweep, new Job(1, null, new CancellationToken(true))));
    }
}
