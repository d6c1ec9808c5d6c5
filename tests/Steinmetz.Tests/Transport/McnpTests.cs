using Steinmetz.Transport.Volumes;
using static Steinmetz.Tests.Transport.Surveys;

namespace Steinmetz.Tests.Transport;

public class McnpTests
{
    private const double Pi = Math.PI;
    private const double Root3 = 1.7320508075688772;

    /// <summary>Each is cut by the cube from −10 to 10.</summary>
    [Theory]
    [InlineData("py -4", 6 * 400)]
    [InlineData("p 0 0 -2 8", 14 * 400)]
    [InlineData("p 0 0 -4  1 0 -4  0 1 -4", 14 * 400)]
    [InlineData("p 0 0 -4  0 1 -4  1 0 -4", 14 * 400)]
    [InlineData("so 3.0+0", 36 * Pi)]
    [InlineData("sy 10 3", 18 * Pi)]
    [InlineData("s 10 2r 3", 4.5 * Pi)]
    [InlineData("c/y 10 0 2", 40 * Pi)]
    [InlineData("cx 2", 80 * Pi)]
    [InlineData("kz 1 .25", Pi / 12 * (729 + 1331))]
    [InlineData("kz 1 .25 1", Pi / 12 * 729)]
    [InlineData("k/x 1 0 0 .25 -1", Pi / 12 * 1331)]
    [InlineData("sq 1 4 9 1 0 0 -35 1 2 10", 24 * Pi)]
    [InlineData("gq 1 1 1 0 0 1 0 0 0 -3", 8 * Pi)]
    [InlineData("tx 10 0 0 5 2 1", 10 * Pi * Pi)]
    [InlineData("z 4 1", 14 * 400)]
    [InlineData("x 0 2 5 2", 80 * Pi)]
    [InlineData("z 3 1 5 2", Pi / 12 * 729)]
    [InlineData("y 3 0 4 1 5 0", 4 * Pi / 3)]
    [InlineData("box 0 0 0  3 4 0  -2 1.5 0  0 0 -2", 25)]
    [InlineData("box 0 0 0  3 4 0  -2 1.5 0", 250)]
    [InlineData("rpp 1 4i 6", 1)]
    [InlineData("rpp 0 1 0 2 0 0", 40)]
    [InlineData("sph 1 1 1 3", 36 * Pi)]
    [InlineData("rcc 0 0 0  1 2 2  2", 12 * Pi)]
    [InlineData("rhp 0 0 0  0 0 3  0 1 0", 6 * Root3)]
    [InlineData("hex 0 0 0  0 0 1e6  1 0 0", 40 * Root3)]
    [InlineData("rhp 0 0 0  0 0 1  1 0 0  .5 .5 0  -.5 .5 0", 2)]
    [InlineData("rec 0 0 0  0 0 3  2 0 0  0 1 0", 6 * Pi)]
    [InlineData("rec 0 10 0  0 0 3  2 0 0  .5", 1.5 * Pi)]
    [InlineData("trc 0 0 0  0 3 4  2 1", 35 * Pi / 3)]
    [InlineData("ell 0 0 0  0 3 4  -2", 80 * Pi / 3)]
    [InlineData("ell 0 0 -3  0 0 3  5", 320 * Pi / 3)]
    [InlineData("wed 1 1 1  0 2 0  3 0 0  0 0 4", 12)]
    [InlineData("arb 0 0 0  3 0 0  0 2 0  0 0 1  0 11r  1230 1240 1340 2340 0 0", 1)]
    public void Surface_HasItsNegativeSide(string surface, double volume) => Of(Deck("1 0 -1 -9", $"1 {surface};9 rpp -10 10 -10 10 -10 10")).Cell(1).Is(volume);

    /// <summary>The part of the cube from −10 to 10 that lies beyond each facet in turn, in layers of 400.</summary>
    [Theory]
    [InlineData("rpp -1 2 -3 4 -5 6", 1, new[] { 8, 9, 6, 7, 4, 5 })]
    [InlineData("box 2 4 6  0 -7 0  -3 0 0  0 0 -11", 1, new[] { 7, 6, 9, 8, 5, 4 })]
    [InlineData("rcc 0 0 1  0 0 2  1", 2, new[] { 7, 11 })]
    [InlineData("trc 0 0 1  0 0 2  2 1", 2, new[] { 7, 11 })]
    [InlineData("wed 1 2 3  1 0 0  0 1 0  0 0 1", 2, new[] { 11, 12, 6, 13 })]
    [InlineData("rhp 1 0 3  0 0 1  2 0 0", 1, new[] { 7, 9 })]
    [InlineData("rhp 1 0 3  0 0 1  2 0 0", 7, new[] { 6, 13 })]
    public void Facets_AreInTheManualsOrder(string body, int first, int[] layers)
    {
        foreach (var (index, layer) in layers.Index())
        {
            Of(Deck(FormattableString.Invariant($"1 0 1.{first + index} -9"), $"1 {body};9 rpp -10 10 -10 10 -10 10")).Cell(1).Is(400.0 * layer);
        }
    }

    /// <summary>A ball at (1, 2, 3) in the auxiliary frame must coincide with one that is written in the main frame.</summary>
    [Theory]
    [InlineData("tr1 10 0 0", "11 2 3")]
    [InlineData("tr1 10 0 0  0 1 0  -1 0 0  0 0 1", "8 1 3")]
    [InlineData("*tr1 10 0 0  90 0 90  180 90 90  90 90 0", "8 1 3")]
    [InlineData("tr1 10 0 0  0 1 0  -1 0 0", "8 1 3")]
    [InlineData("tr1 10 0 0  0 1 j  -1 0 j  0 0 j", "8 1 3")]
    [InlineData("tr1 10 0 0  0 1 0  -1 2j  0", "8 1 3")]
    [InlineData("tr1 10 0 0  j 1 j  j 0 j  0 0 1", "8 1 3")]
    [InlineData("tr1 0 0 0  j .8 j  -.8 .6 0  j 0 j", "-1 2 3")]
    [InlineData("tr1 10 0 0  0 1 0  -1 0 0  0 0 1  -1", "-2 -9 3")]
    [InlineData("tr1 0 0 0  1 0 0  0 1 0  0 0 -1", "1 2 -3")]
    [InlineData("*tr1 0 0 0  30 60 90  120 30 90  90 90 0", "-0.13397459621556135 2.2320508075688772 3")]
    [InlineData("tr1 0 0 0  -.707 .707 0  -.707 -.707 0  0 0 1", "-2.1213203435596426 -0.70710678118654752 3")]
    public void Transformation_PlacesTheSurface(string card, string lands)
    {
        var deck = Deck("1 0 -1 -2", $"1 1 s 1 2 3 1;2 s {lands} 1", card);
        Of(deck).Cell(1).Is(Ball(1));
    }

    [Fact]
    public void Layout_FollowsTheManual()
    {
        var survey = Of(string.Join(
            "\r\n",
            "MESSAGE: outp=out",
            "",
            "1 0 -1 this is the title",
            "C a comment",
            "1 7 -1.0e0 -1 &  $ continued",
            "2",
            "    c a comment inside a card",
            "\tIMP:N,P=1 TMP=2.5E-8 VOL 3",
            "2 0 #1 #(1:-3) imp:n 1",
            "   ",
            "*1 SO",
            "     2",
            "+2 -3 PZ 0",
            "3 PZ -1",
            "",
            "#  imp:n",
            "   1",
            "",
            "READ after the last blank line is not input"));
        survey.Cell(1).Is(Ball(2) / 2);
        survey.Cell(2).Is(11 * Pi / 3);
        Assert.Equal(7, Assert.Single(survey.Materials).Id);
    }

    [Fact]
    public void LikeBut_CopiesWhatItDoesNotChange()
    {
        var survey = Of(Deck("1 1 -1 -1 trcl=(9 0 0);2 like 1 but trcl=(1 0 0) mat=2 rho=-3;3 like 2 but trcl 5;4 0 -2 #1 #2 #3", "1 so 1;2 so 20;3 px 1", "tr5 0 5 0"));
        survey.Cell(4).Is(Ball(20) - (3 * Ball(1)));
        survey.Materials.Single(material => material.Id == 2).Volume.Is(2 * Ball(1));
    }

    [Fact]
    public void MovedSurface_IsNamedAfterItsCell() => Of(Deck("2 0 -1 2 trcl=(5 0 0);3 0 -2001 -3", "1 so 1;2 px 0;3 px 5")).Cell(3).Is(Ball(1) / 2);

    /// <summary>The fill is the half-space x &lt; 0, in a ball of radius 1 that TRCL moves to x = 5.</summary>
    [Theory]
    [InlineData("trcl=(5 0 0) fill=1", 0.5)]
    [InlineData("trcl=(5 0 0) fill=1 (6 0 0)", 1)]
    [InlineData("trcl=(5 0 0) *fill=1 (4 0 0  180 90 90  90 180 90  90 90 0)", 1)]
    [InlineData("trcl=(5 0 0) fill=1 (3)", 5.0 / 32)]
    public void Fill_FollowsTrclUnlessItHasItsOwn(string keywords, double share) =>
        Of(Deck($"1 0 -1 u=1;2 0 1 u=-1;3 0 -2 {keywords}", "1 px 0;2 so 1", "tr3 4.5 0 0")).Cell(1).Is(share * Ball(1));

    [Fact]
    public void CellParameters_MayBeDataCards() => Of(Deck("1 0 -1;2 0 1;3 0 -2", "1 px 0;2 so 1", "u 1 r j;fill 2j 1")).Cell(1).Is(Ball(1) / 2);

    /// <summary>Only element (1, 0, 0) holds cell 1, and the container cuts half of the element at greater x and a quarter of that at lesser.</summary>
    [Theory]
    [InlineData("-1 2 -3 4", 1.0)]
    [InlineData("2 -1 -3 4", 1.5)]
    [InlineData("-3 4 -1 2", 2.0)]
    public void Lattice_CountsTowardsTheFirstPlane(string planes, double width)
    {
        var survey = Of(Deck(
            $"1 1 -1 -9 u=1;2 2 -1 {planes} u=2 lat=1 fill=-1:1 -1:1 0:0 2 3r 2 1 2 2r;3 0 -5 fill=2", "1 px 1;2 px -1;3 py 1;4 py -1;5 rpp -2.5 2 -3 3 0 1;9 so 99"));
        survey.Cell(1).Is(2 * width);
        survey.Cell(2).Is(27);
        survey.Materials.Single(material => material.Id == 2).Volume.Is(27 - (2 * width));
    }

    /// <summary>A ball is in one element of nine, and a second ball stands where that element must be.</summary>
    [Theory]
    [InlineData("-1", "2 2 2  2 2 1  2 2 2", "2 0")]
    [InlineData("-1", "2 2 2  2 2 2  2 1 2", "1 1.7320508075688772")]
    [InlineData("-1.1 -1.2 -1.3 -1.4 -1.5 -1.6", "2 2 2  2 2 2  1 2 2", "-1 1.7320508075688772")]
    [InlineData("-1.1 -1.2 -1.6 -1.5 -1.4 -1.3", "2 2 2  2 2 2  2 1 2", "1 -1.7320508075688772")]
    [InlineData("-1", "2 2 2  2 1(.25 0 0) 2  2 2 2", ".25 0")]
    public void HexagonalLattice_StepsAcrossTheFirstAndThirdSides(string sides, string fill, string centre) => Of(Deck(
        $"1 0 -2 u=1;2 0 2 u=1;3 0 {sides} u=2 lat=2 fill=-1:1 -1:1 0:0 {fill};4 0 -3 fill=2", $"1 rhp 0 0 -5 0 0 10 1 0 0;2 so .5;3 s {centre} 0 .5")).Cell(1).Is(Ball(0.5));

    [Theory]
    [InlineData("-1 2 -3 4 lat=1")]
    [InlineData("-1 2 -3 4 -6 7 lat=2")]
    [InlineData("-1 2 -3 4 -6 7 lat=2 *trcl=(0 0 0 20 70 90 110 20 90 90 90 0)")]
    [InlineData("-1 2 lat=1")]
    public void SkewLattice_FillsSpaceOnce(string element) => Of(Deck(
        $"1 0 -9 u=1;2 0 {element} u=2 fill=1;3 0 -5 fill=2",
        "1 px 1;2 px -1;3 p .5 .866 0 1;4 p .5 .866 0 -1;6 p -.5 .866 0 1;7 p -.5 .866 0 -1;5 rpp -2 1.5 -1 2 0 1;9 so 99")).Cell(1).Is(10.5);

    [Fact]
    public void ComplementOfALattice_InItsUniverse_IsEmpty()
    {
        var survey = Of(Deck("1 0 -1 u=1 lat=1 fill=1;2 0 #1 u=1;3 0 -2 fill=1", "1 rpp 0 1 0 1 0 1;2 rpp 0 3 0 2 0 1"));
        survey.Cell(1).Is(6);
        survey.Cell(2).Is(0);
    }

    [Fact]
    public void OutsideCell_IsUnbounded() => Assert.Equal(Status.Unbounded, Of(Deck("1 0 -1;2 0 1", "1 so 1")).Cell(2).Status);

    [Theory]
    [InlineData("1 0 -2", "1 so 1", "", "line 2: cell 1: surface 2 is not defined")]
    [InlineData("1 0 -1.4", "1 rcc 0 0 0 0 0 1 1", "", "no facet 4")]
    [InlineData("1 0 -1 #2;2 0 #1", "1 so 1", "", "lead back")]
    [InlineData("1 0 -1 fill=1;2 0 -1 u=1 fill=1", "1 so 1", "", "a cycle of universes")]
    [InlineData("1 0 -1 fill=3", "1 so 1", "", "universe 3, which has no cells")]
    [InlineData("1 0 -1 colour=3", "1 so 1", "", "'colour' is not supported")]
    [InlineData("1 1 -1", "1 so 1", "", "the region is missing")]
    [InlineData("1 0 -1", "1 blob 1", "", "line 4: surface 1: the mnemonic 'blob'")]
    [InlineData("1 0 -1", "1 so 1 2", "", "SO needs 1 entries")]
    [InlineData("1 0 -1", "1 rcc 0 0 0 0 0 0 1", "", "is zero")]
    [InlineData("1 0 -1", "1 z 1 0 2 1 3 4", "", "not on one sheet")]
    [InlineData("1 0 -1", "1 4 so 1", "", "no card TR4")]
    [InlineData("1 0 -1", "1 1 so 1", "tr1 0 0 0 1 0 0 1 0 0 0 0 1", "not at right angles")]
    [InlineData("1 0 -1", "1 so 1", "read file=more", "line 6: READ is not supported")]
    [InlineData("1 0 -1", "1 so 1", "embed1 meshgeo=abaqus", "card embed1: not supported")]
    [InlineData("1 0 -1", "1 so 1", "# u;     1", "U in columns")]
    [InlineData("1 0 -1 fill=1;2 0 -1 u=1 lat=1 fill=1", "1 so 1", "", "intersection of planes")]
    [InlineData("1 0 -1 fill=1;2 0 -1 u=1 lat=1 fill=0:1 0:0 0:0 1", "1 rpp 0 1 0 1 0 1", "", "FILL has 1 universes, but needs 2")]
    public void BadDeck_IsRefusedByLine(string cells, string surfaces, string data, string says) => AssertRefused(Deck(cells, surfaces, data), says);
}
