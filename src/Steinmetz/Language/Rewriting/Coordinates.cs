using System.Collections.Immutable;
using System.Text.RegularExpressions;
using Steinmetz.Language.Syntax;

namespace Steinmetz.Language.Rewriting;

/// <summary>Which letters of a text are its coordinates.</summary>
/// <param name="Names">For each of them as it is written, one of x, y, z, r, theta, rho and phi.</param>
internal sealed partial record Coordinates(ImmutableSortedDictionary<string, string> Names)
{
    private static readonly string[] Axes = ["x", "y", "z"];

    private static readonly Dictionary<string, string> Meanings = new()
    {
        ["r"] = "r is the distance from the z axis",
        ["theta"] = "theta is the angle from the x axis about the z axis",
        ["rho"] = "rho is the distance from the origin",
        ["phi"] = "phi is the angle from the z axis",
    };

    public string[] Polar => [.. Meanings.Keys.Where(Names.ContainsValue)];

    public IEnumerable<string> Notes => new[]
    {
        string.Join(", ", Names.Where(name => name.Key != name.Value).Select(name => $"{name.Key} is read as {name.Value}")),
        string.Join("; ", Polar.Select(name => Meanings[name])),
        OtherConvention,
    }.Where(note => note.Length > 0);

    /// <summary>These mixtures are also what some books call one system.</summary>
    private string OtherConvention => string.Join(',', Polar.OrderBy(name => name is "theta" or "phi").Concat(Axes.Where(Names.ContainsValue))) switch
    {
        ("rho,theta,z" or "rho,phi,z" or "r,phi,z") and var letters => $"if these are meant as cylindrical coordinates, add --vars {letters}",
        "r,theta,phi" => "if these are meant as spherical coordinates, add --vars r,theta,phi",
        _ => "",
    };

    /// <summary>The coordinates that a set declares, or that the user has named.</summary>
    public static Coordinates Declared(IReadOnlyList<string> variables, IEnumerable<string> free) => variables.Any(variable => variable is "theta" or "phi" or "rho")
        ? Of(variables.Concat(free.Intersect(["r", "theta", "rho", "phi"]).Where(name => name != "r" || !variables.Contains("rho"))).Select(name => (name, PolarName(name, variables))), variables)
        : variables.All(Axes.Contains) && variables.Count == 3 ? Of(variables.Zip(variables)) : Of(variables.Zip(Axes));

    /// <summary>The integrand shows which angle is measured from the z axis, whatever the author's convention.</summary>
    public static Coordinates OfIntegral(IteratedIntegral integral, bool isPlane, SourceText source)
    {
        var variables = integral.Variables;
        var radius = variables.Contains("rho") ? "rho" : "r";
        var fromAxis = integral.HasSineOf("theta") && !integral.HasSineOf("phi") ? "theta" : "phi";
        return variables.Where(variable => variable is "theta" or "phi").ToList() switch
        {
            [] => Cartesian(variables, isPlane ? 2 : 3),
            [var angle] when variables.Contains(radius) && (variables.Length == 2 || variables.Contains("z")) => Of([(radius, "r"), (angle, "theta")]),
            [_, _] when variables.Contains(radius) => Of([(radius, "rho"), (fromAxis, "phi"), (fromAxis == "phi" ? "theta" : "phi", "theta")]),
            _ => throw source.Error(integral.Place, "with an angle, the variables have to be r and theta, with or without z, or rho, theta and phi"),
        };
    }

    /// <summary>The coordinates among the letters that have no value.</summary>
    public static Coordinates Among(IReadOnlyCollection<string> free, int dimension)
    {
        var capitals = Axes.Where(axis => !free.Contains(axis) && free.Contains(axis.ToUpperInvariant())).Select(axis => (Written: axis.ToUpperInvariant(), Axis: axis)).ToList();
        var axes = Axes.Where(free.Contains).Select(axis => (Written: axis, Axis: axis)).Concat(capitals).ToList();
        var others = free.Except(axes.Select(axis => axis.Written)).Where(name => name != "e" || (axes.Count == 0 && free.Count == dimension)).ToList();
        var polar = others.Intersect(["theta", "rho", "phi"]).ToList();
        if (others.Contains("r") && axes.TrueForAll(axis => axis.Axis == "z") && (polar.Count > 0 || axes.Count > 0 || others.Count == 1))
        {
            polar.Add("r");
        }

        var count = axes.Count + others.Count;
        if (polar.Count > 0 || (axes.Count > 0 && (count != dimension || others.Contains("r") || (dimension == 2 && axes.Exists(axis => axis.Axis == "z"))))
            || !others.TrueForAll(name => Letter().IsMatch(name) || Spellings.GreekLetters.Contains(name)))
        {
            // A plane has only one distance and one angle, whatever they are called.
            var isPlane = dimension == 2 && axes.Count == 0 && !others.Contains("r") == polar.Contains("rho") && !(polar.Contains("theta") && polar.Contains("phi"));
            return Of([.. axes, .. polar.Select(name => (name, !isPlane ? name : name is "r" or "rho" ? "r" : "theta"))]);
        }

        if (others.Exists(name => name is ['x' or 'y' or 'z', '2']) && !others.Exists(name => name.EndsWith('1')))
        {
            throw new InvalidSolidException($"'{others.First(name => name.EndsWith('2'))}' looks like a square that has lost its '^'; write it as in x^2");
        }

        return count <= dimension
            ? Of([.. axes, .. others.Order(StringComparer.Ordinal).Zip(Axes.Except(axes.Select(axis => axis.Axis)))])
            : throw new InvalidSolidException($"it is not clear which of {string.Join(", ", others)} are the coordinates; name them with --vars, as in --vars {string.Join(',', others.Take(dimension))}");
    }

    public bool Contains(string written) => Names.ContainsKey(written);

    public Node Rename(Node node) => node is Name name && Names.TryGetValue(name.Text, out var plain) && plain != name.Text ? name with { Text = plain } : node;

    public string Written(string plain) => Names.FirstOrDefault(name => name.Value == plain).Key ?? plain;

    /// <summary>A distance and one angle, alone or beside z, are cylindrical coordinates, and a distance and two angles spherical, whichever letters they have.</summary>
    private static string PolarName(string name, IReadOnlyList<string> declared) =>
        !declared.Contains(name) || declared.Count(variable => variable is "r" or "rho") != 1 ? name
        : (name, declared.Count(variable => variable is "theta" or "phi"), declared.Contains("z") || declared.Count == 2) switch
        {
            ("rho", 1, true) => "r",
            ("phi", 1, true) => "theta",
            ("r", 2, _) => "rho",
            _ => name,
        };

    /// <summary>The letters x, y and z keep their places, and the others fill the rest in the order of the alphabet.</summary>
    private static Coordinates Cartesian(IReadOnlyList<string> variables, int dimension)
    {
        var axes = Axes[..Math.Max(dimension, variables.Count)];
        var kept = variables.Intersect(axes).ToList();
        return Of([.. kept.Zip(kept), .. variables.Except(kept).Order(StringComparer.Ordinal).Zip(axes.Except(kept))]);
    }

    private static Coordinates Of(IEnumerable<(string Written, string Plain)> names, IReadOnlyList<string>? declared = null) =>
        declared?.FirstOrDefault(name => !Axes.Contains(name) && !Meanings.ContainsKey(name)) is { } stray
            ? throw new InvalidSolidException($"'{stray}' cannot be a coordinate beside rho or an angle; those are r, theta and z, or rho, theta and phi")
            : new(names.Distinct().ToImmutableSortedDictionary(name => name.Written, name => name.Plain, StringComparer.Ordinal));

    [GeneratedRegex(@"^\p{L}_?\d?$")]
    private static partial Regex Letter();
}
