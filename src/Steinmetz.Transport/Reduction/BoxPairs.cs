using Steinmetz.Transport.Shapes;

namespace Steinmetz.Transport.Reduction;

internal static class BoxPairs
{
    /// <summary>The pairs of boxes that have a point in common, each once and with the lower index first.</summary>
    public static IEnumerable<(int First, int Second)> Touching(List<Bounds> boxes)
    {
        // Going along the axis on which the boxes are most spread out for their widths, few are open at a time.
        var finite = boxes.FindAll(box => box.IsFinite);
        var hull = finite.Aggregate(Bounds.Empty, (sum, box) => sum.Hull(box));
        var axis = Enumerable.Range(0, 3).MinBy(k => finite.Sum(box => box[k].Width / hull[k].Width));
        var open = new List<int>();
        foreach (var index in Enumerable.Range(0, boxes.Count).OrderBy(index => boxes[index][axis].Low))
        {
            var box = boxes[index];
            open.RemoveAll(other => boxes[other][axis].High < box[axis].Low);
            foreach (var other in open)
            {
                if (!boxes[other].Meet(box).IsEmpty)
                {
                    yield return (Math.Min(index, other), Math.Max(index, other));
                }
            }

            open.Add(index);
        }
    }
}
