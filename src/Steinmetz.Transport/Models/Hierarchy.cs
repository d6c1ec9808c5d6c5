namespace Steinmetz.Transport.Models;

/// <summary>Checks that no container holds itself.</summary>
internal static class Hierarchy
{
    public static void RequireNoCycle(IEnumerable<Container> containers)
    {
        var heights = new Dictionary<Container, int>();
        var path = new List<Container>();

        int Height(Container container)
        {
            if (heights.TryGetValue(container, out var known))
            {
                return known;
            }

            if (path.IndexOf(container) is >= 0 and var start)
            {
                throw ModelException.At(container.Line, $"a cycle of universes: {string.Join(" holds ", path.Skip(start).Append(container))}");
            }

            path.Add(container);
            var height = path.Count > ModelLimits.Nesting ? path.Count : container.Fills.Select(fill => 1 + Height(fill.Content)).DefaultIfEmpty().Max();
            path.RemoveAt(path.Count - 1);
            return heights[container] = height <= ModelLimits.Nesting
                ? height
                : throw ModelException.At(container.Line, $"universes are nested too deeply: the limit is {ModelLimits.Nesting}");
        }

        foreach (var container in containers)
        {
            Height(container);
        }
    }
}
