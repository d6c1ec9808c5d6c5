using Steinmetz.Flint;
using Steinmetz.Geometry;
using Steinmetz.Language;
using Steinmetz.Language.Syntax;
using Steinmetz.Symbolic;
using Steinmetz.Work;

namespace Steinmetz.Problems;

/// <summary>What a text in any notation asks about. Every command and the library read their solid through this. Immutable.</summary>
internal sealed partial class Problem
{
    private readonly string text;
    private readonly ReadOptions options;

    private Problem(string text, ReadOptions options, Job job)
    {
        (this.text, this.options) = (text, options);
        var script = Script.Read(text, options, job.Cancellation);
        var draft = script.Draft;
        var multiple = IntegralChecks.Factor(script, job);
        Factor = options.Goal == Goal.Shape ? Form.One : Form.Multiply([multiple, .. draft.Sizes.Where(size => size.Letter == "pi" && !size.Power.IsZero).Select(size => Form.Pi.Pow(size.Power))]);
        Sizes = Form.Multiply([.. draft.Sizes.Where(size => size.Letter != "pi" && !size.Power.IsZero).Select(size => Form.Named(size.Letter).Pow(size.Power))]);
        var sides = draft.Equations.IsEmpty || options.SolidName is not null ? null : new Enclosures(script, options.Goal, Factor * Sizes, job).Only();
        var region = sides is null ? script.RegionOf(options.SolidName) : Region.And(sides.Select(script.RegionOf).Append(script.Inequalities));
        var isReduced = script.HasReduced || draft.Coordinates.Polar.Length > 0;
        Region = isReduced ? Tidying.Tidy(region) : region;
        PlaneHint = options.Goal != Goal.Volume || Region.Formula == Formula.True ? null
            : Sections.IsPlaneRegion(Region) ? UnboundedSolidException.PlaneHint
            : draft.Coordinates.Written("z") is not ("z" or "Z") and var third ? $"if {third} is a size and not a coordinate, use 'area'" : null;
        IsRounded = script.Scope.Rounded.Any();
        string[] notes = [.. draft.Notes, .. Notes(script)];
        var showsRegion = isReduced && !IsRounded && !draft.Sizes.Any(size => !size.Power.IsZero);
        Reading = draft.IsRewritten || isReduced || notes.Length > 0
            ? new Reading(Printer.Write(Shown(draft.Statements, sides)), showsRegion ? RegionText.Write(Region) : null, notes, IsRounded)
            : null;
    }

    /// <summary>The solid. If the goal was a volume or an area, one whose size times <see cref="Factor"/> and <see cref="Sizes"/> is the answer.</summary>
    public Region Region { get; }

    /// <summary>Null if the text is in the plain language and polynomial, so that there is nothing to tell.</summary>
    public Reading? Reading { get; }

    /// <summary>A positive constant: the one before an integral, times any power of π by which the solid is stretched.</summary>
    private Form Factor { get; }

    /// <summary>A product of powers of the letters that have no value.</summary>
    private Form Sizes { get; }

    /// <summary>Whether <see cref="Region"/> has fractions for transcendental coefficients.</summary>
    private bool IsRounded { get; }

    /// <summary>Whether <see cref="Region"/> is all there is to it.</summary>
    public bool IsLiteral => !IsRounded && Factor.Equals(Form.One) && Sizes.Equals(Form.One);

    /// <exception cref="InvalidSolidException">The text is malformed, ambiguous, outside the class of solids, or past a limit.</exception>
    /// <exception cref="NoSingleSolidException">Its surfaces enclose no solid, or several.</exception>
    public static Problem Read(string text, ReadOptions options, CancellationToken cancellation) =>
        Script.WithStackGuard(() => new Problem(text, options, new Job(1, null, cancellation)));

    /// <summary>What to add to the news that the solid is unbounded, if it may have been meant as a plane region.</summary>
    public string? PlaneHint { get; }

    /// <summary>The statements, with the chosen sides of the surfaces in place of their equations.</summary>
    internal static IEnumerable<Node> Shown(IEnumerable<Node> statements, IEnumerable<Node>? sides) => statements.SelectMany(statement => statement.Conjuncts)
        .Where(statement => statement is not (ClaimStatement or Comparison { IsEquation: true })).Concat(sides ?? []);

    private IEnumerable<string> Notes(Script script)
    {
        if (script.Scope.ThetaOrigin is { } origin)
        {
            yield return $"theta runs from {Form.Pi * origin} to {Form.Pi * (origin + new Rational(2))}";
        }

        if (script.Draft.Integrals is [{ Factors: [_, ..] } integral, ..])
        {
            yield return $"the integral is {Printer.Write(integral.Integrand)} times the size of this region";
            if (options.Goal == Goal.Shape)
            {
                yield return "that factor is left out here";
            }
        }

        if (IsRounded)
        {
            yield return $"{string.Join(", ", script.Scope.Rounded)}: rounded beyond the digits asked for, so the result is estimated and has no closed form";
        }
    }
}
