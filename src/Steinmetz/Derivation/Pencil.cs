using Steinmetz.Algebra;
using Steinmetz.Flint;
using static Steinmetz.Derivation.QuadraticForm;
using static Steinmetz.Derivation.RationalCurve;

namespace Steinmetz.Derivation;

/// <summary>
/// The rational curves in which two quadrics F and G meet. Their intersection is a smooth quartic unless det(F + λG) has a
/// repeated root. The quadric at such a root is a pair of planes, or a cone whose vertex is a singular point of the intersection.
/// </summary>
internal sealed class Pencil(Polynomial first, Polynomial second, Numbers numbers)
{
    private readonly NumberField field = Polynomial.CommonField([first, second]);

    /// <summary>All the real conics, cubics and singular quartics that are not horizontal. Lines may be missing.</summary>
    public List<RationalCurve> Curves()
    {
        var general = new QuadraticForm(first + (S * second));
        var determinant = general.Determinant();
        if (determinant.IsZero || determinant.Degree(Parameter) <= 2)
        {
            return OnSingular(second, first);
        }

        var repeated = Factoring.Factor(Division.Gcd(determinant, determinant.Derivative(Parameter), Parameter), field)
            .Select(found => found.Factor).ToList();
        if (repeated is [{ TotalDegree: 2 } conjugates] && Vertex(general, conjugates) is { } vertex)
        {
            return BesideLine([.. vertex.Select(p => p.Coefficient(Parameter, 0))], [.. vertex.Select(p => p.Coefficient(Parameter, 1))]);
        }

        // Any one root gives every curve, but planes give them with the least irrationality.
        return repeated.SelectMany(factor => numbers.RealRoots(factor, Parameter)).Select(root => first + (root * second))
            .MinBy(member => new QuadraticForm(member).Diagonalise().Regular.Count) is { } singular ? OnSingular(singular, second) : [];
    }

    private static Polynomial[]? Vertex(QuadraticForm general, Polynomial modulus) => Enumerable.Range(0, 4)
        .Select(row => general.Cofactors(row).Select(p => Division.DivRem(p, modulus, Parameter).Remainder).ToArray())
        .FirstOrDefault(point => point.Any(p => !p.IsZero));

    private static List<RationalCurve> Traced(Polynomial[] point) => Through(point) is { } curve ? [curve] : [];

    private static Polynomial[]? RationalPoint(QuadraticForm cone, List<Polynomial[]> basis)
    {
        Rational? Ratio(int axis) => (-cone.At(basis[axis]) / cone.At(basis[0])).AsRational();
        return Ratio(1) is { } a && Ratio(2) is { } b && Legendre.TrySolve(a, b) is var (w, x, y)
            ? Combine(w, basis[0], 1, Combine(x, basis[1], y, basis[2]))
            : null;
    }

    private List<RationalCurve> OnSingular(Polynomial member, Polynomial other)
    {
        var form = new QuadraticForm(member);
        var (regular, kernel) = form.Diagonalise();
        if (regular.Count < 3)
        {
            return [.. Planes(form, regular).SelectMany(plane => PlaneSection.Of(plane, other, numbers))];
        }

        // A ruling of the cone meets the other quadric at the vertex and at one more point.
        var quadric = new QuadraticForm(other);
        return Rulings(form, regular) is { } ruling ? Traced(Combine(quadric.At(ruling), kernel[0], -2 * quadric.Between(kernel[0], ruling), ruling)) : [];
    }

    private List<Polynomial> Planes(QuadraticForm form, List<Polynomial[]> basis)
    {
        if (basis.Count == 1)
        {
            return [form.Polar(basis[0])];
        }

        var square = -form.At(basis[0]) / form.At(basis[1]);
        if (square.Sign < 0)
        {
            return [];
        }

        var (middle, offset) = (form.Polar(basis[0]), numbers.Adjoin(field, numbers.Root(square)) * form.Polar(basis[1]));
        return [middle + offset, middle - offset];
    }

    /// <summary>A point that runs once round a cone as s varies; null if only the vertex is real.</summary>
    private Polynomial[]? Rulings(QuadraticForm cone, List<Polynomial[]> basis)
    {
        if ((RationalPoint(cone, basis) ?? RealPoint(cone, basis)) is not { } centre)
        {
            return null;
        }

        // The lines from the centre to two axes that it is independent of sweep out the plane of the conic.
        var main = basis.First(axis => !cone.Between(centre, axis).IsZero);
        var others = basis.Where(axis => axis != main).ToList();
        var direction = Combine(1, others[0], S, others[1]);
        return Combine(cone.At(direction), centre, -2 * cone.Between(centre, direction), direction);
    }

    /// <summary>A point of a cone, other than its vertex, that needs one square root: of a few trials, the one of least degree.</summary>
    private Polynomial[]? RealPoint(QuadraticForm cone, List<Polynomial[]> basis)
    {
        (int First, int Second)[] trials = [(1, 0), (0, 1), (1, 1), (2, 1), (1, 2), (3, 1), (1, 3)];
        var candidates =
            from trial in trials
            from turn in Enumerable.Range(0, 3)
            let foot = Combine(trial.First, basis[(turn + 1) % 3], trial.Second, basis[(turn + 2) % 3])
            let square = -cone.At(foot) / cone.At(basis[turn])
            where square.Sign > 0
            select new { Foot = foot, Axis = basis[turn], Root = numbers.Root(square) };
        return candidates.MinBy(found => found.Root.Degree) is { } best ? Combine(1, best.Foot, numbers.Adjoin(field, best.Root), best.Axis) : null;
    }

    /// <summary>The twisted cubic that is left when both quadrics hold the line pq: a plane through it cuts each in one more line.</summary>
    private List<RationalCurve> BesideLine(Polynomial[] p, Polynomial[] q)
    {
        var (i, j) = (from row in Enumerable.Range(0, 4) from column in Enumerable.Range(0, row) select (row, column))
            .First(pair => !(p[pair.row] * q[pair.column]).Equals(p[pair.column] * q[pair.row]));
        var outside = StandardBasis.Where((_, index) => index != i && index != j).ToList();
        var third = Combine(1, outside[0], S, outside[1]);
        Polynomial[] Residual(QuadraticForm form) => [2 * form.Between(p, third), 2 * form.Between(q, third), form.At(third)];

        var (f, g) = (Residual(new QuadraticForm(first)), Residual(new QuadraticForm(second)));
        Polynomial Cross(int left, int right) => (f[left] * g[right]) - (f[right] * g[left]);
        return Traced(Combine(1, Combine(Cross(1, 2), p, Cross(2, 0), q), Cross(0, 1), third));
    }
}
