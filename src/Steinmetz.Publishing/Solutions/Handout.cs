using Steinmetz.Publishing.Solutions.Documents;
using Steinmetz.Publishing.Solutions.Sections;
using Steinmetz.Working;

namespace Steinmetz.Publishing.Solutions;

/// <summary>Puts a worked solution into words.</summary>
internal static class Handout
{
    private const string Title = "The volume of a solid: a worked solution";

    public static Document Of(WorkedSolution solution) => new(Title, solution.Volume is null || solution.IsEmpty
        ? [ProblemSection.Of(solution.Solid), ResultSection.Of(solution)]
        :
        [
            ProblemSection.Of(solution.Solid),
            SurfacesSection.Of(solution),
            SymmetrySection.Of(solution),
            BoundarySection.Of(solution),
            IntegralsSection.Of(solution),
            SlicesSection.Of(solution),
            IntegrationSection.Of(solution),
            ResultSection.Of(solution),
        ]);
}
