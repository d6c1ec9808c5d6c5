using Steinmetz.Algebra;
using Steinmetz.Lanes;

namespace Steinmetz.Quadrature;

/// <summary>The flux of a surface (b₁x + b₀) y + c₂x² + c₁x + c₀ = 0, whose coefficients depend on z.</summary>
internal sealed class LinearFlux : ConicFlux
{
    private readonly Constant[][] b;
    private readonly Constant[][] c;

    public LinearFlux(LocalPatch patch, int bits, CancellationToken cancellation)
        : base(patch, bits, cancellation)
    {
        var inY = patch.Sheet.Polynomial.Coefficients(Axis.Y);
        b = [Row(inY[1], 0), Row(inY[1], 1)];
        c = [Row(inY[0], 0), Row(inY[0], 1), Row(inY[0], 2)];
    }

    protected override T Between<T>(T from, T to, T z)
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
}
