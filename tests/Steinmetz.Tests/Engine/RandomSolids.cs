using System.Globalization;
using CsCheck;

namespace Steinmetz.Tests.Engine;

/// <summary>Solids as text, with few and small integer coefficients, so that tangent, reducible and repeated surfaces are common.</summary>
internal static class RandomSolids
{
    /// <summary>Every solid lies within this distance of the origin along each axis.</summary>
    public const int Reach = 3;

    private static readonly string[] Linear = ["x", "y", "z", "1"];
    private static readonly string[] Quadratic = [.. Linear, "x^2", "y^2", "z^2", "x*y", "y*z", "z*x"];
    private static readonly string[] Higher = [.. Quadratic, "x*y*z", "x^3", "y^3", "z^3", "x^2*y", "y^2*z", "z^2*x", "x^4", "y^2*z^2"];

    private static readonly Gen<string> Container = Gen.OneOfConst(
        "x^2 + y^2 + z^2 <= 4",
        "x^2 + y^2 + z^2 <= 2",
        "(x - 1)^2 + y^2 + z^2 <= 1",
        "x^2 + 2*y^2 + z^2 + x*y <= 3",
        "abs(x) <= 1 and abs(y) <= 1 and abs(z) <= 1",
        "abs(x) + abs(y) + abs(z) <= 2",
        "x^2 + y^2 <= 1 and abs(z) <= 2",
        "x^2 + y^2 <= z and z <= 2");

    public static Gen<string> Plane { get; } = Inequality(Linear, 4);

    public static Gen<string> Condition { get; } = Gen.Frequency((3, Plane), (12, Inequality(Quadratic, 5)), (1, Inequality(Higher, 3)));

    public static Gen<string> Solid { get; } = Gen.Select(
        Container,
        Condition.Array[1, 2],
        Gen.OneOfConst("and", "or", "and not"),
        (container, conditions, connective) => $"{container} and ({string.Join($" {connective} ", conditions)})");

    /// <summary>How many cases a property gets: a few, or STEINMETZ_RANDOM_CASES for a long run.</summary>
    public static int Cases =>
        Environment.GetEnvironmentVariable("STEINMETZ_RANDOM_CASES") is { } count ? int.Parse(count, CultureInfo.InvariantCulture) : 20;

    /// <summary>
    /// The same cases on every run. CsCheck's own Sample fixes only the first by its seed, so the generator is driven here.
    /// </summary>
    public static void ForEach<T>(Gen<T> generator, uint seed, Action<T> property)
    {
        var random = new PCG(seed, seed);
        for (var index = 0; index < Cases; index++)
        {
            var sample = generator.Generate(random, null, out _);
            if (Record.Exception(() => property(sample)) is { } failure)
            {
                Assert.Fail($"case {index} of seed {seed}: {Check.Print(sample)}\n{failure}");
            }
        }
    }

    private static Gen<string> Inequality(string[] monomials, int mostTerms) =>
        Gen.Select(Gen.OneOfConst("1", "-1", "1", "-1", "2", "-2"), Gen.OneOfConst(monomials), (factor, monomial) => $"({factor})*{monomial}")
            .Array[2, mostTerms].Select(terms => $"({string.Join(" + ", terms)} <= 0)");
}
