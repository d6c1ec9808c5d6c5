using Steinmetz.Algebra;
using Steinmetz.Flint;
using Steinmetz.Language.Meaning;
using Steinmetz.Language.Rewriting;
using Steinmetz.Language.Syntax;

namespace Steinmetz.Language;

/// <summary>Reads one polynomial or one plane that is given beside a solid, as the value of an option.</summary>
internal static class Fragment
{
    /// <exception cref="InvalidSolidException">The text is not one polynomial.</exception>
    public static Polynomial Polynomial(string text, CancellationToken cancellation) => Read(text, (scope, node) => scope.PolynomialOf(node), cancellation);

    /// <summary>The polynomial of degree 1 that is zero on a plane such as <c>z = 1/2</c>.</summary>
    /// <exception cref="InvalidSolidException">The text is not the equation of one plane.</exception>
    public static Polynomial Plane(string text, CancellationToken cancellation) => Read(text, (scope, node) => scope.PlaneOf(node), cancellation);

    private static Node LowerCase(Node node) => node is Name { Text: "X" or "Y" or "Z" } name ? name with { Text = name.Text.ToLowerInvariant() } : node;

    private static Polynomial Read(string text, Func<Interpreter, Node, Polynomial> meaning, CancellationToken cancellation)
    {
        FlintLibrary.Require();
        var document = SolidParser.Parse(text);
        return new Wrappers(document).Remove() is [.. var definitions, not (Definition or SolidDefinition or ClaimStatement) and var last] && definitions.All(node => node is Definition)
            ? meaning(Interpreter.Interpret(document with { Statements = definitions }, new Setting([], null, false), cancellation), last.Rewrite(LowerCase))
            : throw new InvalidSolidException("expected exactly one expression or equation");
    }
}
