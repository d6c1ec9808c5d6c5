using Steinmetz.Algebra;

namespace Steinmetz.Anatomy;

/// <summary>Finds a point that is fixed by every isometry that permutes some surfaces.</summary>
internal static class FixedPoint
{
    /// <summary>
    /// A surface's derivatives of one order below its degree are linear, and the sum of their squares does not depend on the
    /// axes. The points that make the total over all surfaces least form a point, line or plane, which is mapped to itself.
    /// Along it the derivatives of the next lower order are linear, and narrow it further. Only a direction along which all
    /// surfaces are cylinders could be left, and a bounded solid has none.
    /// </summary>
    public static Polynomial[] Of(IReadOnlyList<Polynomial> surfaces)
    {
        var generic = Linear.Position;
        Polynomial[] weights = [.. surfaces.Select(surface => Polynomial.One / Size(surface))];
        for (var depth = 1; depth <= surfaces.Max(surface => surface.TotalDegree) && !generic.All(entry => entry.IsConstant); depth++)
        {
            var total = Linear.Sum(surfaces.Zip(weights, (surface, weight) => weight * SquaredDerivatives(surface, surface.TotalDegree - depth, generic)));
            var least = Linear.Gradient(total);
            var solutions = Linear.Kernel(least.Select(Linear.Gradient), 3).Zip(Linear.Position, (direction, parameter) => Linear.Scale(parameter, direction))
                .Aggregate(Linear.NearestSolution(least), Linear.Add);
            generic = [.. generic.Select(entry => entry.Compose(solutions))];
        }

        return [.. generic.Select(entry => entry.Compose(Linear.Origin))];
    }

    /// <summary>A positive constant that isometries keep and that grows as the square of the polynomial: the Bombieri norm of its top terms.</summary>
    public static Polynomial Size(Polynomial surface) => SquaredDerivatives(surface, surface.TotalDegree, Linear.Origin);

    /// <summary>The sum of (∂^α p)² / α! over all α of one order, at a point.</summary>
    private static Polynomial SquaredDerivatives(Polynomial p, int order, Polynomial[] point, int axis = Axis.X)
    {
        if (order <= 0 || axis > Axis.Z || p.IsZero)
        {
            return order == 0 ? p.Compose(point).Pow(2) : Polynomial.Zero;
        }

        var (sum, factorial) = (Polynomial.Zero, Polynomial.One);
        for (var taken = 0; taken <= order; taken++)
        {
            sum += SquaredDerivatives(p, order - taken, point, axis + 1) / factorial;
            (p, factorial) = (p.Derivative(axis), factorial * (taken + 1));
        }

        return sum;
    }
}
