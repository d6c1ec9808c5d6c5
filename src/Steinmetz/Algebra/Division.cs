using Steinmetz.Flint;

namespace Steinmetz.Algebra;

/// <summary>Division and greatest common divisors over a number field, for polynomials with a constant leading coefficient.</summary>
internal static class Division
{
    /// <summary>Long division in one variable. The divisor's leading coefficient in it must be constant.</summary>
    public static (Polynomial Quotient, Polynomial Remainder) DivRem(Polynomial p, Polynomial divisor, int variable)
    {
        var degree = divisor.Degree(variable);
        var inverse = Polynomial.One.Over(divisor.LeadingCoefficient(variable));
        var quotient = Polynomial.Zero;
        while (p.Degree(variable) >= degree)
        {
            var step = p.LeadingCoefficient(variable) * inverse * Polynomial.Variable(variable).Pow(p.Degree(variable) - degree);
            quotient += step;
            p -= step * divisor;
        }

        return (quotient, p);
    }

    /// <summary>The monic greatest common divisor of two polynomials whose leading coefficients in the variable are constant.</summary>
    public static Polynomial Gcd(Polynomial p, Polynomial q, int variable)
    {
        if (p.Field.Degree == 1 && q.Field.Degree == 1)
        {
            var gcd = new Polynomial(RationalPolynomial.Gcd(p.Lifted, q.Lifted));
            return gcd / gcd.LeadingCoefficient(variable);
        }

        for (var other = 0; other < Axis.Count; other++)
        {
            if (other != variable && (p.Degree(other) > 0 || q.Degree(other) > 0))
            {
                return InterpolatedGcd(p, q, variable, other);
            }
        }

        while (!q.IsZero)
        {
            q = q.IsConstant ? Polynomial.One : q.Over(q.LeadingConstant);
            (p, q) = (q, DivRem(p, q, variable).Remainder);
        }

        return p.IsZero ? p : p.Over(p.LeadingConstant);
    }

    // The gcd is monic, so its value at a point divides the gcd of the values, and equals it at all but finitely many points.
    private static Polynomial InterpolatedGcd(Polynomial p, Polynomial q, int variable, int other)
    {
        var (interpolant, vanishing) = (Polynomial.Zero, Polynomial.One);
        var degree = int.MaxValue;
        for (var step = 1; ; step++)
        {
            Rational point = step % 2 == 0 ? -step / 2 : (step + 1) / 2;
            var image = Gcd(p.At(other, point), q.At(other, point), variable);
            if (image.IsConstant)
            {
                return image;
            }

            if (image.Degree(variable) < degree)
            {
                (degree, interpolant, vanishing) = (image.Degree(variable), Polynomial.Zero, Polynomial.One);
            }

            if (image.Degree(variable) == degree)
            {
                var correction = image - interpolant.At(other, point);
                if (correction.IsZero && Divides(interpolant, p, variable) && Divides(interpolant, q, variable))
                {
                    return interpolant;
                }

                interpolant += correction * vanishing / vanishing.At(other, point);
                vanishing *= Polynomial.Variable(other) - point;
            }
        }
    }

    private static bool Divides(Polynomial divisor, Polynomial p, int variable) => DivRem(p, divisor, variable).Remainder.IsZero;
}
