using System.Numerics;
using Steinmetz.Flint;
using Steinmetz.Work;

namespace Steinmetz.Symbolic;

/// <summary>
/// A growing list of real algebraic numbers in which others get exact rational coordinates, so that numbers from many
/// fields can be added without ever forming a number of high degree. A relation that is missed leaves the list longer
/// than it need be, and the coordinates still true.
/// </summary>
internal sealed class SurdBasis(Job job)
{
    private readonly List<(Algebraic Value, SplittingPattern Pattern, int Family)> elements = [(1, default, 0)];
    private readonly Dictionary<Algebraic, Surds> known = [];

    public Algebraic this[int index] => elements[index].Value;

    /// <summary>A number shared by the elements that seem to lie in one Galois closure.</summary>
    public int FamilyOf(int index) => elements[index].Family;

    public Surds Resolve(Algebraic number)
    {
        if (number.AsRational() is { } rational)
        {
            return Surds.Element(0) * rational;
        }

        if (!known.TryGetValue(number, out var coordinates))
        {
            job.ThrowIfCancelled();
            var mean = number.MeanOfConjugates;
            known[number] = coordinates = !mean.IsZero ? Resolve(mean) + Resolve(number - mean)
                : number.Sign < 0 ? Resolve(-number) * -1
                : Split(number) ?? Place(number);
        }

        return coordinates;
    }

    /// <summary>
    /// If an involution σ of its field takes a to b, then a = (a + b)/2 + (a − b)/2. The first part lies in the subfield
    /// that σ fixes, and the second is the square root of a number there. Repeating this denests radicals.
    /// </summary>
    private Surds? Split(Algebraic number)
    {
        var negative = -number;
        foreach (var other in number.Degree % 2 == 0 && number.Degree > 2 ? number.Conjugates() : [])
        {
            job.ThrowIfCancelled();
            if (other.IsReal && !other.Equals(number) && !other.Equals(negative)
                && IntegerRelation.MayHaveDegree(bits => number.RealPart(bits) + other.RealPart(bits), number.Degree / 2, number)
                && number + other is var even && even.Degree < number.Degree)
            {
                var odd = number - other;
                if (odd.Degree < number.Degree || (odd.Degree == number.Degree && odd.Stride % 2 == 0 && number.Stride % 2 != 0))
                {
                    return (Resolve(even) + Resolve(odd)) * new Rational(1, 2);
                }
            }
        }

        return null;
    }

    /// <summary>Writes a positive number that does not split in the elements of its family, or else makes it one of them.</summary>
    private Surds Place(Algebraic number)
    {
        var pattern = SplittingPattern.Of(number);
        int[] family = [.. Enumerable.Range(1, elements.Count - 1)
            .Where(index => (this[index].Degree == 2) == (number.Degree == 2) && elements[index].Pattern.Matches(pattern))];
        if ((family.Length == 0 ? null : AsMultiple(number, family) ?? (number.Degree > 2 ? AsCombination(number, family) : null)) is { } found)
        {
            return found;
        }

        elements.Add((number, pattern, family.Length > 0 ? FamilyOf(family[0]) : elements.Count));
        return Surds.Element(elements.Count - 1);
    }

    private Surds? AsMultiple(Algebraic number, int[] family)
    {
        // A rational ratio is a root of the ratio of the norms.
        static Rational Norm(Algebraic x) => new(BigInteger.Abs(x.MinimalCoefficients[0]), x.MinimalCoefficients[^1]);
        foreach (var index in family.Where(index => this[index].Degree == number.Degree))
        {
            var norms = Norm(number) / Norm(this[index]);
            if (Integers.ExactRoot(norms.Numerator, number.Degree) is { } above && Integers.ExactRoot(norms.Denominator, number.Degree) is { } below
                && number.Equals(this[index] * new Rational(above, below)))
            {
                return Surds.Element(index) * new Rational(above, below);
            }
        }

        return null;
    }

    private Surds? AsCombination(Algebraic number, int[] family)
    {
        Algebraic[] numbers = [number, .. family.Select(index => this[index])];
        var bitsEach = 32 + (2 * numbers.Sum(x => x.HeightBits / x.Degree));
        var bits = (int)Math.Min(bitsEach * numbers.Length, 20_000);
        if (IntegerRelation.Find(precision => [.. numbers.Select(x => x.RealPart(precision))], bits) is not { } relation)
        {
            return null;
        }

        var (sum, coordinates) = ((Algebraic)0, Surds.Zero);
        foreach (var place in Enumerable.Range(1, family.Length).Where(place => !relation[place].IsZero))
        {
            job.ThrowIfCancelled();
            if (!Affordable.Operation(sum, numbers[place]))
            {
                return null;
            }

            var share = new Rational(-relation[place], relation[0]);
            (sum, coordinates) = (sum + (numbers[place] * share), coordinates + (Surds.Element(family[place - 1]) * share));
        }

        return sum.Equals(number) ? coordinates : null;
    }
}
