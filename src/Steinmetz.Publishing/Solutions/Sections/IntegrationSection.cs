using Steinmetz.Derivation;
using Steinmetz.Publishing.Solutions.Documents;
using Steinmetz.Symbolic;
using Steinmetz.Working;
using Steinmetz.Working.Formulas;
using Steinmetz.Working.Slices;

namespace Steinmetz.Publishing.Solutions.Sections;

/// <summary>Integrates the slices' areas term by term; failing that, shows the derivation face by face.</summary>
internal static class IntegrationSection
{
    private const int MostFaces = 24;

    private static readonly Maths Volume = Maths.Of($"V");

    public static Section Of(WorkedSolution solution) => new("integration", "Integration", [.. Blocks(solution)]);

    private static IEnumerable<Block> Blocks(WorkedSolution solution) => solution switch
    {
        { Slices: { Slicing: var slicing, Integrals: { } steps } } => BySlabs(slicing, steps),
        { Fluxes.Count: > 0 } => ByFaces(solution),
        _ when solution.OutOfTime.Intersect([Part.Slices, Part.Fluxes]).Any() => [Paragraph.Of($"Time ran out before the steps were found.")],
        _ => [Paragraph.Of($"No way was found to carry out the integration in elementary functions, so it is done numerically.")],
    };

    private static IEnumerable<Block> BySlabs(Slicing slicing, IReadOnlyList<IReadOnlyList<TermIntegral>> steps)
    {
        var all = slicing.Slabs.Zip(steps, (slab, terms) => terms.Select(term => (Slab: slab, Term: term))).SelectMany(terms => terms).ToList();
        var whole = new Maths($"∫ {SlicesSection.AreaOf(slicing).Text} d{slicing.Variable}", $@"\int {SlicesSection.AreaOf(slicing).Latex}\,d{slicing.Variable}");
        var twice = slicing.Mirror is null ? "" : "2 ";
        var method = all.Exists(step => step.Term.Rest is not null) ? " Take the terms one at a time, those with an angle or a logarithm by parts." : "";
        var vanishes = all.Exists(step => step.Slab.Area.Terms.Any(term => term.Atom is { IsConstant: false, Function: not Function.Atan }))
            ? " Where a logarithm is infinite at an end, the antiderivative that multiplies it is chosen to be zero there."
            : "";
        var over = slicing.Slabs.Count == 1 ? "that range" : "those ranges";
        yield return Paragraph.Of($"The volume is {Maths.Of($"{twice}{whole}")} over {over}.{method}{vanishes}");
        foreach (var (slab, term) in all)
        {
            yield return new Display(Step(slab, term, slicing.Variable));
        }

        if (all.Count > 1)
        {
            yield return Paragraph.Of($"Adding these{(slicing.Mirror is null ? "" : " and doubling")} gives the volume.");
        }
    }

    /// <summary>A negative integrand's sign is taken out in front.</summary>
    private static Maths Step(Slab slab, TermIntegral term, Form variable)
    {
        var (low, high) = (Typeset.Of(slab.Low), Typeset.Of(slab.High));
        Maths Signed(Form integrand, string plus, string minus) => integrand.Terms.All(part => part.Coefficient.Sign < 0)
            ? Maths.Of($"{minus}{Typeset.Integral(low, high, -integrand, variable)}")
            : Maths.Of($"{plus}{Typeset.Integral(low, high, integrand, variable)}");

        Maths?[] middle =
        [
            term.Bracket is { } bracket ? new Maths($"[{bracket}] from {low.Text} to {high.Text}", $@"\left[{bracket.ToLatex()}\right]_{{{low.Latex}}}^{{{high.Latex}}}") : null,
            term.Rest is { } rest ? Signed(rest, "- ", "+ ") : null,
        ];
        return Maths.Equation(Signed(term.Integrand, "", "-"), [.. middle.OfType<Maths>()], Maths.Terms(term.Value));
    }

    private static IEnumerable<Block> ByFaces(WorkedSolution solution)
    {
        var (fluxes, axis) = (solution.Fluxes, solution.Fluxes[0].Direction);
        var field = Maths.Tuple(Spelling.Coordinates.Select((coordinate, index) => (Maths)(index == axis ? coordinate : Form.Zero)));
        var curves = Prose.List(fluxes.SelectMany(flux => flux.Curves).Distinct().Order().Select(kind => kind switch
        {
            EdgeKind.Line => "lines",
            EdgeKind.Conic => "conics",
            EdgeKind.TwistedCubic => "twisted cubics",
            _ => "singular quartics",
        }));
        var isShown = fluxes.Count <= MostFaces && !fluxes.Any(flux => Typeset.HasRoot(flux.Value));
        yield return Paragraph.Of(
            $"By the divergence theorem, {Volume} is the flux of the field {field} out of the solid. On each surface, Green's theorem and an integration by parts turn the flux into integrals along {curves}. These curves have rational parametrisations, so partial fractions finish the work. {(isShown ? "The fluxes, which add up to the volume, are:" : "The JSON output has the flux through each surface.")}");
        foreach (var flux in isShown ? fluxes : [])
        {
            var place = solution.Boundary?.Surfaces.ToList().IndexOf(flux.Surface) ?? -1;
            var surface = place < 0 ? Typeset.Equation(flux.Surface) : SurfacesSection.Name(place);
            yield return new Display(Maths.Equation(Maths.Of($"{new Maths("flux", @"\operatorname{flux}")}({surface})"), Maths.Terms(flux.Value)));
        }
    }
}
