using Steinmetz.Algebra;
using static Steinmetz.Derivation.RationalCurve;

namespace Steinmetz.Derivation;

/// <summary>
/// A curve near the end of an arc, in a local parameter τ that is zero at the end and positive on the arc. Single terms of a
/// convergent integral may be infinite there. Each is given its finite part: what is left without the negative powers and the
/// logarithm of |z − z₀|. All arcs measure against the same z, so what is dropped adds up to nothing.
/// </summary>
internal sealed class Germ(RationalCurve curve, End end, Numbers numbers)
{
    private const int Local = Axis.Spare + 1;

    private static readonly Polynomial Tau = Polynomial.Variable(Local);

    private Polynomial? parameter;
    private (Polynomial S, Polynomial V)? point;

    private Polynomial Start => parameter ??= numbers.Adjoin(curve.Field, numbers.Value(end.Parameter));

    private (Polynomial S, Polynomial V) Point => point ??= FindPoint();

    /// <summary>(z − z₀) · W.</summary>
    private Polynomial Rise => curve.Z - (Value(curve.Z).Over(Value(curve.W)) * curve.W);

    /// <summary>The sign of a function on the arc, close to the end.</summary>
    public int Sign(Polynomial function) =>
        new CurveBalls(curve).At(function, end.Parameter, end.RootSign, 64).Sign is not 0 and var sign ? sign : Leading(function).Coefficient.Sign;

    /// <summary>The first term c · τ^order of a function that is not identically zero.</summary>
    public (int Order, Polynomial Coefficient) Leading(Polynomial function)
    {
        if (Value(function) is { IsZero: false } value)
        {
            return (0, value);
        }

        for (var terms = 2; ; terms *= 2)
        {
            var series = Series(function, terms).Coefficients(Local);
            if (Array.FindIndex(series, coefficient => !coefficient.IsZero) is >= 0 and var order)
            {
                return (order, series[order]);
            }
        }
    }

    /// <summary>The finite part of a quotient.</summary>
    public Polynomial FinitePart(Polynomial numerator, Polynomial denominator)
    {
        if (Value(denominator) is { IsZero: false } divisor)
        {
            return Value(numerator).Over(divisor);
        }

        // Where z − z₀ has order e, the constant term of f in powers of (z − z₀)^(1/e) is the residue of f dz / (e (z − z₀)).
        var (rise, order) = (Rise, Leading(Rise).Order);
        var terms = Leading(denominator).Order + order + 2;
        var (height, weight) = (Series(rise, 2 * terms), Series(curve.W, 2 * terms));
        var above = Series(numerator, 2 * terms) * ((height.Derivative(Local) * weight) - (height * weight.Derivative(Local)));
        return Residue(above, Series(denominator, 2 * terms) * height * weight) / order;
    }

    /// <summary>Adds c / √radicand times the finite part of log |numerator / denominator|.</summary>
    public void AddLogarithm(Tally tally, Polynomial c, Polynomial radicand, Polynomial numerator, Polynomial denominator)
    {
        var (above, below) = (Leading(numerator), Leading(denominator));
        tally.AddLogarithm(c, radicand, above.Coefficient.Over(below.Coefficient));
        if (above.Order != below.Order)
        {
            var (order, scale) = Leading(Rise);
            tally.AddLogarithm(c * (below.Order - above.Order) / order, radicand, scale.Over(Value(curve.W)));
        }
    }

    private static Polynomial Truncate(Polynomial series, int terms) => Division.DivRem(series, Tau.Pow(terms), Local).Remainder;

    private static Polynomial Residue(Polynomial numerator, Polynomial denominator)
    {
        var coefficients = denominator.Coefficients(Local);
        var order = Array.FindIndex(coefficients, coefficient => !coefficient.IsZero);
        var inverse = Polynomial.One.Over(coefficients[order]);
        var quotient = new List<Polynomial>();
        for (var power = 0; power < order; power++)
        {
            var known = quotient.Select((term, index) => term * denominator.Coefficient(Local, order + power - index));
            quotient.Add(known.Aggregate(numerator.Coefficient(Local, power), (rest, term) => rest - term) * inverse);
        }

        return quotient[^1];
    }

    private (Polynomial, Polynomial) FindPoint()
    {
        if (curve.Radicand is null)
        {
            return (Start, Polynomial.Zero);
        }

        var field = Start.Field.Degree > 1 ? Start.Field : curve.Field;
        var root = numbers.AdjoinRoot(field, curve.Radicand.Substitute(Parameter, Start));
        return (root.Field.Degree > 1 ? Start.In(root.Field) : Start, end.RootSign * root);
    }

    private Polynomial Value(Polynomial function) => function.Degree(Root) > 0
        ? function.Substitute(Parameter, Point.S).Substitute(Root, Point.V)
        : function.Substitute(Parameter, Start);

    private Polynomial Series(Polynomial function, int terms)
    {
        var (s, v) = (Point.S + (end.Inward * Tau), Point.V);
        if (curve.Radicand is { } radicand)
        {
            // Each round of either iteration gains a term. At a branch point v takes over from s as the local parameter.
            var isBranchPoint = v.IsZero;
            var gain = Polynomial.One.Over(isBranchPoint ? radicand.Derivative(Parameter).Substitute(Parameter, Point.S) : 2 * v);
            (s, v) = isBranchPoint ? (Point.S, end.RootSign * Tau) : (s, v);
            for (var round = 1; round < terms; round++)
            {
                var correction = Truncate(((v * v) - radicand.Substitute(Parameter, s)) * gain, terms);
                (s, v) = isBranchPoint ? (s + correction, v) : (s, v - correction);
            }
        }

        return Truncate(function.Substitute(Parameter, s).Substitute(Root, v), terms);
    }
}
