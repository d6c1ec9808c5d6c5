namespace Steinmetz.Anatomy;

/// <summary>Union–find over the numbers from 0 up to a count.</summary>
internal sealed class Partition(int count)
{
    private readonly int[] parents = [.. Enumerable.Range(0, count)];

    /// <summary>The member that stands for an item's class.</summary>
    public int Find(int item)
    {
        while (parents[item] != item)
        {
            item = parents[item] = parents[parents[item]];
        }

        return item;
    }

    public void Join(int first, int second) => parents[Find(first)] = Find(second);
}
