using System.Numerics;
using Steinmetz.Algebra;
using Steinmetz.Flint;

namespace Steinmetz.Language.Meaning;

internal enum Operation
{
    Polynomial,
    Add,
    Negate,
    Multiply,
    Power,
    Max,
    SquareRoot,
    CubeRoot,
    Reciprocal,
}

/// <summary>
/// A number that may depend on x, y and z. Constants are computed at once. Anything else is only recorded, with
/// a bound on its size, so that what is past a limit is refused before an <see cref="Expansion"/> does any work.
/// </summary>
internal sealed class Term
{
    private Term(Operation operation, Size size, params Term[] operands)
    {
        (Operation, Size, Operands) = (operation, size, operands);
        IsPolynomial = operation is not (Operation.SquareRoot or Operation.CubeRoot or Operation.Reciprocal) && operands.All(operand => operand.IsPolynomial);
    }

    private Term(Polynomial polynomial, Size size)
        : this(Operation.Polynomial, size) => Polynomial = polynomial;

    public static Term X => new(Polynomial.X, Size.Coordinate);

    public static Term Y => new(Polynomial.Y, Size.Coordinate);

    public static Term Z => new(Polynomial.Z, Size.Coordinate);

    public Operation Operation { get; }

    public IReadOnlyList<Term> Operands { get; }

    /// <summary>For a root or a reciprocal, that of its operand: what clearing it costs is checked when that is done.</summary>
    public Size Size { get; }

    /// <summary>Whether it is free of roots and quotients of variables, and so a polynomial piece by piece.</summary>
    public bool IsPolynomial { get; }

    /// <summary>The constant or coordinate, for <see cref="Operation.Polynomial"/>.</summary>
    public Polynomial? Polynomial { get; }

    /// <summary>The exponent, for <see cref="Operation.Power"/>.</summary>
    public int Exponent { get; private init; }

    /// <summary>Whether this is a constant that a square root gave, the only way in which a new irrational number arises.</summary>
    public bool IsRadical { get; private init; }

    /// <summary>The value, if no coordinate was written in it.</summary>
    public Polynomial? Constant => Size.Degree == 0 ? Polynomial : null;

    public static Term operator +(Term a, Term b) =>
        a.Constant is { } p && b.Constant is { } q ? Of(p + q) : new(Operation.Add, a.Size + b.Size, a, b);

    public static Term operator -(Term a) => a.Constant is { } p ? new(-p, a.Size) : new(Operation.Negate, a.Size, a);

    public static Term operator -(Term a, Term b) => a + -b;

    public static Term operator *(Term a, Term b) =>
        a.Constant is { } p && b.Constant is { } q ? Of(p * q) : new(Operation.Multiply, a.Size * b.Size, a, b);

    public static Term Of(Polynomial constant) => new(constant, Constants.SizeOf(constant));

    /// <summary>The number <paramref name="significand"/> × 10 ^ <paramref name="exponent"/>.</summary>
    public static Term OfDecimal(BigInteger significand, int exponent) => exponent switch
    {
        _ when Math.Abs((long)exponent) > Limits.NumberDigits => throw Size.NumberTooLarge(),
        >= 0 => Of(new Rational(significand * BigInteger.Pow(10, exponent))),
        _ => Of(new Rational(significand, BigInteger.Pow(10, -exponent))),
    };

    public static Term Max(Term[] terms) => terms.All(term => term.Constant is not null)
        ? terms.Aggregate((a, b) => (a.Constant! - b.Constant!).Sign >= 0 ? a : b)
        : new(Operation.Max, terms.Select(term => term.Size).Aggregate(Size.Either), terms);

    public static Term Min(Term[] terms) => -Max([.. terms.Select(term => -term)]);

    public Term Abs() => Max([this, -this]);

    public Term Sqrt() => Root(2);

    public Term Reciprocal() => Constant is { } value ? Of(Constants.Reciprocal(value)) : new(Operation.Reciprocal, Size, this);

    public Term Pow(Term exponent)
    {
        var power = (exponent.Constant ?? throw new InvalidSolidException("an exponent cannot depend on x, y or z: exp and other exponentials are not supported")).AsRational()
            ?? throw new InvalidSolidException("an exponent has to be a rational number");
        var root = this;
        for (var order = power.Denominator; order > 1;)
        {
            var step = Enumerable.Range(2, Limits.FieldDegree - 1).FirstOrDefault(divisor => order % divisor == 0);
            root = step == 0 || (Constant is null && step > 3) || order > 1 << 20
                ? throw InvalidSolidException.PastLimit("this root is not supported; of variables there are cube roots and square roots, and of constants any", Limits.FieldDegree, "for the degree of their field")
                : root.Root(step);
            order /= step;
        }

        var result = root.Pow(BigInteger.Abs(power.Numerator));
        result = power.Sign < 0 ? result.Reciprocal() : result;
        return power.IsInteger || result.Constant is null ? result : result.AsRadical();
    }

    private Term Root(int order) =>
        Constant is { } value ? Of(Constants.Root(value, order)).AsRadical() : new(order == 2 ? Operation.SquareRoot : Operation.CubeRoot, Size, this);

    private Term AsRadical() => new(Constant!, Size) { IsRadical = true };

    private Term Pow(BigInteger exponent)
    {
        if (exponent.IsZero && IsPolynomial)
        {
            return Of(Polynomial.One);
        }

        var size = Size.Pow(exponent);
        return Constant is { } value ? Of(value.Pow((int)exponent)) : new(Operation.Power, size, this) { Exponent = (int)exponent };
    }
}
