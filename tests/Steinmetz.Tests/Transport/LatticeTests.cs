using System.Numerics;
using Steinmetz.Geometry;
using Steinmetz.Transport.Reading;
using Steinmetz.Transport.Reduction;
using Steinmetz.Transport.Volumes;
using static Steinmetz.Tests.Transport.Surveys;

namespace Steinmetz.Tests.Transport;

public class LatticeTests
{
    private const string BallAndVoid =
        """
        <surface id="1" type="sphere" coeffs="0 0 0 0.25"/>
        <cell id="1" universe="1" material="1" region="-1"/><cell id="2" universe="1" material="2" region="1"/>
        <cell id="3" universe="2" material="void"/>
        """;

    /// <summary>One element holds a ball, and the lattice is seen only through a ball where that one must be.</summary>
    [Theory]
    [InlineData("lattice dimension='2 2' lower_left='0 0' pitch='1 2' universes='2 1 2 2'", "1.5 3 0")]
    [InlineData("lattice dimension='2 2 2' lower_left='0 0 5' pitch='1 1 1' universes='2 2 2 2 2 2 1 2'", "0.5 0.5 6.5")]
    [InlineData("hex_lattice n_rings='2' center='1 0' pitch='2' universes='1 2 2 2 2 2 2'", "1 2 0")]
    [InlineData("hex_lattice n_rings='2' center='0 0' pitch='2' universes='2 2 1 2 2 2 2'", "1.7320508075688772 1 0")]
    [InlineData("hex_lattice n_rings='2' center='0 0' pitch='2' orientation='x' universes='1 2 2 2 2 2 2'", "-1 1.7320508075688772 0")]
    [InlineData("hex_lattice n_rings='2' center='0 0' pitch='2' orientation='x' universes='2 2 2 2 1 2 2'", "2 0 0")]
    [InlineData("hex_lattice n_rings='1' n_axial='2' center='0 0 4' pitch='2 3' universes='2 1'", "0 0 5.5")]
    public void Entry_IsWhereTheFormatPutsIt(string lattice, string centre) =>
        Of(Xml($"{BallAndVoid}<{lattice} id='9' outer='2'/><surface id='2' type='sphere' coeffs='{centre} 0.25'/><cell id='4' fill='9' region='-2'/>")).Cell(1).Is(Ball(0.25));

    [Theory]
    [InlineData("lattice dimension='1 1 1' lower_left='0 0 0' pitch='1 1 1'", "sphere", "0.1 0.2 0.3 0.9")]
    [InlineData("hex_lattice n_rings='1' center='0 0' pitch='1'", "sphere", "0 0 0 0.9")]
    [InlineData("lattice dimension='1 1' lower_left='0 0' pitch='1 1'", "quadric", "1 1 1 1 0 0 0 0 0 -0.75")]
    public void ClippedElements_AddUpToTheContainer(string lattice, string type, string coefficients) =>
        Of(Xml($"{BallAndVoid}<{lattice} id='9' universes='2' outer='1'/><surface id='2' type='{type}' coeffs='{coefficients}'/><cell id='4' fill='9' region='-2'/>"))
            .Cell(4).Is(type == "sphere" ? Ball(0.9) : Math.PI);

    [Fact]
    public void Cost_DoesNotFollowTheNumberOfElements()
    {
        var deck = Deck("1 1 -1 -1 u=1;2 0 1 u=1;3 0 -2 u=2 lat=1 fill=1;4 0 -3 fill=2", "1 so .25;2 rpp -.5 .5 -.5 .5 -.5 .5;3 rpp 0 1e6 0 1e6 .5 1000000.5");
        Assert.InRange(new Plan(ModelReader.Read(deck, 10), Formula.True, null, CancellationToken.None).Nodes.Count, 1, 20);
        var survey = Of(deck);
        survey.Cell(1).Is(1e18 * Ball(0.25));
        Assert.Equal(BigInteger.Pow(1_000_001, 2) * 1_000_000, survey.Cells[0].Instances);
    }

    [Fact]
    public void EqualParticles_AreSweptOnce()
    {
        var numbers = Enumerable.Range(1, 216).ToList();
        var balls = numbers.Select(n => FormattableString.Invariant($"{n} s {n % 6}.{n % 7} {n / 6 % 6} {n / 36 % 6}.0{n} .15"));
        var cells = numbers.Select(n => FormattableString.Invariant($"{n} 1 -1 -{n}")).Append($"900 2 -1 -900 {string.Join(' ', numbers)}");
        var deck = Deck(string.Join(';', cells), string.Join(';', balls) + ";900 so 20");
        var plan = new Plan(ModelReader.Read(deck, 10), Formula.True, null, CancellationToken.None);
        var catalogue = new PieceCatalogue(plan.Model.Surfaces, plan.Simplifier);
        plan.Root.Parts.ForEach(part => catalogue.Add(((CellPart)part).Shape));
        Assert.Equal(2, catalogue.Pieces.Count(piece => piece.Core is null));
        Of(deck).Cell(900).Is(Ball(20) - (216 * Ball(0.15)));
    }

    [Fact]
    public void EndlessLattice_MakesOnlyItsOuterCellsUnbounded()
    {
        var survey = Of(Xml($"{BallAndVoid}<lattice id='9' dimension='2 1' lower_left='0 0' pitch='1 1' universes='1 1' outer='2'/><cell id='4' fill='9'/>"));
        survey.Cell(1).Is(2 * Ball(0.25));
        Assert.Equal([Status.Ok, Status.Unbounded, Status.Unbounded, Status.Unbounded], survey.Cells.Select(cell => cell.Volume.Status));
    }

    [Fact]
    public void Instances_HaveOpenMCsNumbersAndMaterials()
    {
        // The bottom row comes first. The plane removes instance 0 and halves instance 2.
        var survey = Of(
            Xml("""
                <surface id="1" type="sphere" coeffs="0 0 0 0.25"/><surface id="2" type="plane" coeffs="1 1 0 2"/>
                <cell id="1" universe="1" material="5 6 7 7" region="-1"/><cell id="2" fill="9" region="2"/>
                <lattice id="9" dimension="2 2" lower_left="0 0" pitch="1 1" universes="1 1 1 1"/>
                """),
            new SurveyOptions { ListsInstances = true });
        var instances = survey.Instances!.Where(instance => instance.Cell.Id == 1).ToList();
        Assert.Equal([(1, "u0->c2->l9(1,0)->u1->c1"), (2, "u0->c2->l9(0,1)->u1->c1"), (3, "u0->c2->l9(1,1)->u1->c1")], instances.Select(each => ((int)each.Number!, each.Path)));
        Assert.Equal([0, 0.5, 1.5], survey.Materials.Select(material => Math.Round(material.Volume.Value.ToDouble() / Ball(0.25), 9)));
    }
}
