using Steinmetz.Transport.Volumes;
using static Steinmetz.Tests.Transport.Surveys;

namespace Steinmetz.Tests.Transport;

public class DefectTests
{
    private static IReadOnlyList<Defect> DefectsOf(string model) => Of(model, new SurveyOptions { FindsDefects = true }).Defects!;

    [Theory]
    [InlineData("1.00000000000000006", 0)]
    [InlineData("0.99999999999999994", 2)]
    public void Sliver_HasItsVolumeAndAPointInside(string level, int cells)
    {
        var defect = Assert.Single(DefectsOf(Deck("1 0 -1 -2;2 0 -1 3;3 0 1", $"1 rpp 0 2 0 2 0 2;2 px 1;3 px {level}")));
        defect.Volume.Is(24e-17);
        Assert.Equal(cells, defect.Cells.Length);
        var x = decimal.Parse(defect.Point![0], System.Globalization.CultureInfo.InvariantCulture);
        Assert.InRange((x - 1) * (cells == 0 ? 1 : -1), 1e-25m, 5.99e-17m);
    }

    [Fact]
    public void Overlap_GoesToTheEarlierCell()
    {
        // Two unit balls one apart share a lens of 5π/12.
        var survey = Of(Deck("7 0 -1;3 0 -2", "1 so 1;2 sx 1 1"));
        survey.Cell(7).Is(Ball(1));
        survey.Cell(3).Is(Ball(1) - (5 * Math.PI / 12));
        Assert.Equal([(7, 3)], survey.Settled.Select(pair => (pair.Earlier.Id, pair.Later.Id)));
    }

    [Fact]
    public void NoiseInAPlane_IsNotZero() =>
        Of(Deck("1 0 -1 2 -3", "1 rpp 0 2 0 2 -1 1;2 pz 0;3 p -6e-17 0 1 0")).Cell(1).Is(24e-17);

    [Fact]
    public void Overlap_CountsEachInstanceAndIsPlacedInTheRoot()
    {
        var overlap = Assert.Single(DefectsOf(Deck("1 0 -1 u=1;2 0 2 u=1;3 0 -3 fill=1 trcl=(10 0 0);4 like 3 but trcl=(10 9 0);5 0 #3 #4", "1 so 2;2 so 1;3 so 3")));
        overlap.Volume.Is(2 * 7 * Ball(1));
        var point = overlap.Point!.Select(Number).ToArray();
        Assert.InRange(Math.Sqrt(Math.Pow(point[0] - 10, 2) + (point[1] * point[1]) + (point[2] * point[2])), 1, 2);
    }

    [Fact]
    public void ElementsThatHoldNothing_AreAGap_AndSpaceBeyondTheBoundaryIsNot()
    {
        var gap = Assert.Single(DefectsOf(Xml(
            """
            <surface id="1" type="sphere" coeffs="0 0 0 1" boundary="vacuum"/>
            <cell id="1" universe="1" material="1"/><cell id="2" fill="9" region="-1"/>
            <lattice id="9" dimension="1 1" lower_left="0 0" pitch="2 2" universes="1"/>
            """)));
        Assert.Equal("lattice 9", gap.Container.ToString());
        gap.Volume.Is(Math.PI);
    }

    [Fact]
    public void TouchingCells_HaveNoDefect() => Assert.Empty(DefectsOf(Deck(
        "1 0 -1 u=1;2 0 1 u=1;3 0 -2 u=2 lat=2 fill=1;4 0 -3 fill=2;5 0 3", "1 cz 1;2 rhp 0 0 0 0 0 2 1 0 0;3 rhp 0 0 0 0 0 2 0 3 0")));
}
