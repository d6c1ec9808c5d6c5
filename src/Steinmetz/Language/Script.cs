using System.Collections.Immutable;
using Steinmetz.Algebra;
using Steinmetz.Flint;
using Steinmetz.Geometry;
using Steinmetz.Language.Meaning;
using Steinmetz.Language.Rewriting;
using Steinmetz.Language.Syntax;

namespace Steinmetz.Language;

/// <summary>A text that has been read: its solids and its claims. A solid is multiplied out when it is asked for. For one thread at a time.</summary>
internal sealed class Script
{
    private readonly Expansion expansion;

    private Script(Document document, ReadOptions options, CancellationToken cancellation)
    {
        Source = document.Source;
        Claims = [.. document.Statements.OfType<ClaimStatement>()];
        Draft = new Draft(document, options);
        var setting = new Setting(Draft.Coordinates.Polar, options.CoefficientDigits, PiIsOne: Draft.Sizes.Any(size => size.Letter == "pi"));
        Scope = Interpreter.Interpret(document with { Statements = Draft.Plain }, setting, cancellation);
        expansion = new Expansion(cancellation);
    }

    public SourceText Source { get; }

    /// <summary>The text in the plain language, with its equations and integrals set apart.</summary>
    public Draft Draft { get; }

    /// <summary>Whether roots or quotients of variables have been cleared from a solid so far.</summary>
    public bool HasReduced => expansion.HasReduced;

    /// <summary>Where the inequalities outside all definitions hold: everywhere, if there are none.</summary>
    public Region Inequalities => Scope.Unnamed is null ? Region.All : RegionOf();

    /// <summary>As they were written; the Claims folder gives them their meaning.</summary>
    public ImmutableArray<ClaimStatement> Claims { get; }

    /// <summary>Reads further syntax with the text's names.</summary>
    public Interpreter Scope { get; }

    /// <summary>The named solids, in the order of their definitions.</summary>
    public IReadOnlyList<string> SolidNames => Scope.SolidNames;

    /// <exception cref="InvalidSolidException">The text is malformed or past a limit.</exception>
    public static Script Read(string text, CancellationToken cancellation) => Read(text, new ReadOptions(), cancellation);

    /// <inheritdoc cref="Read(string, CancellationToken)"/>
    public static Script Read(string text, ReadOptions options, CancellationToken cancellation)
    {
        FlintLibrary.Require();
        return WithStackGuard(() => new Script(SolidParser.Parse(text, options.Values.Keys.Concat(options.Variables)), options, cancellation));
    }

    /// <summary>The solid of this name. With none: what the inequalities outside all definitions give, or else the only named solid.</summary>
    /// <exception cref="InvalidSolidException">There is no such solid, or it is past a limit.</exception>
    public Region RegionOf(string? name = null) => WithStackGuard(() => expansion.RegionOf(Choose(name)));

    /// <summary>The solid that a part of a claim describes.</summary>
    public Region RegionOf(Node node) => WithStackGuard(() => expansion.RegionOf(Scope.SolidOf(node)));

    /// <summary>A solid without the maps that were applied to it last, and the factor by which those change its volume.</summary>
    public (Region Original, Polynomial Factor) BeforeMaps(Node node) => WithStackGuard(() =>
    {
        var (condition, factor) = (Scope.SolidOf(node), Polynomial.One);
        for (var inner = condition; inner is not null;)
        {
            if (inner is Mapped mapped)
            {
                (condition, factor) = (mapped.Operand, factor * mapped.Map.Determinant);
            }

            inner = (inner as Mapped)?.Operand ?? (inner as Shared)?.Condition ?? (inner as Written)?.Condition;
        }

        return (expansion.RegionOf(condition), factor * factor.Sign);
    });

    public static T WithStackGuard<T>(Func<T> step)
    {
        try
        {
            return step();
        }
        catch (InsufficientExecutionStackException)
        {
            throw new InvalidSolidException("the text is nested too deeply for this thread's stack");
        }
    }

    private Condition Choose(string? name) => (name, SolidNames) switch
    {
        (null, _) when Scope.Unnamed is { } unnamed => unnamed,
        (null, []) => throw new InvalidSolidException("there is no inequality in the input; a solid needs one, such as x^2 + y^2 + z^2 <= 1"),
        (null, [var only]) => Scope.SolidNamed(only)!,
        (null, _) => throw new InvalidSolidException($"the input names several solids; choose one with --solid: {string.Join(", ", SolidNames)}"),
        (_, []) => throw new InvalidSolidException($"there is no solid named '{name}'; the input names none"),
        _ => Scope.SolidNamed(name) ?? throw new InvalidSolidException($"there is no solid named '{name}'; the names are: {string.Join(", ", SolidNames)}"),
    };
}
