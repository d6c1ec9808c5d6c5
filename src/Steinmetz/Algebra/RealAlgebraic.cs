using Steinmetz.Flint;

namespace Steinmetz.Algebra;

/// <summary>
/// A real root of an irreducible rational polynomial in z, named by its place among the real roots. It can be compared
/// and approximated, which is all that a critical height needs, at a fraction of the cost of an <see cref="Algebraic"/>.
/// </summary>
internal sealed class RealAlgebraic : IEquatable<RealAlgebraic>, IComparable<RealAlgebraic>
{
    /// <summary>The most that a ball holds in place. A request for no more is allowed to fall a sixth short, so that it needs no longer ones.</summary>
    private const int ShortBits = 128;

    private readonly int realRoots;
    private Ball[] approximations = [];
    private RealAlgebraic? negated;

    private RealAlgebraic(Polynomial minimal, int index, int realRoots, Ball rough) =>
        (Minimal, Index, this.realRoots, Rough) = (minimal, index, realRoots, rough);

    /// <summary>The monic minimal polynomial, in z.</summary>
    public Polynomial Minimal { get; }

    /// <summary>The place among the real roots, from 0 at the lowest.</summary>
    public int Index { get; }

    /// <summary>An enclosure that holds no other root.</summary>
    public Ball Rough { get; }

    /// <summary>The real roots, ascending, of a monic irreducible rational polynomial in z.</summary>
    public static RealAlgebraic[] RootsOfIrreducible(Polynomial minimal)
    {
        var roots = Enclosures(minimal, Math.Max(ShortBits, 64 + (2 * minimal.Degree(Axis.Z))));
        return [.. roots.Select((root, index) => new RealAlgebraic(minimal, index, roots.Count, root))];
    }

    public static RealAlgebraic From(Rational value) => RootsOfIrreducible(Polynomial.Z - value)[0];

    /// <summary>The value if it is rational, otherwise null.</summary>
    public Rational? AsRational() => Minimal.Degree(Axis.Z) == 1 ? (-Minimal.Coefficient(Axis.Z, 0)).AsRational() : null;

    /// <summary>An enclosure with about so many correct bits. It depends on nothing else, so results do not depend on scheduling.</summary>
    public Ball ToBall(int bits)
    {
        var known = Array.Find(approximations, ball => ball.Bits == bits);
        if (known is null)
        {
            // In a race one of two new entries is lost, and is only computed again.
            known = Approximate(bits);
            approximations = [.. approximations, known];
        }

        return known;
    }

    public RealAlgebraic Negate() => negated ??= new RealAlgebraic(Minimal.Reflect(Axis.Z).Monic(), realRoots - 1 - Index, realRoots, -Rough);

    public Algebraic ToAlgebraic()
    {
        var real = Algebraic.Roots(Minimal.Lifted, Axis.Z).Where(root => root.IsReal).ToList();
        real.Sort((left, right) => left.CompareRealPart(right));
        return real[Index];
    }

    public int CompareTo(RealAlgebraic? other)
    {
        ArgumentNullException.ThrowIfNull(other);
        if (!Rough.Overlaps(other.Rough))
        {
            return Rough.CompareMidpoint(other.Rough);
        }

        if (Minimal.Equals(other.Minimal))
        {
            return Index.CompareTo(other.Index);
        }

        // Distinct irreducible polynomials share no root, so this ends.
        for (var bits = 128; ; bits *= 2)
        {
            if ((ToBall(bits) - other.ToBall(bits)).Sign is not 0 and var sign)
            {
                return sign;
            }
        }
    }

    public bool Equals(RealAlgebraic? other) => other is not null && Index == other.Index && Minimal.Equals(other.Minimal);

    public override bool Equals(object? obj) => Equals(obj as RealAlgebraic);

    public override int GetHashCode() => HashCode.Combine(Minimal, Index);

    public override string ToString() => Rough.ToString();

    private static List<Ball> Enclosures(Polynomial minimal, int bits) =>
        RealRoots.Sharpen(minimal, Axis.Z, roots => roots.TrueForAll(root => root.AccurateBits >= 32), bits);

    private Ball Approximate(int bits)
    {
        if (AsRational() is { } rational)
        {
            return Ball.From(rational, bits);
        }

        var root = Rough;
        for (var working = bits + Rough.Bits; root.AccurateBits < bits - (bits <= ShortBits ? bits / 6 : 0); working *= 2)
        {
            var p = Minimal.ToBalls(Axis.Z, working);
            var tighter = RealRoots.Tighten(p, p.Derivative(), root.WithBits(working));
            root = tighter.AccurateBits > root.AccurateBits + 1 ? tighter : Enclosures(Minimal, working)[Index];
        }

        return root.WithBits(bits);
    }
}
