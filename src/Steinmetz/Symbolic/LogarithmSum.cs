using Steinmetz.Flint;
using Steinmetz.Work;

namespace Steinmetz.Symbolic;

/// <summary>
/// Σ c · log a over positive numbers a, or Σ c · arg a over numbers on the unit circle together with a multiple of π.
/// Both turn products into sums, so one reduction serves both. Every step rewrites by an identity that holds exactly.
/// </summary>
internal sealed partial class LogarithmSum(bool ofAngles, Job job)
{
    private readonly OrderedDictionary<Algebraic, Surds> terms = [];

    public Surds PiCoefficient { get; private set; } = Surds.Zero;

    /// <summary>Each argument is above 1, or above the real axis, and is no root of unity.</summary>
    public IEnumerable<KeyValuePair<Algebraic, Surds>> Terms => terms;

    /// <summary>
    /// The rational r with angle = r · π, for an angle known to be such a multiple with a denominator below 2^64.
    /// The ball is far too narrow to hold two such fractions.
    /// </summary>
    private static Rational HalfTurns(Func<int, Ball> angleAt)
    {
        for (var bits = 256; ; bits *= 2)
        {
            if (angleAt(bits) / Ball.Pi(bits) is { Log2Radius: < -160 } ratio)
            {
                var turns = Rational.SimplestBetween(ratio.Lower, ratio.Upper);
                Invariant.Require(turns.Denominator.GetBitLength() <= 64, "a root of unity has a rational angle");
                return turns;
            }
        }
    }

    public static Ball Angle(Algebraic direction, int bits) => Ball.Atan2(direction.ImaginaryPart(bits), direction.RealPart(bits));

    /// <summary>Adds coefficient · arg direction, for a direction of any length.</summary>
    public void AddAngle(Surds coefficient, Algebraic direction)
    {
        // If the real part is the rational r, the mirror image is 2r − d, and the quotient takes no dear operation.
        var (mirrored, real) = (direction.Conjugate(), direction.MeanOfConjugates);
        var doubled = direction.IsReal ? 1 : mirrored.Equals((2 * real) - direction) ? (2 * real / mirrored) - 1 : direction / mirrored;
        AddProduct(coefficient, direction, (doubled, new Rational(1, 2)));
    }

    public void Add(Surds coefficient, Algebraic argument)
    {
        if (argument.IsRootOfUnity)
        {
            AddProduct(coefficient, argument);
            return;
        }

        if (ofAngles ? IsBelowAxis(argument) : argument.CompareRealPart(1) < 0)
        {
            (coefficient, argument) = (coefficient * -1, Invert(argument));
        }

        var total = terms.GetValueOrDefault(argument, Surds.Zero) + coefficient;
        terms[argument] = total;
        if (total.IsZero)
        {
            terms.Remove(argument);
        }
    }

    /// <summary>Leaves few terms, with small and independent arguments.</summary>
    public void Reduce()
    {
        SplitAll();
        foreach (var family in Families())
        {
            Eliminate(family);
        }

        TakeRoots();
        foreach (var family in Families())
        {
            Shorten(family);
        }

        TakeRoots();
    }

    private static bool IsBelowAxis(Algebraic direction)
    {
        for (var bits = 64; ; bits *= 2)
        {
            if (direction.ImaginaryPart(bits).Sign is not 0 and var sign)
            {
                return sign < 0;
            }
        }
    }

    private Algebraic Invert(Algebraic argument) => ofAngles ? argument.Conjugate() : 1 / argument;

    private Algebraic Raise(Algebraic argument, int exponent) => (exponent < 0 ? Invert(argument) : argument).Pow(Math.Abs(exponent));

    private Ball Value(Algebraic argument, int bits) => ofAngles ? Angle(argument, bits) : argument.RealPart(bits).Log();

    /// <summary>Replaces the term of an argument that equals the product of the powers, up to a root of unity.</summary>
    private void Rewrite(Algebraic argument, params (Algebraic Base, Rational Exponent)[] powers)
    {
        if (terms.Remove(argument, out var coefficient))
        {
            AddProduct(coefficient, argument, powers);
        }
    }

    private void AddProduct(Surds coefficient, Algebraic product, params (Algebraic Base, Rational Exponent)[] powers)
    {
        job.ThrowIfCancelled();
        if (ofAngles)
        {
            PiCoefficient += coefficient * HalfTurns(bits =>
                powers.Aggregate(Angle(product, bits), (rest, power) => rest - (Ball.From(power.Exponent, bits) * Angle(power.Base, bits))));
        }

        foreach (var (factor, exponent) in powers)
        {
            Add(coefficient * exponent, factor);
        }
    }
}
