using Steinmetz.Algebra;
using Steinmetz.Derivation;
using Steinmetz.Flint;
using Steinmetz.Sweeping;
using Steinmetz.Symbolic;
using Steinmetz.Work;
using Steinmetz.Working.Formulas;

namespace Steinmetz.Working.Slices;

/// <summary>∫ Integrand = [Bracket] − ∫ Rest = Value. A term that is integrated at once has no rest, and may have no bracket.</summary>
internal sealed record TermIntegral(Form Integrand, Form? Bracket, Form? Rest, Form Value);

/// <summary>Integrates the area over one slab term by term, angles and logarithms by parts.</summary>
internal sealed class SlabIntegral
{
    /// <summary>The values at heights of a higher degree are too long to read.</summary>
    private const int HighestDegree = 4;

    private readonly Slab slab;
    private readonly Spelling spelling;
    private readonly Job job;
    private readonly SamplePoint point;
    private readonly Numbers numbers = new();

    private SlabIntegral(Slab slab, Spelling spelling, Job job)
    {
        (this.slab, this.spelling, this.job) = (slab, spelling, job);
        var height = Samples.Between(slab.Bottom, slab.Top, 12);
        point = new SamplePoint([0, 0, Ball.From(height, 256 + (4 * (int)height.HeightBits))]);
    }

    private (RealAlgebraic Height, int Weight)[] Ends => [(slab.Bottom, -1), (slab.Top, 1)];

    /// <summary>One step for each term, or null if some term needs more than these methods.</summary>
    public static List<TermIntegral>? Of(Slab slab, Spelling spelling, Job job)
    {
        var integral = new SlabIntegral(slab, spelling, job);
        try
        {
            return integral.Ends.Any(end => end.Height.Minimal.Degree(Axis.Z) > HighestDegree)
                ? null
                : [.. slab.Area.Terms.Select(term => term.Atom.IsConstant ? integral.AtOnce(term.Coefficient, term.Atom) : integral.ByParts(term.Coefficient, term.Atom))];
        }
        catch (NoFormulaException)
        {
            return null;
        }
    }

    private static ElementarySum Sum(IReadOnlyList<ElementarySum> parts) =>
        new([.. parts.SelectMany(part => part.Constants)], [.. parts.SelectMany(part => part.Logarithms)], [.. parts.SelectMany(part => part.Angles)]);

    private static ElementarySum Times(Algebraic factor, ElementarySum sum) => new(
        [.. sum.Constants.Select(constant => factor * constant)],
        [.. sum.Logarithms.Select(term => (factor * term.Coefficient, term.Argument))],
        [.. sum.Angles.Select(term => (factor * term.Coefficient, term.Direction))]);

    /// <summary>Null unless it is a sum of polynomials, each times a constant.</summary>
    private static Surd? Antiderivative(Surd s) => s.Terms.All(term => term.Denominator.IsConstant && term.Radicand?.IsConstant != false)
        ? Surd.Sum(s.Terms.Select(term => Surd.Of(term.Numerator.Antiderivative(Axis.Z), 1, term.Radicand)))
        : null;

    private TermIntegral AtOnce(Surd coefficient, Atom atom)
    {
        Form Write(Surd s) => atom == Atom.One ? spelling.Of(s) : Area.Write(s, atom, spelling);
        var value = Simplifier.Simplify(Definite(coefficient), job);
        return new TermIntegral(Write(coefficient), Antiderivative(coefficient) is { } primitive ? Write(primitive) : null, null, value * atom.Form);
    }

    // With G = g², the derivatives of atan g, atanh g and log g are G′/(2G) times g/(1 + G), g/(1 − G) and 1.
    private TermIntegral ByParts(Surd coefficient, Atom atom)
    {
        var argument = atom.Argument!;
        if (Antiderivative(coefficient) is not { } primitive || argument.Terms is not [var only] || point.Square(argument).Terms is not [{ Radicand: null } square])
        {
            throw new NoFormulaException();
        }

        var (top, bottom) = (square.Numerator, square.Denominator);
        var infinite = atom.Function switch { Function.Atanh => bottom - top, Function.Log => top * bottom, _ => Polynomial.One };
        var weight = VanishingWhereZero(primitive, infinite);
        var slope = atom.Function == Function.Log ? 1 : argument.Scale(bottom, atom.Function == Function.Atan ? bottom + top : bottom - top);
        var rest = point.Times(weight, slope).Scale((top.Derivative(Axis.Z) * bottom) - (top * bottom.Derivative(Axis.Z)), 2 * top * bottom);
        ElementarySum AtEnd(RealAlgebraic end, int sign) => At(infinite, end).IsZero
            ? Sum([])
            : Times(sign * At(weight, end), Value(atom.Function, At(top, end), At(bottom, end), At(only.Numerator, end).Sign * point.Sign(only.Denominator)));

        var value = Sum([.. Ends.Select(end => AtEnd(end.Height, end.Weight)), Times(-1, Definite(rest))]);
        return new TermIntegral(Area.Write(coefficient, atom, spelling), Area.Write(weight, atom, spelling), spelling.Of(rest), Simplifier.Simplify(value, job));
    }

    /// <summary>Chooses the constant of integration so that the bracket is zero at an end where the logarithm is infinite.</summary>
    private Surd VanishingWhereZero(Surd primitive, Polynomial infinite)
    {
        RealAlgebraic[] ends = [.. Ends.Select(end => end.Height).Where(end => At(infinite, end).IsZero)];
        var shifted = ends is [var first, ..]
            ? Surd.Sum(primitive.Terms.Select(term => Surd.Of(term.Numerator - Polynomial.Constant(At(term.Numerator, first)), 1, term.Radicand)))
            : primitive;
        return ends.All(end => At(shifted, end).IsZero) ? shifted : throw new NoFormulaException();
    }

    /// <summary>The function at sign · √(top / bottom).</summary>
    private static ElementarySum Value(Function function, Algebraic top, Algebraic bottom, int sign)
    {
        var i = Algebraic.ImaginaryUnit();
        var argument = bottom.IsZero ? null : sign * (top / bottom).Sqrt();
        return function switch
        {
            Function.Atan => new([], [], [(1, argument is null ? sign * i : 1 + (i * argument))]),
            Function.Atanh => new([], [(new Rational(1, 2), (2 / (1 - argument!)) - 1)], []),
            _ => new([], [(1, argument!)], []),
        };
    }

    private Algebraic At(Polynomial p, RealAlgebraic height) => numbers.Value(p.Substitute(Axis.Z, numbers.Adjoin(p.Field, numbers.Value(height))));

    private Algebraic At(Surd s, RealAlgebraic height) => s.Terms.Aggregate((Algebraic)0, (sum, term) =>
        sum + (At(term.Numerator, height) / At(term.Denominator, height) * (term.Radicand is null ? 1 : At(term.Radicand, height).Sqrt())));

    private ElementarySum Definite(Surd s) => Sum([.. s.Terms.Select(Definite)]);

    /// <summary>A quotient times the root of a quadratic is a rational differential on a conic, which the derivation can integrate.</summary>
    private ElementarySum Definite(Surd.Term term)
    {
        if (term.Radicand is { IsConstant: true } constant)
        {
            return Times(At(constant, slab.Bottom).Sqrt(), Definite(term with { Radicand = null }));
        }

        static Polynomial InParameter(Polynomial p) => p.Substitute(Axis.Z, RationalCurve.S);
        var radicand = term.Radicand is null ? null : term.Radicand.AsPolynomial() is { TotalDegree: <= 2 } quadratic ? InParameter(quadratic) : throw new NoFormulaException();
        var curve = new RationalCurve(radicand is null ? EdgeKind.Line : EdgeKind.Conic, InParameter(term.Numerator), 0, RationalCurve.S, 1, radicand);
        var primitive = Primitive.Of(new Differential(InParameter(term.Numerator) * (radicand ?? 1), [(InParameter(term.Denominator), 1)], radicand), numbers, job);
        var tally = new Tally(numbers);
        foreach (var (height, weight) in Ends)
        {
            primitive.AddValue(tally, weight, new Germ(curve, new End(height, height, radicand is null ? 0 : 1, -weight), numbers));
        }

        return tally.ToSum();
    }
}
