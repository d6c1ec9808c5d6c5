using Steinmetz.Algebra;
using Steinmetz.Lanes;

namespace Steinmetz.Quadrature;

/// <summary>The flux of a surface (b₁x + b₀) y + c₂x² + c₁x + c₀ = 0, whose coefficients depend on z.</summary>
internal sealed class LinearFlux : ConicFlux
{
    private readonly Constant[][] b;
    private readonly Constant[][] c;

    public LinearFlux(LocalPatch patch, ConicSheet sheet, Column column, int bits, CancellationToken cancellation)
        : base(patch, sheet, column, bits, cancellation)
    {
        var inY = sheet.Conic.Coefficients(Axis.Y);
        b = Rows(inY[1], 1);
        c = Rows(inY[0], 2);
    }

    protected override T OfDepth<T>(T from, T to, T z)
    {
        var (width, middle) = (to - from, (from + to).Scale(-1));
        var (b0, c0, c1, c2) = (Horner.Value(b[0], z), Horner.Value(c[0], z), Horner.Value(c[1], z), Horner.Value(c[2], z));
        if (b[1].Length == 0)
        {
            var mean = c0 + (c1 * middle);
            if (c[2].Length > 0)
            {
                mean += c2 * ((middle * middle) + (width * width / T.From(12)));
            }

            return -mean * width / b0;
        }

        // Long division gives c / b = q₁x + q₀ + r / b.
        var b1 = Horner.Value(b[1], z);
        var q1 = c2 / b1;
        var q0 = (c1 - (q1 * b0)) / b1;
        var log = (((b1 * to) + b0) / ((b1 * from) + b0)).Log();
        return -((((q1 * middle) + q0) * width) + ((c0 - (q0 * b0)) / b1 * log));
    }

    protected override T OfPolynomial<T>(T[][] q, T from, T to, T z)
    {
        // With y = −c / b, the column is P / bⁿ for a polynomial P.
        var divisor = Series.At(b[1].Length == 0 ? b[..1] : b, z);
        var negated = Series.Times(Series.At(c, z), [T.From(-1)]);
        T[] numerator = q[^1], power = [T.From(1)];
        for (var j = q.Length - 2; j >= 0; j--)
        {
            power = Series.Times(power, divisor);
            numerator = Series.Plus(Series.Times(numerator, negated), Series.Times(q[j], power));
        }

        if (divisor is not [var b0, var b1])
        {
            return Series.Integral(numerator, from, to) / power[0];
        }

        // Each division by b leaves a term r / bᵏ, for k from n down to 1.
        var (atFrom, atTo) = ((b1 * from) + b0, (b1 * to) + b0);
        var sum = T.From(0);
        for (var k = q.Length - 1; k >= 1; k--)
        {
            (numerator, var remainder) = Series.DivideByLinear(numerator, b0, b1);
            sum += remainder / b1 * (k == 1
                ? (atTo / atFrom).Log()
                : ((T.From(1) / Series.Power(atFrom, k - 1)) - (T.From(1) / Series.Power(atTo, k - 1))) / T.From(k - 1));
        }

        return sum + Series.Integral(numerator, from, to);
    }
}
