using Steinmetz.Algebra;
using Steinmetz.Flint;
using Steinmetz.Geometry;

namespace Steinmetz.Language.Meaning;

// Roots and quotients of variables. Each rule is exact at every point where the expression is defined.
internal sealed partial class Expansion
{
    /// <summary>Multiplying out costs about the square of this.</summary>
    private const int MostTermsToSquare = 4000;

    /// <summary>Clearing each root of a sum doubles the degree and triples the cases.</summary>
    private const int MostRootsTogether = 5;

    private readonly Dictionary<(Operation, Piecewise), Kink> inverses = [];

    /// <summary>How often an expression has been met that may be zero on a whole volume.</summary>
    private int zeros;

    /// <summary>Whether a root or quotient of variables has been reduced.</summary>
    public bool HasReduced => inverses.Count > 0;

    /// <summary>1 if it is plainly never negative, −1 if never positive, otherwise 0: a sum of even powers and square roots.</summary>
    private static int PlainSign(Piecewise f)
    {
        var signs = f.Smooth is { } p
            ? p.Terms.Select(term => term.Exponents.All(int.IsEvenInteger) ? term.Coefficient.Sign : 0)
            : f.Coefficients.Index().Where(term => !term.Item.IsZero)
                .Select(term => term.Index % 2 == 0 || f.Last!.IsAbs || f.Last.Operation == Operation.SquareRoot ? PlainSign(term.Item) : 0);
        return signs.Distinct().Take(2).ToList() is [var only] ? only : 0;
    }

    /// <summary>A polynomial with the same sign almost everywhere, without the squares and sums of squares that reducing brings in.</summary>
    private static Polynomial Essential(Polynomial p)
    {
        if (p.IsConstant)
        {
            return p;
        }

        var factors = p.Lifted.Factor();
        var scale = factors.Aggregate(p.Lifted.LeadingCoefficient, (rest, found) => rest / found.Factor.LeadingCoefficient.Pow(found.Power));
        return factors.Where(found => found.Power % 2 == 1).Select(found => new Polynomial(found.Factor, p.Field))
            .Aggregate(Polynomial.Constant(scale), (product, factor) => PlainSign(new Piecewise(factor)) is not 0 and var sign ? product * sign : product * factor);
    }

    private static void RequireAffordable(int power, params IEnumerable<Piecewise> factors)
    {
        var parts = factors.SelectMany(factor => factor.Polynomials).ToList();
        if (power * parts.Max(part => part.TotalDegree) > Limits.Degree)
        {
            throw InvalidSolidException.PastLimit("the degree is too high once the roots and quotients are cleared", Limits.Degree, "");
        }

        if (Math.Pow(parts.Sum(part => part.TermCount), Math.Min(power, 3) / 2.0) > MostTermsToSquare)
        {
            throw InvalidSolidException.PastLimit("there are too many roots and quotients to clear", MostTermsToSquare, "terms in what has to be squared");
        }
    }

    private Piecewise Inverse(Operation operation, Piecewise operand)
    {
        if (operand.Smooth is { IsConstant: true } constant)
        {
            return new Piecewise(operation == Operation.Reciprocal ? Constants.Reciprocal(constant) : Constants.Root(constant, operation == Operation.SquareRoot ? 2 : 3));
        }

        if (!inverses.TryGetValue((operation, operand), out var kink))
        {
            inverses[(operation, operand)] = kink = new Kink(kinks.Count + inverses.Count, [operand], operation);
        }

        return Piecewise.Of(kink);
    }

    private Region RegionOf(Inequality inequality)
    {
        cases = 1;
        var (f, strict) = (Expand(inequality.Term), inequality.Strict);

        // a < c√u holds where a < 0 or a² < c²u. The second implies u ≥ 0, so that surface is needed only with the first.
        if (f is { Last: { Operation: Operation.SquareRoot, Branches: [var u] } root, Slope: < 0, Coefficients: [var a, var b] })
        {
            RequireAffordable(2, a, b);
            var beneath = Region.Or(Region.And(Reduced(a, strict, 0), Reduced(-u, false, 0)), Reduced((a * a) - (b * b * u), strict, 0));
            return Region.And(Domain(inequality.Term, except: root), beneath);
        }

        return inequality.Term.IsPolynomial ? BelowZero(f, strict, 0) : Region.And(Domain(inequality.Term), Reduced(f, strict, 0));
    }

    /// <summary>Where all the expressions that are written in a condition are defined. A named solid is just a set.</summary>
    private Region Domain(Condition condition) => condition switch
    {
        Inequality inequality => Domain(inequality.Term),
        AllOf all => Region.And(all.Parts.Select(Domain)),
        AnyOf any => Region.And(any.Parts.Select(Domain)),
        Written written => written.Source.At(written.Place, () => Domain(written.Condition)),
        NoneOf none => Domain(none.Operand),
        _ => Region.All,
    };

    private Region Domain(Term whole, Kink? except = null)
    {
        var (seen, parts) = (new HashSet<Term>(), new List<Region>());
        for (var pending = new Stack<Term>([whole]); pending.TryPop(out var term);)
        {
            if (term.IsPolynomial || !seen.Add(term))
            {
                continue;
            }

            term.Operands.ToList().ForEach(pending.Push);
            if (term.Operation is Operation.SquareRoot or Operation.Reciprocal && Expand(term).Last != except && Expand(term.Operands[0]) is var u)
            {
                cases = 1;
                parts.Add(term.Operation == Operation.SquareRoot ? Reduced(-u, false, 0) : CanVanishOnAVolume(u) ? Region.Or(Reduced(u, true, 0), Reduced(-u, true, 0)) : Region.All);
            }
        }

        return Region.And(parts);
    }

    private static bool CanVanishOnAVolume(Piecewise u) => u.Smooth is null && !IsPlainlyNonZero(u);

    /// <summary>Whether it has a plain sign, and a part that is zero only on a surface.</summary>
    private static bool IsPlainlyNonZero(Piecewise f) => f.Smooth is { IsZero: false } || (f.Last is { } kink && PlainSign(f) != 0
        && f.Coefficients.Index().Any(term => IsPlainlyNonZero(term.Item) && (term.Index == 0 || (kink.Operation != Operation.Max && kink.Branches[0].Smooth is not null))));

    private Region Reduced(Piecewise f, bool strict, int depth)
    {
        var sign = PlainSign(f);
        var isNonZero = sign != 0 && IsPlainlyNonZero(f);
        zeros += sign != 0 && !isNonZero ? 1 : 0;
        return sign switch
        {
            > 0 when strict || isNonZero => Region.Empty,
            < 0 when !strict || isNonZero => Region.All,
            _ => f.Smooth is { } p ? Atom(Essential(p), strict) : BelowZero(f, strict, depth + 1),
        };
    }

    private Region WithoutInverse(Piecewise f, bool strict, int depth)
    {
        if (strict)
        {
            return WithoutInverse(-f, strict: false, depth).Not();
        }

        if (++cases > Limits.Cases)
        {
            throw Piecewise.TooManyCases();
        }

        if (f.Kinks.Where(kink => kink.Operation is Operation.SquareRoot or Operation.CubeRoot).Distinct().Count() > MostRootsTogether)
        {
            throw InvalidSolidException.PastLimit("there are too many different roots of variables", MostRootsTogether, "in one sum or product");
        }

        var (u, c) = (f.Last!.Branches[0], f.Coefficients);
        return f.Last.Operation switch
        {
            Operation.SquareRoot => WithoutSquareRoot(c[0], c[1], u, depth),
            Operation.CubeRoot => WithoutCubeRoot(c[0], c[1], c.ElementAtOrDefault(2) ?? Piecewise.Zero, u, depth),
            _ => WithoutQuotient(c, u, depth),
        };
    }

    /// <summary>a + b√u ≤ 0 where the term that is larger in size is not positive.</summary>
    private Region WithoutSquareRoot(Piecewise a, Piecewise b, Piecewise u, int depth)
    {
        Region AtMostZero(Piecewise g) => Reduced(g, false, depth);
        if (a.IsZero && u.Smooth is not null)
        {
            return AtMostZero(b);
        }

        RequireAffordable(2, a, b, u);
        var excess = (a * a) - (b * b * u);
        return PlainSign(b) switch
        {
            > 0 => Region.And(AtMostZero(a), AtMostZero(-excess)),
            < 0 => Region.Or(AtMostZero(a), AtMostZero(excess)),
            _ => Region.Or(Region.And(AtMostZero(a), AtMostZero(-excess)), Region.And(AtMostZero(b), AtMostZero(excess))),
        };
    }

    /// <summary>
    /// The norm of f = a + b∛u + c∛u² is f·|f′|², where f′ has a complex cube root for the real one, so it has the sign of f.
    /// The exception is f′ = 0. Then a² = bcu and f = 3a, whereas a² &gt; bcu if only f is zero.
    /// </summary>
    private Region WithoutCubeRoot(Piecewise a, Piecewise b, Piecewise c, Piecewise u, int depth)
    {
        RequireAffordable(3, a, b, c, u);
        var norm = a.Pow(3) + (u * (b.Pow(3) + (u * c.Pow(3)) - (new Piecewise(new Rational(3)) * a * b * c)));
        var before = zeros;
        var atMostZero = Reduced(norm, false, depth);
        return b.IsZero || c.IsZero || zeros == before
            ? atMostZero
            : Region.Or(Reduced(norm, true, depth), Region.And(atMostZero, Region.Or(Reduced((b * c * u) - (a * a), true, depth), Reduced(a, false, depth))));
    }

    /// <summary>Multiplies by the highest power of the divisor, which turns the inequality round where that is negative.</summary>
    private Region WithoutQuotient(IReadOnlyList<Piecewise> coefficients, Piecewise u, int depth)
    {
        var cleared = coefficients.Aggregate((sum, next) =>
        {
            RequireAffordable(2, sum, u);
            return (sum * u) + next;
        });
        var negative = coefficients.Count % 2 == 1 ? Region.Empty : Reduced(u, true, depth);
        return negative.Formula == Formula.False
            ? Reduced(cleared, false, depth)
            : Region.Or(Region.And(negative.Not(), Reduced(cleared, false, depth)), Region.And(negative, Reduced(-cleared, false, depth)));
    }
}
