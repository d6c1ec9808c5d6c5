using Steinmetz.Transport.Reading;
using Steinmetz.Transport.Volumes;
using static Steinmetz.Tests.Transport.Surveys;

namespace Steinmetz.Tests.Transport;

public class OpenMCTests
{
    private const double Pi = Math.PI;

    /// <summary>The planes of the cube from −10 to 10, as surfaces 91 to 96.</summary>
    private static readonly string Cube = string.Concat(Enumerable.Range(0, 6).Select(side =>
        FormattableString.Invariant($"<surface id='{91 + side}' type='{"xyz"[side / 2]}-plane' coeffs='{(side % 2 == 0 ? -10 : 10)}'/>")));

    [Theory]
    [InlineData("x-plane", "4", 14 * 400)]
    [InlineData("PLANE", "0 2 0 -8.", 6 * 400)]
    [InlineData("plane", "1 1 1 -27", 27.0 / 6)]
    [InlineData("x-cylinder", "10 0 2", 40 * Pi)]
    [InlineData("y-cylinder", "10 10 2", 20 * Pi)]
    [InlineData("z-cylinder", "1 1 .5", 5 * Pi)]
    [InlineData("sphere", "0 0 10 3e0", 18 * Pi)]
    [InlineData("x-cone", "1 0 0 0.25", Pi / 12 * (729 + 1331))]
    [InlineData("z-cone", "0 10 0 0.25", Pi / 12 * 1000)]
    [InlineData("quadric", "1 4 9 0 0 0 -2 0 0 -35", 48 * Pi)]
    [InlineData("quadric", "1 1 1 0 1 0 0 0 0 -3", 8 * Pi)]
    [InlineData("y-torus", "0 10 0 5 2 1", 10 * Pi * Pi)]
    [InlineData("z-torus", "0 0 0 0 2 1", 8 * Pi / 3)]
    public void Surface_HasItsNegativeSide(string type, string coefficients, double volume) =>
        Of(Xml($"{Cube}<surface id='1' type='{type}' coeffs='{coefficients}'/><cell id='1' material='1' region='-1 91 -92 93 -94 95 -96'/>")).Cell(1).Is(volume);

    [Theory]
    [InlineData(1)]
    [InlineData(-1)]
    public void SpindleTorus_IsTheAppleOrTheLemon(int major)
    {
        // V = π ∫ (A + √(C² − z²))² dz for the apple; the lemon stops where the root is |A|.
        var lemon = (6 * Math.Sqrt(3) * Pi) - (8 * Pi * Pi / 3);
        var survey = Of(Xml(FormattableString.Invariant($"<surface id='1' type='z-torus' coeffs='0 0 0 {major} 2 2'/><cell id='1' material='1' region='-1'/>")));
        survey.Cell(1).Is(major < 0 ? lemon : (8 * Pi * Pi) + lemon);
    }

    [Theory]
    [InlineData("-1 2|-3", 98 + 1)]
    [InlineData("-1(2|-3)", 98 + 1)]
    [InlineData("~(1|-2)", 98)]
    [InlineData("~1~~+3-2", 26)]
    public void Region_FollowsTheGrammar(string region, double balls) => Of(Xml(
        $"""
        <surface id="1" type="sphere" coeffs="0 0 0 5"/><surface id="2" type="sphere" coeffs="0 0 0 3"/>
        <surface><id>3</id><type> sphere </type><coeffs>0 0 0 1</coeffs></surface>
        <cell id="1" material="void"><region>{region}</region></cell>
        """)).Cell(1).Is(balls * Ball(1));

    [Theory]
    [InlineData("region='~(1 1 | -1)'", "misreads")]
    [InlineData("surfaces='-1'", "'surfaces'")]
    public void Traps_GetANote(string region, string says) => Assert.Contains(
        says, Assert.Single(ModelReader.Read(Xml($"<surface id='1' type='sphere' coeffs='0 0 0 1'/><cell id='1' material='1' {region}/>"), 10).Notes), StringComparison.Ordinal);

    /// <summary>A ball at (1, 2, 3) is turned, then shifted by (10, 0, 0), and must land whole in a cell of its size.</summary>
    [Theory]
    [InlineData("0 0 90", "8 1 3")]
    [InlineData("90 0 90", "8 -3 1")]
    [InlineData("0 -270 0", "13 2 -1")]
    [InlineData("0 1 0 -1 0 0 0 0 1", "8 1 3")]
    public void Rotation_TurnsTheContents(string rotation, string lands) => Of(Xml(
        $"""
        <surface id="1" type="sphere" coeffs="1 2 3 1"/><surface id="2" type="sphere" coeffs="{lands} 1"/>
        <cell id="1" universe="1" material="1" region="-1"/>
        <cell id="2" fill="1" region="-2" rotation="{rotation}" translation="10 0 0"/>
        """)).Cell(1).Is(Ball(1));

    [Fact]
    public void Rotations_ThatCancel_LeaveNoSliver()
    {
        var survey = Of(
            Xml("""
                <surface id="1" type="sphere" coeffs="0 0 0 1"/><surface id="2" type="x-plane" coeffs="0"/>
                <cell id="1" universe="1" material="1" region="2"/><cell id="2" universe="1" material="2" region="-2"/>
                <cell id="3" universe="2" fill="1" rotation="0 0 17"/><cell id="4" universe="3" fill="2" rotation="0 0 23.5"/>
                <cell id="5" fill="3" region="-1 2" rotation="0 0 -40.5"/>
                """),
            new SurveyOptions { Digits = 30 });
        Assert.Equal("2.09439510239319549230842892219", survey.Cell(1).Round(30)!.Value);
        Assert.Equal("0", survey.Cell(2).Round(30)!.Value);
    }

    [Fact]
    public void Rotation_ThatIsNotOrthogonal_ScalesTheContents() => Of(Xml(
        """
        <surface id="1" type="sphere" coeffs="0 0 0 1"/>
        <cell id="1" universe="1" material="1" region="-1"/><cell id="2" fill="1" rotation="2 0 0 0 1 0 0 0 1"/>
        """)).Cell(1).Is(Ball(1) / 2);

    [Theory]
    [InlineData("<cell id='1' material='1' region='-7'/>", "line 2: cell 1: surface 7 is not defined")]
    [InlineData("<cell id='1' universe='1' fill='2'/><cell id='2' universe='2' fill='1'/>", "universe 1 holds universe 2 holds universe 1")]
    [InlineData("<cell id='1' material='1'/>\n<dagmc_universe id='4' filename='a.h5m'/>", "line 3: dagmc_universe 4: not supported")]
    [InlineData("<surface id='1' type='blob' coeffs='1'/>", "'blob' is not supported")]
    [InlineData("<surface id='1' type='sphere' coeffs='0 0 1'/>", "has 3 numbers, but needs 4")]
    [InlineData("<surface id='1' type='x-plane' coeffs='1,5'/>", "'1,5' in 'coeffs' is not a number")]
    [InlineData("<surface id='1' type='x-plane' coeffs='1e999999999'/>", "is not a number")]
    [InlineData("<surface id='1' type='x-plane' coeffs='1'/><cell id='1' material='1' region='(1 |)'/>", "expected a surface's number")]
    [InlineData("<cell id='1' material='1'/>\n<cell id='1' material='1'/>", "already used on line 2")]
    [InlineData("<cell id='1' material='1' fill='2'/>", "exactly one of")]
    [InlineData("<cell id='1' fill='2'/>", "no universe or lattice")]
    [InlineData("<cell id='1' material='1 2'/>", "2 entries, but the cell has 1 instances")]
    [InlineData("<cell id='1' material='1'/><cell id='2' universe='3' material='1'/>", "universe 0, universe 3")]
    [InlineData("<cell id='1' fill='2'/><lattice id='2' dimension='99999 99999' pitch='1 1' lower_left='0 0' universes='1'/>", "has 1 entries")]
    [InlineData("<cell id='1'>", "line 3: malformed XML")]
    public void BadModel_IsRefusedByLine(string body, string says) => AssertRefused(Xml(body), says);

    [Fact]
    public void Entities_AreRefused() =>
        AssertRefused("<?xml version='1.0'?>\n<!DOCTYPE geometry [<!ENTITY more SYSTEM 'more.xml'>]>\n<geometry>&more;</geometry>", "line 2: DOCTYPE");
}
