using Steinmetz.Algebra;
using Steinmetz.Lanes;
using Steinmetz.Quadrature;

namespace Steinmetz.Proof;

/// <summary>
/// ∫ y dx along a line or a conic, between given ends. Unlike <see cref="ConicFlux"/> it takes no care over cancellation,
/// which here only widens a ball and raises the precision.
/// </summary>
internal sealed class ConicIntegral
{
    private readonly Family[] sheet;
    private readonly Family discriminant;
    private readonly Family spread;
    private readonly int signOfSquare;
    private readonly bool takesPlus;
    private readonly bool[] turns;

    /// <param name="patch">A patch whose slices are conics or lines.</param>
    /// <param name="sheet">The coefficients of the powers of y in its surface.</param>
    /// <param name="bits">The precision.</param>
    public ConicIntegral(LocalPatch patch, Family[] sheet, int bits)
    {
        var surface = patch.Sheet.Polynomial;
        var exact = Elimination.Discriminant(surface, Axis.Y);
        (this.sheet, discriminant, spread) = (sheet, Family.InX(exact, bits), Family.InX(Elimination.Discriminant(exact, Axis.X), bits));
        signOfSquare = exact.Coefficient(Axis.X, 2).At(Axis.Z, patch.SampleZ).Sign;
        takesPlus = (patch.Sheet.Index == 1) == (surface.Coefficient(Axis.Y, 2).At(Axis.Z, patch.SampleZ).Sign > 0);
        turns = [.. new[] { patch.Patch.Left, patch.Patch.Right }.Select(side => patch.Patch.Face.CurveOf(side).DiscriminantPower > 0)];
    }

    public ArbLane Between(ArbLane from, ArbLane to, ArbLane z)
    {
        if (sheet.Length == 2)
        {
            return -UnderQuotient(sheet[0], sheet[1], from, to, z);
        }

        // y = (−b ± √D) / 2a, and a does not depend on x.
        var underRoot = UnderRoot(from, to, z);
        return ((takesPlus ? underRoot : -underRoot) - Under(sheet[1], from, to, z)) / sheet[2].Coefficient(0, z).Scale(1);
    }

    private static ArbLane Under(Family p, ArbLane from, ArbLane to, ArbLane z)
    {
        var mean = p.Coefficient(0, z) + (p.Coefficient(1, z) * (from + to).Scale(-1));
        if (p.Degree == 2)
        {
            mean += p.Coefficient(2, z) * ((from * from) + (from * to) + (to * to)) / ArbLane.From(3.0);
        }

        return mean * (to - from);
    }

    private static ArbLane UnderQuotient(Family c, Family b, ArbLane from, ArbLane to, ArbLane z)
    {
        if (b.Degree == 0)
        {
            return Under(c, from, to, z) / b.Coefficient(0, z);
        }

        // With b = b₁ (x − p), c = c(p) + (x − p) (c₂x + q).
        var (slope, square) = (b.Coefficient(1, z), c.Coefficient(2, z));
        var pole = -b.Coefficient(0, z) / slope;
        var q = c.Coefficient(1, z) + (square * pole);
        var log = ((to - pole) / (from - pole)).Log();
        return ((((square * (from + to).Scale(-1)) + q) * (to - from)) + ((c.Coefficient(0, z) + (q * pole)) * log)) / slope;
    }

    /// <summary>∫ √D dx for D = A x² + B x + C, with u = 2Ax + B, w = 2 √|A| √D and Δ = B² − 4AC.</summary>
    private ArbLane UnderRoot(ArbLane from, ArbLane to, ArbLane z)
    {
        var (a, b, c) = (discriminant.Coefficient(2, z), discriminant.Coefficient(1, z), discriminant.Coefficient(0, z));
        ArbLane RootAt(ArbLane x, int side) => turns[side] ? ArbLane.From(0.0) : ((((a * x) + b) * x) + c).Sqrt();

        var (first, last) = (RootAt(from, 0), RootAt(to, 1));
        if (discriminant.Degree < 2)
        {
            return discriminant.Degree == 0
                ? first * (to - from)
                : ((last * last * last) - (first * first * first)).Scale(1) / (ArbLane.From(3.0) * b);
        }

        var (uFirst, uLast) = ((a * from).Scale(1) + b, (a * to).Scale(1) + b);
        var algebraic = (uLast * last) - (uFirst * first);
        if (spread.Degree < 0)
        {
            return algebraic / a.Scale(2);
        }

        var (scale, delta) = (a.Abs().Sqrt().Scale(1), spread.Coefficient(0, z));
        var theta = Theta(uLast, scale * last, delta) - Theta(uFirst, scale * first, delta);
        return (algebraic - (delta * theta / scale)) / a.Scale(2);
    }

    /// <summary>log |u + w| for a hyperbola, where (u + w)(u − w) = Δ, and −atan(u / w) for an ellipse.</summary>
    private ArbLane Theta(ArbLane u, ArbLane w, ArbLane delta) =>
        signOfSquare < 0 ? -ArbLane.Angle(u, w) : (u.Value.Sign < 0 ? delta / (u - w) : u + w).Abs().Log();
}
