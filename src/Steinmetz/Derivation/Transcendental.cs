using Steinmetz.Algebra;

namespace Steinmetz.Derivation;

/// <summary>A logarithm or an angle whose differential is rational: on a face in x, y and z, or on a curve in s and v.</summary>
internal abstract record Transcendental
{
    /// <summary>A function on a face, whose polynomials are linear, as a function on a curve.</summary>
    public abstract Transcendental On(RationalCurve curve);

    /// <summary>Adds c times the finite part at an end. The sheet tells from which side a denominator that is zero all along is reached.</summary>
    public abstract void AddValue(Tally tally, Polynomial c, Germ germ, int sheet);
}

/// <summary>log |Numerator / Denominator|.</summary>
internal sealed record Logarithm(Polynomial Numerator, Polynomial Denominator) : Transcendental
{
    public override Transcendental On(RationalCurve curve) => new Logarithm(curve.Restrict(Numerator, 1), curve.Restrict(Denominator, 1));

    public override void AddValue(Tally tally, Polynomial c, Germ germ, int sheet) => germ.AddLogarithm(tally, c, Polynomial.One, Numerator, Denominator);
}

/// <summary>
/// The function whose differential is (W dU − U dW) / (W² − A U²). With t = √|A| · U / W it is atan t / √−A if A is negative,
/// and ½ log |(1 + t) / (1 − t)| / √A if A is positive. W keeps its sign along every arc, so the arctangent never jumps.
/// </summary>
internal sealed record Sector(Polynomial W, Polynomial U, Polynomial A) : Transcendental
{
    public bool IsAngle { get; } = A.Sign < 0;

    public override Transcendental On(RationalCurve curve) => new Sector(curve.Restrict(W, 1) * curve.W, curve.Restrict(U, 1) * curve.W, A);

    public override void AddValue(Tally tally, Polynomial c, Germ germ, int sheet)
    {
        if (c.IsZero || U.IsZero || (W.IsZero && !IsAngle))
        {
            return;
        }

        if (W.IsZero)
        {
            tally.AddRightAngle(sheet * germ.Sign(U) * c, -A);
            return;
        }

        var (above, below) = (germ.Leading(U), germ.Leading(W));
        var ratio = above.Coefficient.Over(below.Coefficient);
        if (above.Order == below.Order)
        {
            AddFinite(tally, ratio.Sign * c, A * ratio * ratio, germ);
        }
        else if (above.Order < below.Order && IsAngle)
        {
            tally.AddRightAngle(ratio.Sign * c, -A);
        }
    }

    private void AddFinite(Tally tally, Polynomial c, Polynomial square, Germ germ)
    {
        if (IsAngle)
        {
            tally.AddArctangent(c, -A, -square);
        }
        else if (square.Equals(Polynomial.One))
        {
            // As t tends to 1, (1 + t) / (1 − t) is asymptotic to 4 / (1 − t²).
            germ.AddLogarithm(tally, c / 2, A, 4 * W * W, (W * W) - (A * U * U));
        }
        else
        {
            tally.AddAreaTangent(c, A, square);
        }
    }
}
