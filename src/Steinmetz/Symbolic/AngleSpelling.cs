using Steinmetz.Flint;
using Steinmetz.Work;

namespace Steinmetz.Symbolic;

/// <summary>An angle written as Multiple · Call + HalfTurns · π, where the call is an acute angle.</summary>
internal sealed record AngleSpelling(Rational Multiple, Form Call, Rational HalfTurns)
{
    /// <summary>Ways to write the angle of a point on the unit circle that is no root of unity, the most usual first.</summary>
    public static IEnumerable<AngleSpelling> Of(Algebraic point, Radicals radicals)
    {
        // A field that holds i or a cube root of unity lets the angle be turned by a quarter or a third.
        Algebraic[] turns = point.Degree == 2 ? [Algebraic.ImaginaryUnit(), ((Algebraic)(-1)).Root(3), ((Algebraic)(-1)).Root(3).Conjugate()] : [];
        foreach (var turned in turns.Select(turn => point * turn).Where(turned => turned.Degree == 2).Prepend(point))
        {
            var cosine = turned.Degree > 4 ? Cosine(turned) : (turned + turned.Conjugate()) / 2;
            if (point.Degree > 4)
            {
                // Halving the angle would double a degree that is already high.
                yield return Fit(point, 1, Form.Apply(Function.Acos, radicals.Write(cosine.Sign < 0 ? -cosine : cosine)));
                yield break;
            }

            var squaredCosines = new[] { (Multiple: 1, Square: cosine.Pow(2)), (Multiple: 2, Square: (1 + cosine) / 2) };
            foreach (var (multiple, square) in squaredCosines)
            {
                foreach (var (function, argumentSquared) in Calls(square).Concat(Calls(1 - square)))
                {
                    yield return Fit(point, multiple, Form.Apply(function, radicals.Write(argumentSquared.Sqrt())));
                }
            }
        }
    }

    /// <summary>
    /// On the unit circle the minimal polynomial is a palindrome of degree 2n. Divided by the n-th power it is a sum of
    /// cosines of multiples of the angle, and so of Chebyshev's polynomials in the cosine.
    /// </summary>
    private static Algebraic Cosine(Algebraic point)
    {
        var (coefficients, half, x) = (point.MinimalCoefficients, point.Degree / 2, RationalPolynomial.Variable(0));
        var (previous, current) = (RationalPolynomial.Constant(1), x);
        var minimal = RationalPolynomial.Constant(new Rational(coefficients[half], 2));
        foreach (var coefficient in coefficients.Skip(half + 1))
        {
            minimal += current * new Rational(coefficient);
            (previous, current) = (current, (x * current * new Rational(2)) - previous);
        }

        return Algebraic.FromMinimalPolynomial(minimal, 0, point.RealPart);
    }

    private static (Function, Algebraic)[] Calls(Algebraic squaredCosine) =>
        [(Function.Acos, squaredCosine), (Function.Atan, (1 / squaredCosine) - 1), (Function.Asin, 1 - squaredCosine)];

    /// <summary>
    /// By construction the angle is ± multiple · call plus a multiple of π/6. The wrong sign cannot be, or the point would
    /// be a root of unity, so enough precision rules it out.
    /// </summary>
    private static AngleSpelling Fit(Algebraic point, int multiple, Form call)
    {
        for (var bits = 128; ; bits *= 2)
        {
            var fits = new List<AngleSpelling>();
            foreach (var signed in new[] { multiple, -multiple })
            {
                var sixths = 6 * (LogarithmSum.Angle(point, bits) - (signed * call.ToBall(bits))) / Ball.Pi(bits);
                var nearest = sixths.Log2Radius < -4 ? (long)Math.Round(sixths.ToDouble()) : 0;
                if (sixths.Log2Radius >= -4 || (sixths - nearest).Sign == 0)
                {
                    fits.Add(new AngleSpelling(signed, call, new Rational(nearest, 6)));
                }
            }

            Invariant.Require(fits.Count > 0, "an angle equals its spelling");
            if (fits is [var only] && call.ToBall(bits).Log2Radius < -16 && LogarithmSum.Angle(point, bits).Log2Radius < -16)
            {
                return only;
            }
        }
    }
}
