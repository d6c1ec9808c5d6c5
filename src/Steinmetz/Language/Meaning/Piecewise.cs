using Steinmetz.Algebra;

namespace Steinmetz.Language.Meaning;

/// <summary>
/// The greatest of some expressions, or the root or reciprocal of one; |u| is the greater of u and -u.
/// Equal kinks are one object, and a kink's <paramref name="order"/> is above that of every kink inside it.
/// </summary>
internal sealed class Kink(int order, Piecewise[] branches, Operation operation)
{
    public Operation Operation { get; } = operation;

    public int Order { get; } = order;

    public IReadOnlyList<Piecewise> Branches { get; } = branches;

    public bool IsAbs { get; } = branches is [var u, var v] && u.Equals(-v);
}

/// <summary>
/// A polynomial in x, y, z and some kinks: either an ordinary polynomial, or a polynomial in its last kink
/// whose coefficients hold only earlier ones. Since |u|² = u², it is at most linear in each absolute value; roots are reduced likewise.
/// </summary>
internal sealed class Piecewise : IEquatable<Piecewise>
{
    private readonly Piecewise[] coefficients = [];

    /// <summary>The number of ordinary polynomials in it, and the length of its longest chain of kinks.</summary>
    private readonly int count = 1, depth;

    public Piecewise(Polynomial smooth) => Smooth = smooth;

    private Piecewise(Kink kink, Piecewise[] coefficients)
    {
        (Last, this.coefficients) = (kink, coefficients);
        (count, depth) = (coefficients.Sum(c => c.count), 1 + coefficients.Max(c => c.depth));

        // Each kink of a chain doubles the cases, so either measure shows the limit to be passed long before splitting would.
        if (count > Limits.Cases || depth > Limits.Nesting)
        {
            throw TooManyCases();
        }
    }

    /// <summary>The polynomial itself, if there are no kinks.</summary>
    public Polynomial? Smooth { get; }

    /// <summary>The kink of the highest order, if there is one.</summary>
    public Kink? Last { get; }

    /// <summary>The sign of the constant that multiplies the last kink; 0 if it does not enter as a constant multiple.</summary>
    public int Slope => coefficients is [_, { Smooth: { IsConstant: true } factor }] ? factor.Sign : 0;

    /// <summary>Of the powers of the last kink, from the constant term up.</summary>
    public IReadOnlyList<Piecewise> Coefficients => coefficients;

    public IEnumerable<Polynomial> Polynomials => Smooth is null ? coefficients.SelectMany(c => c.Polynomials) : [Smooth];

    /// <summary>Those in which it is a polynomial, with repeats, and without those that only stand inside them.</summary>
    public IEnumerable<Kink> Kinks => Last is null ? [] : coefficients.SelectMany(c => c.Kinks).Prepend(Last);

    public bool IsZero => Smooth is { IsZero: true };

    public static Piecewise Zero => new(Polynomial.Zero);

    private static Piecewise One => new(Polynomial.One);

    private int Order => Last?.Order ?? -1;

    public static Piecewise operator -(Piecewise a) => a.Last is null ? new(-a.Smooth!) : a.Map(c => -c);

    public static Piecewise operator -(Piecewise a, Piecewise b) => a + -b;

    public static Piecewise operator +(Piecewise a, Piecewise b)
    {
        if (a.Order < b.Order || (a.Order == b.Order && a.coefficients.Length < b.coefficients.Length))
        {
            return b + a;
        }

        var other = a.Order == b.Order ? b.coefficients : [b];
        return a.Last is null ? new(a.Smooth! + b.Smooth!) : In(a.Last, [.. a.coefficients.Select((c, i) => i < other.Length ? c + other[i] : c)]);
    }

    public static Piecewise operator *(Piecewise a, Piecewise b)
    {
        if (Math.Min(a.count, b.count) > 1 && a.count * b.count > 4 * Limits.Cases)
        {
            throw TooManyCases();
        }

        if (a.Order != b.Order)
        {
            return a.Order > b.Order ? a.Map(c => c * b) : b * a;
        }

        return a.Last is null ? new(a.Smooth! * b.Smooth!) : MultiplyIn(a.Last, a.coefficients, b.coefficients);
    }

    public static Piecewise Of(Kink kink) => new(kink, [Zero, One]);

    public static InvalidSolidException TooManyCases() =>
        InvalidSolidException.PastLimit("abs, min, max and roots split this into too many cases", Limits.Cases, "for one inequality");

    public Piecewise Pow(int exponent) =>
        Smooth is not null ? new(Smooth.Pow(exponent)) : Enumerable.Repeat(this, exponent).Aggregate(One, (power, factor) => power * factor);

    /// <summary>This with its last kink replaced by a value.</summary>
    public Piecewise At(Piecewise value) => Enumerable.Reverse(coefficients).Aggregate((higher, c) => higher * value + c);

    public bool Equals(Piecewise? other) =>
        other is not null && Last == other.Last && Equals(Smooth, other.Smooth) && coefficients.SequenceEqual(other.coefficients);

    public override bool Equals(object? obj) => Equals(obj as Piecewise);

    public override int GetHashCode() => coefficients.Aggregate(HashCode.Combine(Order, Smooth), HashCode.Combine);

    private static Piecewise In(Kink kink, Piecewise[] coefficients)
    {
        var degree = Array.FindLastIndex(coefficients, c => c.Smooth is not { IsZero: true });
        return degree <= 0 ? coefficients[0] : new(kink, coefficients[..(degree + 1)]);
    }

    private static Piecewise MultiplyIn(Kink kink, Piecewise[] a, Piecewise[] b)
    {
        var product = Enumerable.Repeat(Zero, a.Length + b.Length - 1).ToArray();
        for (var i = 0; i < a.Length; i++)
        {
            for (var j = 0; j < b.Length; j++)
            {
                product[i + j] += a[i] * b[j];
            }
        }

        var order = kink.IsAbs || kink.Operation == Operation.SquareRoot ? 2 : kink.Operation == Operation.CubeRoot ? 3 : product.Length;
        for (var i = order; i < product.Length; i++)
        {
            product[i - order] += product[i] * kink.Branches[0].Pow(kink.IsAbs ? 2 : 1);
        }

        return In(kink, product[..Math.Min(order, product.Length)]);
    }

    private Piecewise Map(Func<Piecewise, Piecewise> change) => In(Last!, Array.ConvertAll(coefficients, c => change(c)));
}
