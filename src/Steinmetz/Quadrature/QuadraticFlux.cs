using Steinmetz.Algebra;
using Steinmetz.Lanes;

namespace Steinmetz.Quadrature;

/// <summary>
/// The flux of a surface a y² + b y + c = 0 with b linear and c quadratic in x. Its sheets are y = (−b ± √D) / 2a, with
/// D = A x² + B x + C. With u = 2Ax + B, w = 2 √|A| √D and Δ = B² − 4AC,
/// ∫ √D dx = u √D / 4A − Δ θ / (8 A √|A|), where θ = log |u + w| if A &gt; 0 and θ = −atan(u / w) if A &lt; 0.
/// </summary>
internal sealed class QuadraticFlux : ConicFlux
{
    private readonly Constant[] a;
    private readonly Constant[][] b;
    private readonly Constant[][] d;
    private readonly Constant[] delta;
    private readonly int signOfA;
    private readonly bool takesPlus;
    private readonly bool turnsAtLeft;
    private readonly bool turnsAtRight;

    public QuadraticFlux(LocalPatch patch, ConicSheet sheet, Column column, int bits, CancellationToken cancellation)
        : base(patch, sheet, column, bits, cancellation)
    {
        var inY = sheet.Conic.Coefficients(Axis.Y);
        var discriminant = Elimination.Discriminant(sheet.Conic, Axis.Y);
        a = Constants.InZ(inY[2], bits);
        b = Rows(inY[1], 1);
        d = Rows(discriminant, 2);
        delta = Constants.InZ(Elimination.Discriminant(discriminant, Axis.X), bits);

        // Zeros of a and A are critical heights, so their signs at the sample hold on the whole patch.
        signOfA = discriminant.Coefficient(Axis.X, 2).At(Axis.Z, patch.SampleZ).Sign;
        takesPlus = sheet.IsUpper == (inY[2].At(Axis.Z, patch.SampleZ).Sign > 0);
        (turnsAtLeft, turnsAtRight) = (sheet.TurnsAtLeft, sheet.TurnsAtRight);
    }

    /// <summary>The gain in θ between two points of a conic with this sign of A.</summary>
    public static T Theta<T>(int signOfA, (T U, T W) from, (T U, T W) to, T delta)
        where T : struct, ILanes<T> =>
        signOfA > 0 ? (Stretch(to.U, to.W, delta) / Stretch(from.U, from.W, delta)).Log() : T.Angle(from.U, from.W) - T.Angle(to.U, to.W);

    protected override T OfDepth<T>(T from, T to, T z)
    {
        var underRoot = UnderRoot(from, to, z).Integral;
        var underLine = (Horner.Value(b[0], z) + (Horner.Value(b[1], z) * (from + to).Scale(-1))) * (to - from);
        return ((takesPlus ? underRoot : -underRoot) - underLine) / Horner.Value(a, z).Scale(1);
    }

    protected override T OfPolynomial<T>(T[][] q, T from, T to, T z)
    {
        // With y = ℓ(x) + γ √D, Horner's rule gives the column as U(x) + V(x) √D.
        var half = T.From(0.5) / Horner.Value(a, z);
        T[] line = Series.Times(Series.At(b, z), [-half]), gamma = [takesPlus ? half : -half], radicand = Series.At(d, z);
        T[] u = q[^1], v = [];
        for (var j = q.Length - 2; j >= 0; j--)
        {
            (u, v) = (
                Series.Plus(q[j], Series.Plus(Series.Times(u, line), Series.Times(Series.Times(v, gamma), radicand))),
                Series.Plus(Series.Times(v, line), Series.Times(u, gamma)));
        }

        var moments = Moments(v.Length, radicand, from, to, z);
        return v.Zip(moments).Aggregate(Series.Integral(u, from, to), (sum, term) => sum + (term.First * term.Second));
    }

    /// <summary>
    /// Iₖ = ∫ xᵏ √D dx. Differentiating xᵐ (√D)³ gives (m + 3) A Iₘ₊₁ + (m + 3/2) B Iₘ + m C Iₘ₋₁ = [xᵐ (√D)³],
    /// which is solved for its first term that is not identically zero.
    /// </summary>
    private T[] Moments<T>(int count, T[] radicand, T from, T to, T z)
        where T : struct, ILanes<T>
    {
        var (first, rootFrom, rootTo) = UnderRoot(from, to, z);
        var lag = signOfA != 0 ? 0 : d[1].Length > 0 ? 1 : 2;
        var moments = new T[count];
        for (var k = 0; k < count; k++)
        {
            var m = k - 1 + lag;
            T Term(int back) => T.From(m + 3 - (1.5 * back)) * radicand[2 - back];
            var rest = k == 0 ? first : (Series.Power(to, m) * Series.Power(rootTo, 3)) - (Series.Power(from, m) * Series.Power(rootFrom, 3));
            for (var back = lag + 1; back <= 2 && k + lag - back >= 0; back++)
            {
                rest -= Term(back) * moments[k + lag - back];
            }

            moments[k] = k == 0 ? first : rest / Term(lag);
        }

        return moments;
    }

    /// <summary>|u + w|. Since u² − w² = Δ, it can be had without cancellation where u is negative.</summary>
    private static T Stretch<T>(T u, T w, T delta)
        where T : struct, ILanes<T>
    {
        var isNegative = u.Sign.IsBelow();
        return T.Select(isNegative, delta.Abs() / (w - u), (u + w).Abs());
    }

    private (T Integral, T RootFrom, T RootTo) UnderRoot<T>(T from, T to, T z)
        where T : struct, ILanes<T>
    {
        var (square, linear, constant) = (Horner.Value(d[2], z), Horner.Value(d[1], z), Horner.Value(d[0], z));

        // On a silhouette √D is exactly 0; computing it would lose half the digits.
        var rootFrom = turnsAtLeft ? T.From(0) : ((((square * from) + linear) * from) + constant).Sqrt();
        if (signOfA == 0 && d[1].Length == 0)
        {
            return ((to - from) * rootFrom, rootFrom, rootFrom);
        }

        var rootTo = turnsAtRight ? T.From(0) : ((((square * to) + linear) * to) + constant).Sqrt();
        if (signOfA == 0)
        {
            // 2 (√D)³ / 3B between the ends, with B (to − from) = D(to) − D(from) cancelled.
            var sum = rootFrom + rootTo;
            return (((to - from) * ((sum * sum) - (rootFrom * rootTo))).Scale(1) / (T.From(3) * sum), rootFrom, rootTo);
        }

        var (uFrom, uTo) = ((square * from).Scale(1) + linear, (square * to).Scale(1) + linear);
        var numerator = (uTo * rootTo) - (uFrom * rootFrom);
        if (delta.Length > 0)
        {
            var (twiceRoot, spread) = (square.Abs().Sqrt().Scale(1), Horner.Value(delta, z));
            var theta = signOfA < 0 && turnsAtLeft && turnsAtRight
                ? T.Pi
                : Theta(signOfA, (uFrom, twiceRoot * rootFrom), (uTo, twiceRoot * rootTo), spread);
            numerator -= spread * theta / twiceRoot;
        }

        return (numerator / square.Scale(2), rootFrom, rootTo);
    }
}
