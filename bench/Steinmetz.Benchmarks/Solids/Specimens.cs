using System.Text.Json;

namespace Steinmetz.Benchmarks.Solids;

/// <summary>The solids of the tables, with the volumes of the tests' catalogue.</summary>
internal static class Specimens
{
    private static readonly Dictionary<string, Specimen> Catalogue = File.ReadLines(Path.Combine(AppContext.BaseDirectory, "catalogue.jsonl"))
        .Select(line => JsonSerializer.Deserialize<Entry>(line, JsonSerializerOptions.Web)!)
        .ToDictionary(entry => entry.Name, entry => new Specimen(entry.Name, entry.Solid, entry.Volume));

    public static Specimen Revenge => Named("revenge");

    /// <summary>The catalogue's solid, about the axes that the other tools are given.</summary>
    public static Specimen UnequalCylinders => Named("unequal-cylinders") with { Text = "x^2 + y^2 <= 1, x^2 + z^2 <= 4" };

    /// <summary>The volume is that of both tori, 8π², less that of linked-tori-intersection.</summary>
    public static Specimen LinkedToriUnion =>
        new("linked-tori-union", Named("linked-tori-intersection").Text.Replace("\n", " or ", StringComparison.Ordinal), "75.477259493452968340716");

    public static Specimen[] Eight =>
        [Revenge, Named("tricylinder"), Named("viviani"), UnequalCylinders, Named("reuleaux-tetrahedron"), Named("torus"), Named("l4-ball"), Named("elliptope")];

    public static Specimen Named(string name) => Catalogue[name];

    private sealed record Entry(string Name, string Solid, string Volume);
}
