using Steinmetz.Work;

namespace Steinmetz.Tests.Engine;

public class JobTests
{
    private static readonly int[] Items = [.. Enumerable.Range(0, 40)];

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(16)]
    public void NestedMaps_DoEachItemOnce_AndKeepTheOrder(int threads)
    {
        var (job, calls) = (new Job(threads, (_, _) => { }, default), 0);

        var table = job.Map("outer", Items, row => job.Part.Map("inner", Items, column => Counted(ref calls, (40 * row) + column)));

        Assert.Equal(Enumerable.Range(0, 1600), table.SelectMany(row => row));
        Assert.Equal(1600, calls);
    }

    [Fact]
    public void AFailureInsideANestedMap_ReachesTheCaller()
    {
        var job = new Job(4, null, default);

        Assert.Throws<DivideByZeroException>(() => job.Map("outer", Items, row => job.Map("inner", Items, column => 1 / (row + column - 70))));
    }

    [Fact]
    public void AMemo_ComputesEachValueOnce_AndSharesAFailure()
    {
        var (job, calls) = (new Job(8, null, default), 0);
        var memo = new Memo<int, int>(key => Counted(ref calls, 12 / key), job);

        Assert.Equal(Items.Select(item => 12 / (1 + (item % 3))), job.Map("asking", Items, item => memo[1 + (item % 3)]));
        Assert.Equal(3, calls);
        Assert.Throws<DivideByZeroException>(() => memo[0]);
        Assert.Throws<DivideByZeroException>(() => memo[0]);
    }

    private static int Counted(ref int calls, int result)
    {
        Interlocked.Increment(ref calls);
        return result;
    }
}
