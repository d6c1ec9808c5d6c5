using Steinmetz.Flint;
using Steinmetz.Quadrature;
using Steinmetz.Recognition;
using Steinmetz.Sweeping;
using Steinmetz.Symbolic;
using Steinmetz.Tests.Engine;
using Steinmetz.Work;

namespace Steinmetz.Tests.Recognition;

public class RecogniserTests
{
    private const string Cube = "0 <= x <= 1, 0 <= y <= 1, 0 <= z <= 1";

    private static readonly string[] Monomials = ["x^2", "z^2", "x*y", "x", "y", "z", "1"];

    private static bool IsLongRun => RandomSolids.Cases >= 100;

    // The forms come from Pappus's theorem, Dirichlet's integral and iterated integration.
    [Theory]
    [InlineData("(x^2 + y^2 + z^2 + 8)^2 <= 36*(y^2 + z^2), x >= 1/3", "6*pi*acos(1/3) - 4*sqrt(2)*pi/3")]
    [InlineData("(x^2 + y^2 + z^2 + 1)^2 <= 8*(x^2 + y^2)", "2*sqrt(2)*pi**2")]
    [InlineData("x^4 + y^4 + z^4 <= 1", "8*gamma(5/4)**3/gamma(7/4)")]
    [InlineData("x^4 + y^4 + 2*z^4 <= 1", "4*2**(3/4)*gamma(5/4)**3/gamma(7/4)")]
    [InlineData($"{Cube}, x*y*z <= 1/10", "1/10 + log(10)/10 + log(10)**2/20")]
    [InlineData("x^2 + y^2 <= 9, y^2 + z^2 <= 4", "104*elliptic_e(4/9) - 40*elliptic_k(4/9)")]
    [InlineData("y^2 + z^2 <= x^3 - x^4", "pi/20")]
    public void Find_KnownForms(string solid, string expected) => Assert.Equal(expected, Recognise(SweepOf(solid), rounds: 2)?.ToSymPy());

    [Theory]
    [InlineData("x^2 + y^2 <= 1 + EPS, y^2 + z^2 <= 1")]
    [InlineData("x^2 + y^2 <= 1, y^2 + z^2 + EPS*x*y <= 1")]
    [InlineData("y^2 + z^2 <= x^3 - x^4 + EPS")]
    [InlineData("y^2 + z^2 <= x^3 - x^4, x >= EPS")]
    [InlineData("x^2 + y^2 + z^2 + EPS*z^4 <= 1")]
    [InlineData("x^2 + y^2 + z^2 + EPS*z^3 <= 1, z >= -2")]
    [InlineData("x^2 + y^2 + z^2 <= 4, (x - 1 - EPS)^2 + y^2 <= 1")]
    [InlineData($"{Cube}, x*y*z <= 1/2, x + y + z >= EPS")]
    public void Find_NearMiss_GivesNoFalseForm(string solid)
    {
        foreach (var epsilon in IsLongRun ? ["1e-2", "1e-4", "1e-8", "1e-16", "1e-30"] : new[] { "1e-8" })
        {
            AssertNoFalseForm(solid.Replace("EPS", epsilon, StringComparison.Ordinal));
        }
    }

    [Theory]
    [InlineData("x^60 + 16*(x^2 + y^2 + z^2) <= 1")]
    [InlineData("y^2 + z^2 <= x^3 - x^4, x >= 1e-30")]
    [InlineData("abs(y) <= x^4, abs(z) <= x^4, 1e-10 <= x <= 1")]
    public void Find_DifferenceOfHighOrder_GivesNoFalseForm(string solid) => AssertNoFalseForm(solid);

    [Fact]
    public void Find_RandomPairsOfQuadrics_GiveNoFalseForm()
    {
        var random = new Random(3);
        string Term(string monomial) => FormattableString.Invariant($"({random.Next(-3, 4)})*{monomial}");
        for (var index = 0; index < (IsLongRun ? RandomSolids.Cases : 5); index++)
        {
            AssertNoFalseForm($"x^2 + 2*y^2 + 3*z^2 <= 6, y^2 + {string.Join(" + ", Monomials.Select(Term))} <= 0");
        }
    }

    [Fact]
    public void RelationSearch_RejectsAFormThatFailsInTheLastDigits()
    {
        var bases = new Bases(new Clues([SweepOf("x^2 + y^2 + z^2 <= 1")]));
        var (pi, error) = (Ball.Pi(200).Midpoint, new Rational(10).Pow(-26));
        Assert.Equal("pi", new RelationSearch(new Estimate(pi, error), 10, Job.Plain).Find(bases)?.ToSymPy());
        Assert.Null(new RelationSearch(new Estimate(pi + (3 * error), error), 10, Job.Plain).Find(bases));
    }

    private static Sweep SweepOf(string solid) => Sweep.Of(Solid.Parse(solid).Region, Job.Plain);

    private static Form? Recognise(Sweep sweep, int rounds) =>
        new Recogniser(sweep, (digits, job) => VolumeIntegral.Refine(sweep, digits, job), Job.Plain).Find(new Estimate(0, 1), rounds);

    /// <summary>A form that is found has to hold to far more digits than it was found with.</summary>
    private static void AssertNoFalseForm(string solid)
    {
        var (sweep, digits) = (SweepOf(solid), 0);
        IEnumerable<Estimate> Refine(int wanted, Job job) => VolumeIntegral.Refine(sweep, digits = wanted, job);
        if (sweep.Patches.Count > 0 && new Recogniser(sweep, Refine, Job.Plain).Find(new Estimate(0, 1), IsLongRun ? 3 : 1) is { } form)
        {
            var volume = Refine(3 * digits, Job.Plain).Last();
            Assert.True((form.Enclose(4 * digits).Midpoint - volume.Value).Abs() <= 2 * volume.Error, $"{solid}: {form}");
        }
    }
}
