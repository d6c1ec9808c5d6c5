using System.Globalization;
using System.Numerics;
using Steinmetz.Flint.Interop;

namespace Steinmetz.Flint;

/// <summary>An immutable fraction in lowest terms.</summary>
internal sealed class Rational : IEquatable<Rational>, IComparable<Rational>
{
    internal Fmpq Raw;

    /// <summary>Held only so that it lives as long as the number.</summary>
    internal readonly object? Finalizer;

    public Rational(BigInteger value)
        : this(Fraction(value, 1))
    {
    }

    public Rational(BigInteger numerator, BigInteger denominator)
        : this(Fraction(numerator, denominator))
    {
    }

    /// <summary>A zero that a native call may overwrite before it is handed out.</summary>
    internal Rational() => (Raw, Finalizer) = (Fmpq.Zero, new Owner(this));

    /// <summary>Takes over a finished result. A short one owns no memory and needs no finalizer.</summary>
    internal Rational(Fmpq raw) => (Raw, Finalizer) = (raw, raw.OwnsMemory ? new Owner(this) : null);

    public static Rational Zero { get; } = new(0);

    public static Rational One { get; } = new(1);

    public BigInteger Numerator => Read(in Raw.Numerator);

    public BigInteger Denominator => Read(in Raw.Denominator);

    public int Sign => Fmpz.IsSmall(Raw.Numerator) ? Math.Sign(Raw.Numerator) : Native.fmpz_sgn(in Raw.Numerator);

    public bool IsZero => Raw.Numerator == 0;

    public bool IsInteger => Raw.Denominator == 1;

    /// <summary>The length of the longer of numerator and denominator.</summary>
    public long HeightBits => Native.fmpq_height_bits(in Raw);

    private bool IsOne => Raw is { Numerator: 1, Denominator: 1 };

    public static implicit operator Rational(long value) => Fmpz.IsSmall(value) ? new(new Fmpq { Numerator = value, Denominator = 1 }) : new(value);

    public static implicit operator Rational(BigInteger value) => new(value);

    public static Rational operator -(Rational x)
    {
        var result = Fmpq.Zero;
        Native.fmpq_neg(ref result, in x.Raw);
        return new Rational(result);
    }

    public static Rational operator +(Rational x, Rational y)
    {
        var result = Fmpq.Zero;
        Native.fmpq_add(ref result, in x.Raw, in y.Raw);
        return new Rational(result);
    }

    public static Rational operator -(Rational x, Rational y)
    {
        var result = Fmpq.Zero;
        Native.fmpq_sub(ref result, in x.Raw, in y.Raw);
        return new Rational(result);
    }

    public static Rational operator *(Rational x, Rational y)
    {
        if (x.IsOne || y.IsOne)
        {
            return x.IsOne ? y : x;
        }

        var result = Fmpq.Zero;
        Native.fmpq_mul(ref result, in x.Raw, in y.Raw);
        return new Rational(result);
    }

    public static Rational operator /(Rational x, Rational y)
    {
        if (y.IsZero)
        {
            throw new DivideByZeroException();
        }

        var result = Fmpq.Zero;
        Native.fmpq_div(ref result, in x.Raw, in y.Raw);
        return new Rational(result);
    }

    public static bool operator ==(Rational? x, Rational? y) => x?.Equals(y) ?? y is null;

    public static bool operator !=(Rational? x, Rational? y) => !(x == y);

    public static bool operator <(Rational x, Rational y) => x.CompareTo(y) < 0;

    public static bool operator >(Rational x, Rational y) => x.CompareTo(y) > 0;

    public static bool operator <=(Rational x, Rational y) => x.CompareTo(y) <= 0;

    public static bool operator >=(Rational x, Rational y) => x.CompareTo(y) >= 0;

    /// <summary>The exact value of a finite double.</summary>
    public static Rational FromDouble(double value) => Ball.FromDouble(value, 64).Midpoint;

    /// <summary>The fraction of least denominator in the closed interval.</summary>
    public static Rational SimplestBetween(Rational low, Rational high)
    {
        if (low.Sign <= 0 && high.Sign >= 0)
        {
            return Zero;
        }

        var result = Fmpq.Zero;
        Native.fmpq_simplest_between(ref result, in low.Raw, in high.Raw);
        return new Rational(result);
    }

    public Rational Abs() => Sign < 0 ? -this : this;

    public Rational Pow(int exponent)
    {
        if (exponent < 0 && IsZero)
        {
            throw new DivideByZeroException();
        }

        var result = Fmpq.Zero;
        Native.fmpq_pow_si(ref result, in Raw, exponent);
        return new Rational(result);
    }

    /// <summary>This times 2^exponent.</summary>
    public Rational Scale(long exponent)
    {
        if (exponent == 0 || IsZero)
        {
            return this;
        }

        var result = Fmpq.Zero;
        if (exponent >= 0)
        {
            Native.fmpq_mul_2exp(ref result, in Raw, (ulong)exponent);
        }
        else
        {
            Native.fmpq_div_2exp(ref result, in Raw, (ulong)-exponent);
        }

        return new Rational(result);
    }

    public BigInteger Floor()
    {
        var (quotient, remainder) = BigInteger.DivRem(Numerator, Denominator);
        return remainder.Sign < 0 ? quotient - 1 : quotient;
    }

    public double ToDouble() => Ball.From(this, 64).ToDouble();

    public int CompareTo(Rational? other) => other is null ? 1 : Native.fmpq_cmp(in Raw, in other.Raw);

    public bool Equals(Rational? other) => other is not null
        && (Raw.OwnsMemory ? CompareTo(other) == 0 : Raw.Numerator == other.Raw.Numerator && Raw.Denominator == other.Raw.Denominator);

    public override bool Equals(object? obj) => Equals(obj as Rational);

    public override int GetHashCode() => HashCode.Combine(Fmpz.Hash(in Raw.Numerator), Fmpz.Hash(in Raw.Denominator));

    public override string ToString() =>
        IsInteger ? Numerator.ToString(CultureInfo.InvariantCulture) : FormattableString.Invariant($"{Numerator}/{Denominator}");

    private static Fmpq Fraction(BigInteger numerator, BigInteger denominator)
    {
        if (denominator.IsZero)
        {
            throw new DivideByZeroException();
        }

        Fmpq fraction = default;
        Fmpz.Initialise(ref fraction.Numerator, numerator);
        Fmpz.Initialise(ref fraction.Denominator, denominator);
        if (!denominator.IsOne)
        {
            Native.fmpq_canonicalise(ref fraction);
        }

        return fraction;
    }

    private BigInteger Read(in long word)
    {
        var value = Fmpz.ToBigInteger(in word);
        GC.KeepAlive(this);
        return value;
    }

    private sealed class Owner(Rational number)
    {
        ~Owner() => Native.fmpq_clear(ref number.Raw);
    }
}
