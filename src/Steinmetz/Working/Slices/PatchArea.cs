using Steinmetz.Algebra;
using Steinmetz.Flint;
using Steinmetz.Sweeping;
using Steinmetz.Symbolic;
using Steinmetz.Working.Formulas;
using Terms = System.Collections.Generic.IEnumerable<(Steinmetz.Working.Formulas.Surd Coefficient, Steinmetz.Working.Slices.Atom Atom)>;

namespace Steinmetz.Working.Slices;

/// <summary>One patch's share of a slice's area, Outward · ∫ y dx between its sides, as a formula in z. The arcs must be conics.</summary>
internal sealed class PatchArea
{
    private static readonly Rational Half = new(1, 2);

    private readonly Patch patch;
    private readonly Spelling spelling;
    private readonly Rational height;
    private readonly int bits;
    private readonly SamplePoint point;

    private PatchArea(Patch patch, Spelling spelling)
    {
        (this.patch, this.spelling) = (patch, spelling);
        height = Samples.Between(patch.Bottom, patch.Top, 12);
        bits = 256 + (4 * (int)height.HeightBits);
        point = new SamplePoint([0, 0, Ball.From(height, bits)]);
    }

    /// <exception cref="NoFormulaException">The arcs are not conics, or their ends have no formulas.</exception>
    public static (Strip Integral, Area Value) Of(Patch patch, Spelling spelling)
    {
        var share = new PatchArea(patch, spelling);
        var (left, right) = (share.Abscissa(patch.Left), share.Abscissa(patch.Right));
        var terms = patch.Face.Surface.Coefficients(Axis.Y) switch
        {
            [var c, var b] => share.UnderQuotient(-c, b, left, right),
            [var c, var b, var a] when a.Degree(Axis.X) == 0 => share.UnderQuotient(-b, 2 * a, left, right)
                .Concat(Scaled((2 * patch.Sheet.Index) - 1, share.UnderRoot((b * b) - (4 * a * c), 4 * a * a, left, right))),
            _ => throw new NoFormulaException(),
        };
        var strip = new Strip(spelling.Of(left), spelling.Of(right), spelling.Of((Rational)patch.Outward * share.Ordinate(left, right)));
        return (strip, new Area(Scaled(patch.Outward, terms)));
    }

    private static Terms Scaled(Rational factor, Terms terms) => terms.Select(term => (factor * term.Coefficient, term.Atom));

    private Surd Abscissa(Branch side) => RealRoots.Find(side.Polynomial.At(Axis.Z, height).ToBalls(Axis.X, bits)) is { } roots && roots.Count == side.Count
        ? RootFormulas.For(side.Polynomial, Axis.X, roots[side.Index], point)
        : throw new NoFormulaException();

    private Surd Ordinate(Surd left, Surd right)
    {
        var x = Samples.Between(point.Value(left), point.Value(right), 0);
        var sheets = RealRoots.Find(patch.Face.Surface.At(Axis.Z, height).At(Axis.X, x).ToBalls(Axis.Y, bits)) ?? throw new NoFormulaException();
        return RootFormulas.For(patch.Face.Surface, Axis.Y, sheets[patch.Sheet.Index], new SamplePoint([Ball.From(x, bits), 0, Ball.From(height, bits)]));
    }

    private Terms UnderQuotient(Polynomial top, Polynomial bottom, Surd left, Surd right)
    {
        Surd Between(Polynomial p) => point.Substitute(p, Axis.X, right) - point.Substitute(p, Axis.X, left);
        if (bottom.Degree(Axis.X) == 0)
        {
            return [(Between(top.Antiderivative(Axis.X)).Scale(1, bottom), Atom.One)];
        }

        if (bottom.Coefficients(Axis.X) is not [var offset, var slope])
        {
            throw new NoFormulaException();
        }

        // With w = bottom as the variable, slope^degree · top is a polynomial in w, whose constant term gives a logarithm.
        var degree = top.Degree(Axis.X);
        var inW = top.Coefficients(Axis.X).Select((c, power) => c * (Polynomial.X - offset).Pow(power) * slope.Pow(degree - power)).Aggregate((sum, term) => sum + term);
        var rest = inW.Coefficients(Axis.X).Select((c, power) => power == 0 ? 0 : c * bottom.Pow(power) / power).Aggregate((sum, term) => sum + term);
        var ratio = point.Over(point.Substitute(bottom, Axis.X, right), point.Substitute(bottom, Axis.X, left));
        var scale = slope.Pow(degree + 1);
        return [(Between(rest).Scale(1, scale), Atom.One), .. Logarithm(Surd.Of(inW.Coefficient(Axis.X, 0), scale), ratio)];
    }

    private Terms UnderRoot(Polynomial square, Polynomial divisor, Surd left, Surd right) =>
        RootPrimitive(square, divisor, patch.Right, right).Concat(Scaled(-1, RootPrimitive(square, divisor, patch.Left, left)));

    /// <summary>An antiderivative in x of w = √(square / divisor), at one side.</summary>
    private Terms RootPrimitive(Polynomial square, Polynomial divisor, Branch side, Surd x)
    {
        var w = patch.Face.CurveOf(side).DiscriminantPower > 0 ? Surd.Zero : point.Sqrt(point.Substitute(square, Axis.X, x).Scale(1, divisor));
        switch (square.Coefficients(Axis.X))
        {
            case [_]:
                return [(point.Times(x, w), Atom.One)];
            case [_, var slope]:
                return [(point.Times(point.Square(w), w).Scale(2 * divisor, 3 * slope), Atom.One)];
            case [var c, var b, var a]:
                // With w² = k ± (m u)², the integral is u w / 2 + k / (2m) times an angle, or its hyperbolic counterpart.
                var u = x + Surd.Of(b, 2 * a);
                var k = Surd.Of((4 * a * c) - (b * b), 4 * a * divisor);
                var m = point.Sqrt(point.Abs(Surd.Of(a, divisor)));
                var (weight, run) = (point.Over(Half * k, m), point.Times(m, u));
                var turn = k.IsZero ? []
                    : point.Sign(a) < 0 ? Angle(weight, run, w)
                    : point.Sign(k) > 0 ? AreaTangent(weight, point.Over(run, w))
                    : AreaTangent(weight, point.Over(w, run));
                return [(Half * point.Times(u, w), Atom.One), .. turn];
            default:
                throw new NoFormulaException();
        }
    }

    /// <summary>weight · atan(rise / run), for a run that is not negative.</summary>
    private Terms Angle(Surd weight, Surd rise, Surd run)
    {
        weight = (Rational)point.Sign(rise) * weight;
        if (run.IsZero || rise.IsZero)
        {
            return [(Half * weight, Atom.Pi)];
        }

        var tangent = point.Over(point.Abs(rise), run);
        if (PartOfPi(tangent) is { } part)
        {
            return [(part * weight, Atom.Pi)];
        }

        // Choosing the same one of an angle and its complement everywhere lets them cancel.
        var (angle, complement) = (Arctangent(tangent), StaysPositive(tangent) ? Arctangent(point.Over(1, tangent)) : null);
        return complement is not null && IsSimpler(complement, angle) ? [(Half * weight, Atom.Pi), (-weight, complement)] : [(weight, angle)];
    }

    private static bool IsSimpler(Atom first, Atom second) =>
        (Spelling.Size(first.Form) - Spelling.Size(second.Form) is not 0 and var excess ? excess : string.CompareOrdinal(first.Form.ToSymPy(), second.Form.ToSymPy())) < 0;

    private Rational? PartOfPi(Surd tangent) => !tangent.IsConstant ? null : point.Square(tangent).AsPolynomial()?.AsRational() switch
    {
        var square when square == 1 => new Rational(1, 4),
        var square when square == 3 => new Rational(1, 3),
        var square when square == new Rational(1, 3) => new Rational(1, 6),
        _ => null,
    };

    private bool StaysPositive(Surd s) => s.IsConstant || (s.Terms is [{ Radicand: null or { IsQuotient: true } } only]
        && new Projector(only.Numerator.Field) is var projector
        && !projector.Heights(only.Numerator).SelectMany(projector.Roots).Any(zero => zero.CompareTo(patch.Bottom) > 0 && zero.CompareTo(patch.Top) < 0));

    private Atom Arctangent(Surd tangent)
    {
        var form = Form.Apply(Function.Atan, spelling.Of(tangent));
        if (point.Square(tangent) is { IsQuotient: true } square)
        {
            var sine = Form.Apply(Function.Asin, spelling.Of(point.Over(tangent, point.Sqrt(1 + square))));
            form = Spelling.Size(sine) < Spelling.Size(form) ? sine : form;
        }

        return new Atom(form, Function.Atan, tangent);
    }

    private Terms AreaTangent(Surd weight, Surd argument) =>
        argument.IsZero ? [] : [((Rational)point.Sign(argument) * weight, Call(Function.Atanh, point.Abs(argument)))];

    private Terms Logarithm(Surd weight, Surd argument)
    {
        var (direct, inverse) = (Call(Function.Log, argument), Call(Function.Log, point.Over(1, argument)));
        return [IsSimpler(inverse, direct) ? (-weight, inverse) : (weight, direct)];
    }

    private Atom Call(Function function, Surd argument) => new(Form.Apply(function, spelling.Of(argument)), function, argument);
}
