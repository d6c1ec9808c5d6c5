using System.Globalization;
using System.Numerics;
using System.Text.Json;
using Steinmetz.Flint;
using Steinmetz.Geometry;

namespace Steinmetz.Tests;

/// <summary>Solids whose volumes were computed by other programs and other routes.</summary>
internal static class Catalogue
{
    private static readonly Dictionary<string, Entry> ByName = File.ReadLines(Repository.PathOf("tests/Steinmetz.Tests/catalogue.jsonl"))
        .Select(line => JsonSerializer.Deserialize<Entry>(line, JsonSerializerOptions.Web)!).ToDictionary(entry => entry.Name);

    public static IEnumerable<Entry> All => ByName.Values;

    public static Entry Get(string name) => ByName[name];

    /// <summary>The names of those whose edges are of these kinds: plane, rational, elliptic or higher.</summary>
    public static TheoryData<string> Names(params string[] edges) => [.. All.Where(entry => edges.Contains(entry.Edges)).Select(entry => entry.Name)];

    public static Rational ParseDecimal(string text)
    {
        var parts = text.Split('e');
        var figures = parts[0].Split('.');
        var exponent = (parts.Length > 1 ? int.Parse(parts[1], CultureInfo.InvariantCulture) : 0) - (figures.Length > 1 ? figures[1].Length : 0);
        return new Rational(BigInteger.Parse(string.Concat(figures), CultureInfo.InvariantCulture)) * new Rational(10).Pow(exponent);
    }

    /// <summary>Digits is how many digits of the volume are established; Exact is a closed form in SymPy syntax.</summary>
    internal sealed record Entry(string Name, string Solid, string Volume, int Digits, string? Exact, string Edges)
    {
        public Region Region => Steinmetz.Solid.Parse(Solid).Region;

        public Rational Value => ParseDecimal(Volume);

        public Rational Slack => Value * new Rational(10).Pow(1 - Digits);
    }
}
