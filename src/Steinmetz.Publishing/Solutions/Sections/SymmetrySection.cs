using System.Text.RegularExpressions;
using Steinmetz.Algebra;
using Steinmetz.Anatomy;
using Steinmetz.Publishing.Solutions.Documents;
using Steinmetz.Working;

namespace Steinmetz.Publishing.Solutions.Sections;

/// <summary>Names the symmetry group and says what is in it.</summary>
internal static partial class SymmetrySection
{
    private const int MostMirrors = 9;

    public static Section Of(WorkedSolution solution) => new("symmetry", "Symmetry",
    [
        solution.Symmetry switch
        {
            null when solution.OutOfTime.Contains(Part.Symmetry) => Paragraph.Of($"Time ran out before the symmetry group was found, so none is used below."),
            null => Paragraph.Of($"The symmetry group could not be determined, so none is used below."),
            { Order: 1 } => Paragraph.Of($"The solid has no symmetry: its group is {Name("C1")}, of order 1."),
            { Order: null } symmetry => Infinite(symmetry),
            var symmetry => Finite(symmetry),
        },
    ]);

    private static Maths Name(string name) =>
        new(name, name.Length == 1 ? name : $"{name[0]}_{{{name[1..].Replace("inf", @"\infty ", StringComparison.Ordinal)}}}");

    private static Paragraph Infinite(Symmetry symmetry)
    {
        var (name, centre) = (Name(symmetry.Name), Typeset.Point(symmetry.Centre));
        if (symmetry.Axis is not { } axis)
        {
            return Paragraph.Of($"Every rotation about {centre}, and every reflection in a plane through that point, maps the solid onto itself. Its group is {name}, which is infinite.");
        }

        var across = symmetry.Elements.Count > 1 ? " So does the reflection in the plane through that point across the line." : "";
        return Paragraph.Of(
            $"This is a solid of revolution. Every rotation about the line through {centre} parallel to {SurfacesSection.Direction(axis)}, and every reflection in a plane through that line, maps it onto itself.{across} Its group is {name}, which is infinite.");
    }

    private static Paragraph Finite(Symmetry symmetry)
    {
        var mirrors = symmetry.Elements.Select(element => element.Mirror).OfType<Polynomial>().Select(Typeset.Equation)
            .OrderBy(plane => plane.Text.Length).ThenBy(plane => plane.Text, StringComparer.Ordinal).ToList();
        var rotations = symmetry.Elements.Count(element => element.IsRotation) - 1;
        var kinds = new[] { (Count: rotations, Name: "rotation"), (Count: mirrors.Count, Name: "reflection"), (Count: symmetry.Elements.Count - 1 - rotations - mirrors.Count, Name: "rotary reflection") };
        var elements = Prose.List(kinds.Where(kind => kind.Count > 0).Select(kind => Prose.Count(kind.Count, kind.Name)).Prepend("the identity"));
        var planes = mirrors.Count is 0 or > MostMirrors
            ? null
            : Prose.Of($" The {(mirrors.Count == 1 ? "mirror is the plane" : "mirrors are the planes")} {Prose.List(mirrors)}.");
        var axis = symmetry is { Axis: { } direction, Name: not "Cs" } ? Prose.Of($", and the main axis is parallel to {SurfacesSection.Direction(direction)}") : null;
        return Paragraph.Of(
            $"The symmetry group is {Name(symmetry.Name)}, of order {symmetry.Order}{Likeness(symmetry.Name)}. It consists of {elements}. They all fix {Typeset.Point(symmetry.Centre)}{axis}.{planes}");
    }

    private static string Likeness(string name) => (name, Axial().Match(name).Groups) switch
    {
        ("Oh", _) => ", the same as a cube's",
        ("Td", _) => ", the same as a regular tetrahedron's",
        ("Ih", _) => ", the same as a regular icosahedron's",
        ("D2h", _) => ", the same as a brick's",
        (_, [{ Success: true }, var family, var sides]) => $", the same as that of a {(family.Value == "C" ? "pyramid" : "prism")} on a regular {sides.Value}-gon",
        _ => "",
    };

    [GeneratedRegex(@"^(C(?=\d+v)|D(?=\d+h))([3-9]|\d\d+)[vh]$")]
    private static partial Regex Axial();
}
