using Steinmetz.Flint;

namespace Steinmetz.Algebra;

/// <summary>
/// An immutable polynomial whose coefficients lie in a number field. Arithmetic across fields moves to a field that holds
/// both, and a result with rational coefficients falls back to the rationals.
/// </summary>
internal sealed partial class Polynomial : IEquatable<Polynomial>
{
    /// <summary>Stands for a figure not yet worked out. Unlike a nullable, one word cannot be seen half written by another thread.</summary>
    private const int Unknown = int.MinValue;

    private int hash = Unknown;
    private int totalDegree = Unknown;

    public Polynomial(RationalPolynomial lifted, NumberField field)
    {
        Lifted = field.Reduce(lifted);
        Field = field.Degree > 1 && Lifted.Degree(NumberField.Variable) > 0 ? field : NumberField.Rationals;
    }

    public Polynomial(RationalPolynomial rational)
        : this(rational, NumberField.Rationals)
    {
    }

    public static Polynomial Zero { get; } = Constant(Rational.Zero);

    public static Polynomial One { get; } = Constant(Rational.One);

    public static Polynomial X { get; } = Variable(Axis.X);

    public static Polynomial Y { get; } = Variable(Axis.Y);

    public static Polynomial Z { get; } = Variable(Axis.Z);

    public NumberField Field { get; }

    /// <summary>The same polynomial with the field's generator as one more variable.</summary>
    public RationalPolynomial Lifted { get; }

    public bool IsZero => Lifted.IsZero;

    public bool IsConstant => TotalDegree <= 0;

    public int TermCount => Lifted.TermCount;

    /// <summary>The degree in all variables together; −1 for zero.</summary>
    public int TotalDegree => totalDegree != Unknown ? totalDegree : totalDegree = FindTotalDegree();

    /// <summary>The monomials in lexical order, each with its constant coefficient.</summary>
    public IEnumerable<(Polynomial Coefficient, int[] Exponents)> Terms
    {
        get
        {
            var run = new List<(Rational, int[])>();
            int[] monomial = [];
            foreach (var (coefficient, exponents) in Lifted.Terms)
            {
                if (run.Count > 0 && !exponents.AsSpan(0, Axis.Count).SequenceEqual(monomial))
                {
                    yield return (new Polynomial(RationalPolynomial.FromTerms(run), Field), monomial);
                    run.Clear();
                }

                monomial = exponents[..Axis.Count];
                exponents.AsSpan(0, Axis.Count).Clear();
                run.Add((coefficient, exponents));
            }

            if (run.Count > 0)
            {
                yield return (new Polynomial(RationalPolynomial.FromTerms(run), Field), monomial);
            }
        }
    }

    /// <summary>The constant coefficient of the lexically first monomial.</summary>
    public Polynomial LeadingConstant => Field.Degree == 1 ? Constant(Lifted.LeadingCoefficient) : Terms.First().Coefficient;

    public static implicit operator Polynomial(Rational value) => Constant(value);

    public static implicit operator Polynomial(long value) => Constant(new Rational(value));

    public static Polynomial operator -(Polynomial p) => new(-p.Lifted, p.Field);

    public static Polynomial operator +(Polynomial p, Polynomial q) => Combine(p, q, static (a, b) => a + b);

    public static Polynomial operator -(Polynomial p, Polynomial q) => Combine(p, q, static (a, b) => a - b);

    public static Polynomial operator *(Polynomial p, Polynomial q) => Combine(p, q, static (a, b) => a * b);

    /// <summary>Division by a constant that is not zero.</summary>
    public static Polynomial operator /(Polynomial p, Polynomial constant)
    {
        constant.RequireConstant();
        return constant.AsRational() is { } rational
            ? new Polynomial(p.Lifted * (1 / rational), p.Field)
            : p * new Polynomial(constant.Lifted.InverseModulo(constant.Field.Modulus, NumberField.Variable), constant.Field);
    }

    public static Polynomial Constant(Rational value) => new(RationalPolynomial.Constant(value));

    public static Polynomial Constant(Algebraic value) =>
        value.AsRational() is { } rational
            ? Constant(rational)
            : new Polynomial(RationalPolynomial.Variable(NumberField.Variable), new NumberField(value));

    public static Polynomial Variable(int variable) => new(RationalPolynomial.Variable(variable));

    /// <summary>A field that holds the coefficients of them all.</summary>
    public static NumberField CommonField(IEnumerable<Polynomial> polynomials) =>
        polynomials.Select(p => p.Field).Where(field => field.Degree > 1).Distinct()
            .Aggregate(NumberField.Rationals, (common, field) => common.Degree == 1 ? field : common.Join(field).Field);

    /// <summary>The same polynomial written in a field that holds its coefficients.</summary>
    public Polynomial In(NumberField field)
    {
        if (Field.Degree == 1 || Field.Equals(field))
        {
            return this;
        }

        var joined = field.Join(Field);
        return joined.Field.Equals(field)
            ? new Polynomial(Embed(joined.Right, field), field)
            : throw new ArgumentException("The field does not hold the polynomial's own.", nameof(field));
    }

    public int Degree(int variable) => Lifted.Degree(variable);

    public Polynomial Coefficient(int variable, int power) => With(Lifted.Coefficient(variable, power));

    /// <summary>The coefficients of the powers of one variable, from the constant term up.</summary>
    public Polynomial[] Coefficients(int variable)
    {
        var coefficients = new Polynomial[Degree(variable) + 1];
        for (var power = 0; power < coefficients.Length; power++)
        {
            coefficients[power] = Coefficient(variable, power);
        }

        return coefficients;
    }

    public Polynomial LeadingCoefficient(int variable) => IsZero ? this : Coefficient(variable, Degree(variable));

    public Polynomial Derivative(int variable) => new(Lifted.Derivative(variable), Field);

    public Polynomial Antiderivative(int variable) => new(Lifted.Antiderivative(variable), Field);

    public Polynomial At(int variable, Rational value) => new(Lifted.At(variable, value), Field);

    /// <summary>Replaces variable i by variable <c>images[i]</c>.</summary>
    public Polynomial Rename(params ReadOnlySpan<int> images) => new(Lifted.Rename(images), Field);

    /// <summary>Replaces a variable by its negative.</summary>
    public Polynomial Reflect(int variable) => Stride(variable) % 2 == 0 ? this : new(Lifted.Reflect(variable), Field);

    public Polynomial Substitute(int variable, Polynomial image)
    {
        if (image.IsZero || (image.TermCount == 1 && image.Equals(Variable(variable))))
        {
            return image.IsZero ? Coefficient(variable, 0) : this;
        }

        var sum = Zero;
        for (var power = Degree(variable); power >= 0; power--)
        {
            sum = (sum * image) + Coefficient(variable, power);
        }

        return sum;
    }

    /// <summary>Replaces the first variables by the images, all at once.</summary>
    public Polynomial Compose(params IReadOnlyList<Polynomial> images)
    {
        Polynomial From(Polynomial p, int variable) => variable == images.Count || p.IsConstant
            ? p
            : p.Coefficients(variable).Reverse().Aggregate(Zero, (sum, part) => (sum * images[variable]) + From(part, variable + 1));

        return From(this, 0);
    }

    public Polynomial Pow(int exponent)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(exponent);
        if (exponent <= 1)
        {
            return exponent == 0 ? One : this;
        }

        var half = Pow(exponent / 2);
        return exponent % 2 == 0 ? half * half : half * half * this;
    }

    /// <summary>The constant multiple whose lexically first coefficient is 1.</summary>
    public Polynomial Monic() => IsZero || (Field.Degree == 1 && Lifted.LeadingCoefficient == Rational.One) ? this : this / LeadingConstant;

    /// <summary>The greatest g such that this is a polynomial in the variable's g-th power; 0 if the variable is absent.</summary>
    public int Stride(int variable)
    {
        var gcd = 0;
        for (var term = 0; term < TermCount && gcd != 1; term++)
        {
            gcd = (int)Integers.GreatestCommonDivisor(gcd, Lifted.Exponent(term, variable));
        }

        return gcd;
    }

    /// <summary>The q with q(vˢᵗʳⁱᵈᵉ) equal to this, where the stride divides <see cref="Stride"/>.</summary>
    public Polynomial Deflate(int variable, int stride) => stride <= 1 ? this : new(Lifted.Deflate(variable, stride), Field);

    public bool Equals(Polynomial? other)
    {
        if (ReferenceEquals(this, other))
        {
            return true;
        }

        if (other is null || (Field.Degree == 1) != (other.Field.Degree == 1))
        {
            return false;
        }

        return Field.Equals(other.Field) ? Lifted.Equals(other.Lifted) : (this - other).IsZero;
    }

    public override bool Equals(object? obj) => Equals(obj as Polynomial);

    // An irrational polynomial looks different in each field, but the mean of its conjugates does not.
    public override int GetHashCode() => hash != Unknown ? hash : hash = Field.MeanOfConjugates(Lifted).GetHashCode();

    public override string ToString() => Field.Degree == 1 ? Lifted.ToString() : $"{Lifted} where a = {Field.Generator}";

    private static Polynomial Combine(Polynomial p, Polynomial q, Func<RationalPolynomial, RationalPolynomial, RationalPolynomial> operation)
    {
        if (p.Field.Degree == 1 || q.Field.Degree == 1 || p.Field.Equals(q.Field))
        {
            return (p.Field.Degree == 1 ? q : p).With(operation(p.Lifted, q.Lifted));
        }

        var (field, left, right) = p.Field.Join(q.Field);
        return new Polynomial(operation(p.Embed(left, field), q.Embed(right, field)), field);
    }

    /// <summary>A polynomial over this one's field.</summary>
    private Polynomial With(RationalPolynomial lifted) => ReferenceEquals(lifted, Lifted) ? this : lifted.IsZero ? Zero : new(lifted, Field);

    private int FindTotalDegree()
    {
        var highest = -1;
        for (var term = 0; term < TermCount; term++)
        {
            var sum = 0;
            for (var variable = 0; variable < Axis.Count; variable++)
            {
                sum += Lifted.Exponent(term, variable);
            }

            highest = Math.Max(highest, sum);
        }

        return highest;
    }

    private RationalPolynomial Embed(RationalPolynomial generator, NumberField field)
    {
        var sum = Zero.Lifted;
        for (var power = Lifted.Degree(NumberField.Variable); power >= 0; power--)
        {
            sum = field.Reduce((sum * generator) + Lifted.Coefficient(NumberField.Variable, power));
        }

        return sum;
    }
}
