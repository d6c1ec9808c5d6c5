using Steinmetz.Algebra;
using Steinmetz.Sweeping;

namespace Steinmetz.Quadrature;

/// <summary>Finds patches that are exact mirror images of one another in the coordinate planes, and so carry the same flux.</summary>
internal sealed class Mirrors
{
    private readonly Dictionary<(Polynomial, int), Polynomial> reflections = [];

    /// <summary>One patch of each kind, with the number of times that its flux counts.</summary>
    /// <param name="patches">All patches.</param>
    /// <param name="acrossY">Whether flux is measured from y = 0, without which that mirror does not keep it.</param>
    public static List<(Patch Patch, int Copies)> Distinct(IReadOnlyList<Patch> patches, bool acrossY) => Distinct(patches, [1, acrossY ? 1 : 0, 1]);

    /// <summary>The same for an integrand that each mirror keeps (1), negates (−1) or changes (0). Kinds that cancel are left out.</summary>
    public static List<(Patch Patch, int Copies)> Distinct(IReadOnlyList<Patch> patches, int[] parities)
    {
        var mirrors = new Mirrors();
        var kinds = new List<(Patch Patch, int Copies)>();
        var kindOf = new Dictionary<Shape, (int Kind, int Sign)>();
        var surfaces = patches.Select(patch => patch.Sheet.Polynomial).ToHashSet();
        foreach (var patch in patches)
        {
            var shape = new Shape(patch.Bottom, patch.Top, patch.Left, patch.Right, patch.Sheet, patch.Outward);
            if (!kindOf.ContainsKey(shape))
            {
                // Only mirrors that send the surface to one of the solid's are worth following.
                List<(Shape Shape, int Sign)> images = [(shape, 1)];
                foreach (var axis in Enumerable.Range(0, 3).Where(axis => parities[axis] != 0 && surfaces.Contains(mirrors.Reflect(patch.Sheet.Polynomial, axis))))
                {
                    images.AddRange([.. images.Select(image => (mirrors.Reflect(image.Shape, axis), image.Sign * parities[axis]))]);
                }

                var isOwnNegative = images.Contains((shape, -1));
                images.ForEach(image => kindOf.TryAdd(image.Shape, (kinds.Count, isOwnNegative ? 0 : image.Sign)));
                kinds.Add((patch, 0));
            }

            var (kind, sign) = kindOf[shape];
            kinds[kind] = (kinds[kind].Patch, kinds[kind].Copies + sign);
        }

        return kinds.FindAll(kind => kind.Copies != 0);
    }

    private Polynomial Reflect(Polynomial p, int axis)
    {
        if (!reflections.TryGetValue((p, axis), out var image))
        {
            image = p.Reflect(axis);
            reflections[(p, axis)] = image = ReferenceEquals(image, p) ? p : image.Monic();
        }

        return image;
    }

    private Branch Reflect(Branch branch, int axis, bool reversesOrder) =>
        new(Reflect(branch.Polynomial, axis), reversesOrder ? branch.Count - 1 - branch.Index : branch.Index, branch.Count);

    private Shape Reflect(Shape shape, int axis) => axis switch
    {
        Axis.X => shape with { Left = Reflect(shape.Right, axis, true), Right = Reflect(shape.Left, axis, true), Sheet = Reflect(shape.Sheet, axis, false) },
        Axis.Y => shape with { Sheet = Reflect(shape.Sheet, axis, true), Outward = -shape.Outward },
        _ => new Shape(
            shape.Top.Negate(),
            shape.Bottom.Negate(),
            Reflect(shape.Left, axis, false),
            Reflect(shape.Right, axis, false),
            Reflect(shape.Sheet, axis, false),
            shape.Outward),
    };

    private sealed record Shape(RealAlgebraic Bottom, RealAlgebraic Top, Branch Left, Branch Right, Branch Sheet, int Outward);
}
