namespace Steinmetz.Publishing.Figures.Cuts;

internal static class Chains
{
    /// <summary>Joins directed steps end to end into paths, using each once. A closed path ends with its first stop.</summary>
    public static List<List<T>> Join<T>(IReadOnlyList<(T From, T To)> steps)
        where T : notnull
    {
        // The unused steps from a stop form a list: the first is in the dictionary, and each names the next.
        var first = new Dictionary<T, int>(steps.Count);
        var next = new int[steps.Count];
        for (var step = 0; step < steps.Count; step++)
        {
            next[step] = first.GetValueOrDefault(steps[step].From, -1);
            first[steps[step].From] = step;
        }

        var arrivals = steps.Select(step => step.To).ToHashSet();
        var paths = new List<List<T>>();
        foreach (var (start, _) in steps.Where(step => !arrivals.Contains(step.From)).Concat(steps).Where(step => first[step.From] >= 0))
        {
            List<T> path = [start];
            while (first.TryGetValue(path[^1], out var step) && step >= 0)
            {
                first[path[^1]] = next[step];
                path.Add(steps[step].To);
            }

            paths.Add(path);
        }

        return paths;
    }
}
