using Steinmetz.Algebra;

namespace Steinmetz.Derivation;

/// <summary>
/// The curve (X, Y, Z) / W, where these are polynomials in a parameter s and, for most conics, in v = ±√Radicand(s). Keeping the
/// root spares a conic the rational point that it may not have. Almost every point has exactly one (s, v).
/// </summary>
/// <param name="Kind">Its degree.</param>
/// <param name="X">At most linear in v.</param>
/// <param name="Y">At most linear in v.</param>
/// <param name="Z">Free of v.</param>
/// <param name="W">Free of v.</param>
/// <param name="Radicand">Squarefree, of degree 1 or 2, and only where s is the height. Null if there is no v.</param>
internal sealed record RationalCurve(EdgeKind Kind, Polynomial X, Polynomial Y, Polynomial Z, Polynomial W, Polynomial? Radicand)
{
    /// <summary>The number of the variable s.</summary>
    public const int Parameter = Axis.Spare;

    /// <summary>The number of the variable v.</summary>
    public const int Root = Axis.Spare + 3;

    public static Polynomial S { get; } = Polynomial.Variable(Parameter);

    public static Polynomial V { get; } = Polynomial.Variable(Root);

    public NumberField Field { get; } = Polynomial.CommonField([X, Y, Z, W, Radicand ?? Polynomial.One]);

    public bool IsParametrisedByHeight { get; } = Z.Equals(S * W);

    /// <summary>The curve through a point with homogeneous coordinates in s; null if that is one point or lies at infinity or at one height.</summary>
    public static RationalCurve? Through(IReadOnlyList<Polynomial> point)
    {
        if (point[3].IsZero || (point[2].Derivative(Parameter) * point[3]).Equals(point[2] * point[3].Derivative(Parameter)))
        {
            return null;
        }

        var common = point.Where(p => !p.IsZero).Aggregate((gcd, p) => Division.Gcd(gcd, p, Parameter)).Monic() * point[3].LeadingConstant;
        var reduced = point.Select(p => Division.DivRem(p, common, Parameter).Quotient).ToList();
        return new RationalCurve((EdgeKind)reduced.Max(p => p.Degree(Parameter)), reduced[0], reduced[1], reduced[2], reduced[3], null);
    }

    /// <summary>W^degree · p on the curve, for a polynomial in x, y and z of at most that degree.</summary>
    public Polynomial Restrict(Polynomial p, int degree)
    {
        if (W.Equals(Polynomial.One))
        {
            return Reduce(p.Compose(X, Y, Z));
        }

        // Scaling the point by a spare variable sorts the terms by degree.
        const int Scale = Axis.Spare + 1;
        var scale = Polynomial.Variable(Scale);
        var scaled = p.Compose(X * scale, Y * scale, Z * scale);
        return Reduce(Enumerable.Range(0, degree + 1).Aggregate(Polynomial.Zero, (sum, power) => (sum * W) + scaled.Coefficient(Scale, power)));
    }

    public bool LiesOn(Polynomial surface) => Restrict(surface, surface.TotalDegree).IsZero;

    /// <summary>The same function, at most linear in v.</summary>
    public Polynomial Reduce(Polynomial p) => p.Degree(Root) < 2 ? p : Division.DivRem(p, (V * V) - Radicand!, Root).Remainder;

    /// <summary>d/ds of a function of s and v, times v if there is one.</summary>
    public Polynomial Rate(Polynomial p) => Radicand is null
        ? p.Derivative(Parameter)
        : Reduce((V * p.Derivative(Parameter)) + (Radicand.Derivative(Parameter) / 2 * p.Derivative(Root)));

    /// <summary>The same curve with pole + 1/s for s, so that infinity is the parameter of another point. There must be no v.</summary>
    public RationalCurve WithInfinityAt(int pole)
    {
        Polynomial Moved(Polynomial p)
        {
            var shifted = p.Substitute(Parameter, S + pole);
            return Enumerable.Range(0, (int)Kind + 1).Aggregate(Polynomial.Zero, (sum, power) => (sum * S) + shifted.Coefficient(Parameter, power));
        }

        return new RationalCurve(Kind, Moved(X), Moved(Y), Moved(Z), Moved(W), null);
    }
}
