using Steinmetz.Geometry;
using Steinmetz.Quadrature;
using Steinmetz.Transport.Reading;
using Steinmetz.Transport.Reduction;
using Steinmetz.Work;
using static Steinmetz.Tests.Transport.Surveys;

namespace Steinmetz.Tests.Transport;

public class ReductionTests
{
    [Fact]
    public void UnionOfSlantedBoxes_GetsATightBox()
    {
        var deck = Deck("1 0 -1:-2", "1 box 700 0 0  1 2 2  2 1 -2  2 -2 1;2 box 720 0 0  2 3 6  3 -6 2  6 2 -3");
        var part = (CellPart)Assert.Single(new Plan(ModelReader.Read(deck, 10), Formula.True, null, CancellationToken.None).Root.Parts);
        Assert.InRange(part.Shape.Bounds.X.Width, 31, 40);
        Of(deck).Cell(1).Is(27 + 343);
    }

    [Theory]
    [InlineData(1, 2)]
    [InlineData(2, 1)]
    public void KernelAndMatrix_AreNeighboursOnlyIfTheKernelIsLargerThanItsHole(int kernel, int hole)
    {
        var model = ModelReader.Read(Deck("1 0 -1;2 0 2 3 -9", FormattableString.Invariant($"1 so {kernel};2 so {hole};3 sx 5 1;9 rpp -9 9 -9 9 -9 9")), 10);
        var root = new Plan(model, Formula.True, null, CancellationToken.None).Root;
        Assert.Equal(kernel > hole, new Neighbours(model.Surfaces, CancellationToken.None).In(root).Any());
    }

    /// <summary>Dropping surfaces, taking holes out and mirroring must not change what a plain sweep of the cell gives.</summary>
    [Fact]
    public void RandomCells_AgreeWithAPlainSweep()
    {
        var random = new Random(7);
        int Next(int low, int high) => random.Next(low, high + 1);
        string Surface(int id) => FormattableString.Invariant(Next(0, 5) switch
        {
            0 => (FormattableString)$"{id} p{"xyz"[Next(0, 2)]} {Next(-3, 3)}",
            1 => $"{id} p {Next(1, 2)} {Next(-2, 2)} {Next(-1, 1)} {Next(-4, 4)}",
            2 => $"{id} c/{"xyz"[Next(0, 2)]} {Next(-3, 3)} {Next(-3, 3)} {Next(1, 2)}",
            3 => $"{id} k/z {Next(-2, 2)} 0 {Next(-4, 4)} .25 {Next(-1, 1)}",
            _ => $"{id} s {Next(-3, 3)} {Next(-3, 3)} {Next(-1, 1)} {Next(1, 3)}",
        });
        string Side() => FormattableString.Invariant($"{(Next(0, 2) == 0 ? "-" : "")}{Next(1, 4)}");

        for (var round = 0; round < 40; round++)
        {
            var deck = Deck($"1 0 -9 {Side()} {Side()} ({Side()} : {Side()} {Side()})", string.Join(';', Enumerable.Range(1, 4).Select(Surface)) + ";9 rpp -4 3 -3 4 -2 2");
            var model = ModelReader.Read(deck, 10);
            var plain = VolumeIntegral.Refine(model.Surfaces.ToRegion(model.Cells[0].Region), 10, Job.Plain).Last().Value.ToDouble();
            Assert.True(Math.Abs(Of(deck).Cell(1).Value.ToDouble() - plain) <= 1e-10 * plain, deck);
        }
    }
}
