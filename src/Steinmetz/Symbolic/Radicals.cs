using System.Numerics;
using Steinmetz.Flint;

namespace Steinmetz.Symbolic;

/// <summary>Writes real algebraic numbers in real radicals, and what has none that are found as a root of its polynomial.</summary>
internal sealed class Radicals(SurdBasis basis)
{
    private const int LargestSumDegree = 8;

    private readonly Dictionary<Algebraic, Form> pieces = [];

    public Form Write(Algebraic number)
    {
        if (!number.IsReal)
        {
            throw new ArgumentException("Only real numbers are written.", nameof(number));
        }

        var split = Expand(basis.Resolve(number)).Tidy();
        return number.Degree > 2 && Whole(number) is var whole && (HasRootOf(whole) == HasRootOf(split) ? whole.Length < split.Length : HasRootOf(split))
            ? whole
            : split;
    }

    /// <summary>A sum with the simplest terms first and no common factor taken out.</summary>
    public Form Expand(Surds number) => Form.Add(
        number.Coordinates.GroupBy(term => basis.FamilyOf(term.Key)).ToList().SelectMany(family => WriteFamily([.. family]).Terms)
            .Select(term => (Term: term, Radical: Form.Multiply(term.Factors)))
            .OrderBy(term => term.Radical.Length).ThenBy(term => term.Radical.ToSymPy(), StringComparer.Ordinal).Select(term => term.Term));

    private static bool HasRootOf(Form form) => form.ToSymPy().Contains("CRootOf", StringComparison.Ordinal);

    /// <summary>Adds up the terms that lie in one field, where that is shorter.</summary>
    private Form WriteFamily(KeyValuePair<int, Rational>[] terms)
    {
        var parts = new List<(Algebraic Value, Form Form)>();
        foreach (var (index, coordinate) in terms)
        {
            var next = (Value: basis[index] * coordinate, Form: Whole(basis[index]).Distribute(coordinate));
            for (var place = parts.Count - 1; place >= 0 && next.Value.Degree <= LargestSumDegree; place--)
            {
                var (value, form) = parts[place];
                if (value.Degree <= LargestSumDegree && value + next.Value is var sum && sum.Degree <= Math.Max(value.Degree, next.Value.Degree)
                    && (Whole(sum), form + next.Form) is var (whole, apart)
                    && whole.Length < apart.Length && (HasRootOf(apart) || !HasRootOf(whole)))
                {
                    parts.RemoveAt(place);
                    next = (sum, whole);
                }
            }

            parts.Add(next);
        }

        return Form.Add(parts.Select(part => part.Form));
    }

    /// <summary>Writes a number without splitting it into a sum.</summary>
    private Form Whole(Algebraic number)
    {
        if (!pieces.TryGetValue(number, out var written))
        {
            pieces[number] = written = number.AsRational() is { } rational ? rational
                : number.Sign < 0 && number.Stride > 1 ? -Whole(-number)
                : number.Stride > 1 ? Root(number.Pow(number.Stride), number.Stride)
                : Cardano(number) ?? RootOf(number);
        }

        return written;
    }

    /// <summary>The root of a positive number, with the radicand's coefficients made small integers.</summary>
    private Form Root(Algebraic radicand, int order)
    {
        var exponent = new Rational(1, order);
        var inside = Expand(basis.Resolve(radicand));
        if (inside.Terms.Count == 1 && inside.Coefficient.Sign > 0 && !HasRootOf(inside))
        {
            return Form.Multiply([.. inside.Factors.Prepend(inside.Coefficient).Select(factor => factor.Pow(exponent))]);
        }

        var outside = ((Form)inside.Content()).Pow(exponent).Coefficient;
        var terms = inside.Distribute(outside.Pow(-order)).Terms.OrderByDescending(term => term.Coefficient.Sign);
        return outside * Form.Add(terms).Pow(exponent);
    }

    /// <summary>The one real root of t³ + pt + q is the sum of the real cube roots of −q/2 ± √(q²/4 + p³/27).</summary>
    private Form? Cardano(Algebraic number)
    {
        if (number.MinimalCoefficients is not [var constant, var linear, { IsZero: true }, var leading])
        {
            return null;
        }

        var half = new Rational(-constant, 2 * leading);
        var discriminant = half.Pow(2) + new Rational(linear, 3 * leading).Pow(3);
        if (discriminant.Sign < 0)
        {
            return null;
        }

        var spread = ((Algebraic)discriminant).Sqrt();
        return Form.Add(new[] { half + spread, half - spread }.Select(cube => cube.Sign > 0 ? Root(cube, 3) : -Root(-cube, 3)));
    }

    /// <summary>A rational multiple of a root, scaled so that the root's polynomial is short.</summary>
    private static Form RootOf(Algebraic number)
    {
        // Dividing the roots by s divides the monic polynomial's coefficient k places below the top by s^k.
        var minimal = number.MinimalCoefficients;
        var below = Enumerable.Range(1, number.Degree).Select(k => (Places: k, Value: new Rational(minimal[^(k + 1)], minimal[^1])))
            .Where(term => !term.Value.IsZero).ToList();
        var scale = Rational.One;
        var shared = below.Select(term => term.Value.Numerator).Aggregate(BigInteger.Zero, BigInteger.GreatestCommonDivisor);
        foreach (var (prime, _) in Integers.Factor(shared * minimal[^1]))
        {
            int Multiplicity(BigInteger n) => (n % prime).IsZero ? 1 + Multiplicity(n / prime) : 0;
            scale *= new Rational(prime).Pow(below.Min(term =>
                (int)new Rational(Multiplicity(term.Value.Numerator) - Multiplicity(term.Value.Denominator), term.Places).Floor()));
        }

        return new[] { new Form.RootOf(number), scale * (Form)new Form.RootOf(number / scale) }.MinBy(form => form.Length)!;
    }
}
