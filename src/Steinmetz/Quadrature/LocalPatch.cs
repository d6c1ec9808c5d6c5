using Steinmetz.Algebra;
using Steinmetz.Flint;
using Steinmetz.Sweeping;

namespace Steinmetz.Quadrature;

/// <summary>
/// A patch moved and scaled exactly to about the unit box, so that floating point neither overflows nor spends its digits
/// on where the patch lies. An ordinary patch stays as it is, which keeps its polynomials sparse and even.
/// </summary>
internal sealed class LocalPatch
{
    private const int Log2FarAway = 8;
    private const int Log2OddSize = 8;

    private readonly Rational[] origin = new Rational[3];
    private readonly long[] log2Unit = new long[3];
    private readonly double[] log2Reach = new double[3];

    /// <param name="sweep">The sweep that the patch belongs to.</param>
    /// <param name="patch">The patch.</param>
    /// <param name="level">The y from which all patches of the solid measure their flux; null lets this one choose it.</param>
    public LocalPatch(Sweep sweep, Patch patch, Rational? level)
    {
        Patch = patch;
        var (bottom, top) = Samples.Separate(patch.Bottom, patch.Top);
        var (y, log2Width, log2Height) = (patch.SampleY, patch.Log2Width, (top - bottom).Log2Size);
        var log2Depth = Math.Min(Math.Max(log2Width, log2Height), Ball.From(sweep.Box.Width(Axis.Y), 64).Log2Size);
        Place(Axis.X, patch.SampleX, log2Width, Math.Max(log2Width, log2Height));
        Place(Axis.Y, y.Midpoint, log2Depth, log2Depth);
        Place(Axis.Z, patch.SampleZ, log2Height, log2Height);

        Level = level ?? origin[Axis.Y];
        Lift = (origin[Axis.Y] - Level).Scale(-log2Unit[Axis.Y]);
        Log2Depth = Math.Max(log2Depth, (y - Ball.From(Level, y.Bits)).Log2Size) - log2Unit[Axis.Y];
        (Log2Width, Log2Height) = (log2Width - log2Unit[Axis.X], log2Height - log2Unit[Axis.Z]);
        var farthest = new[] { sweep.Box.Low[Axis.Y], sweep.Box.High[Axis.Y] }.Max(side => (side - Level).Abs())!;
        DepthBound = Ball.From(farthest, 64).Scale(-log2Unit[Axis.Y]);
        WidthBound = Ball.From(sweep.Box.Width(Axis.X), 64).Scale(-log2Unit[Axis.X]);
        AreaBound = DepthBound * WidthBound;
        (Left, Right, Sheet) = (Localise(patch.Left), Localise(patch.Right), Localise(patch.Sheet));
        IsEvenInX = Sheet.Polynomial.Stride(Axis.X) % 2 == 0 && Left.Polynomial.Stride(Axis.X) % 2 == 0
            && Left.Polynomial.Equals(Right.Polynomial) && Left.Index + Right.Index == Left.Count - 1;
        IsEvenInZ = origin[Axis.Z].IsZero && patch.Bottom.Equals(patch.Top.Negate())
            && new[] { Left, Right, Sheet }.All(branch => branch.Polynomial.Stride(Axis.Z) % 2 == 0);
    }

    public Patch Patch { get; }

    public Branch Left { get; }

    public Branch Right { get; }

    public Branch Sheet { get; }

    /// <summary>Whether the patch is its own mirror image in the local x = 0.</summary>
    public bool IsEvenInX { get; }

    /// <summary>Whether the patch is its own mirror image in z = 0.</summary>
    public bool IsEvenInZ { get; }

    /// <summary>The y from which flux is measured, in the sweep's coordinates.</summary>
    public Rational Level { get; }

    /// <summary>What to add to the local y to measure it from the level.</summary>
    public Rational Lift { get; }

    public Rational SampleZ => (Patch.SampleZ - origin[Axis.Z]).Scale(-log2Unit[Axis.Z]);

    /// <summary>log₂ of the volume of the local unit cube.</summary>
    public long Log2Volume => log2Unit.Sum();

    /// <summary>log₂ of the rough local size along x.</summary>
    public double Log2Width { get; }

    /// <summary>log₂ of the rough local size of y, measured from the level.</summary>
    public double Log2Depth { get; }

    public double Log2Height { get; }

    /// <summary>A proven bound on the local y, measured from the level.</summary>
    public Ball DepthBound { get; }

    /// <summary>A proven bound on the local width of the patch at any height.</summary>
    public Ball WidthBound { get; }

    /// <summary>log₂ of the area of the local unit square in x and z.</summary>
    public long Log2Shadow => log2Unit[Axis.X] + log2Unit[Axis.Z];

    /// <summary>A proven bound on the integral of that y across the patch at any height.</summary>
    public Ball AreaBound { get; }

    /// <summary>The local heights that the patch spans, with the singularities of the integral across it.</summary>
    public Domain Heights(int bits)
    {
        Ball Local(RealAlgebraic height)
        {
            var offset = Ball.From(origin[Axis.Z], 64).Scale(-log2Unit[Axis.Z]).Log2Size;
            var wide = bits + (int)Math.Max(0, offset + 1);
            return (height.ToBall(wide) - Ball.From(origin[Axis.Z], wide)).Scale(-log2Unit[Axis.Z]).WithBits(bits);
        }

        var world = Patch.Singular.ToList();
        return new Domain(
            Local(Patch.Bottom),
            Local(Patch.Top),
            [.. world.Select(p => ToLocal(p).ToBalls(Axis.Z, bits))],
            world.IndexOf(Patch.Bottom.Minimal),
            world.IndexOf(Patch.Top.Minimal));
    }

    /// <summary>The same function in local coordinates.</summary>
    public Polynomial ToLocal(Polynomial p)
    {
        for (var axis = 0; axis < 3; axis++)
        {
            if (p.Degree(axis) > 0 && (!origin[axis].IsZero || log2Unit[axis] != 0))
            {
                p = p.Substitute(axis, origin[axis] + (Rational.One.Scale(log2Unit[axis]) * Polynomial.Variable(axis)));
            }
        }

        return p;
    }

    /// <summary>A positive multiple of the polynomial in local coordinates.</summary>
    public Polynomial Localise(Polynomial p)
    {
        p = ToLocal(p);
        var log2Largest = double.NegativeInfinity;
        p.VisitTerms(64, (coefficient, _) => log2Largest = Math.Max(log2Largest, coefficient.Log2Size));
        return Math.Abs((long)log2Largest) > 2 * Log2OddSize ? p * Rational.One.Scale(-(long)log2Largest) : p;
    }

    /// <summary>log₂ of the rough size of the largest term of a local polynomial on the patch.</summary>
    public double Log2Size(Polynomial local) => local.BallTerms(64).Max(term =>
        term.Coefficient.Log2Size + Enumerable.Range(0, 3).Sum(axis => term.Exponents[axis] * log2Reach[axis]));

    private Branch Localise(Branch branch) => branch with { Polynomial = Localise(branch.Polynomial) };

    private void Place(int axis, Rational point, double log2Size, double log2Extent)
    {
        var log2Distance = Ball.From(point, 64).Log2Size;
        var isFar = log2Distance > log2Extent + Log2FarAway;
        var grid = (long)Math.Floor(log2Extent) - 2;
        origin[axis] = isFar ? new Rational(point.Scale(-grid).Floor()).Scale(grid) : Rational.Zero;
        var log2Spread = Math.Max(log2Size, isFar ? grid : log2Distance);
        log2Unit[axis] = Math.Abs(log2Spread) > Log2OddSize ? (long)log2Spread : 0;
        log2Reach[axis] = log2Spread - log2Unit[axis];
    }
}
