using Steinmetz.Symbolic;
using Steinmetz.Work;
using Steinmetz.Working.Integrals;

namespace Steinmetz.Working.Slices;

/// <summary>The slices' areas and their integration.</summary>
/// <param name="Slicing">The areas.</param>
/// <param name="Integrals">The steps for each slab, or null if some slab has none.</param>
internal sealed record SliceWorking(Slicing Slicing, IReadOnlyList<IReadOnlyList<TermIntegral>>? Integrals)
{
    /// <summary>The volume that the steps add up to, if there are steps.</summary>
    public Form? Total => Integrals is null ? null : Form.Add(Integrals.SelectMany(slab => slab).Select(step => step.Value)) * (Slicing.Mirror is null ? 1 : 2);

    /// <summary>First the shortest slicing, then one of about its length with its integration, as far as these exist.</summary>
    public static IEnumerable<SliceWorking> Search(Portions portions, int? direction, Job job)
    {
        var slicings = Slicing.All(portions, direction, job);
        if (slicings is not [var shortest, ..])
        {
            yield break;
        }

        yield return new SliceWorking(shortest, null);
        foreach (var slicing in slicings.Where(slicing => slicing.IsShort && slicing.Size <= 2 * shortest.Size))
        {
            var integrals = slicing.Slabs.Select(slab => SlabIntegral.Of(slab, slicing.Spelling, job)).TakeWhile(steps => steps is not null).ToList();
            if (integrals.Count == slicing.Slabs.Count)
            {
                yield return new SliceWorking(slicing, integrals!);
                yield break;
            }
        }
    }
}
