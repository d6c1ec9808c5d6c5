using System.Numerics;
using Steinmetz.Flint;

namespace Steinmetz.Symbolic;

// Relations among the arguments of one family: LLL proposes them and exact products confirm them.
internal sealed partial class LogarithmSum
{
    private const int LargestExponent = 2048;

    private List<List<Algebraic>> Families()
    {
        var families = new List<(SplittingPattern Pattern, List<Algebraic> Members)>();
        foreach (var argument in terms.Keys.OrderBy(argument => argument.Degree).ThenBy(argument => argument.HeightBits))
        {
            var pattern = SplittingPattern.Of(argument);
            var place = families.FindIndex(family =>
                Math.Min(family.Members[0].Degree, 3) == Math.Min(argument.Degree, 3) && family.Pattern.Matches(pattern));
            if (place < 0)
            {
                families.Add((pattern, [argument]));
            }
            else
            {
                families[place].Members.Add(argument);
            }
        }

        return [.. families.Select(family => family.Members)];
    }

    /// <summary>Writes each argument, where it can be, as a product of powers of the smaller ones.</summary>
    private void Eliminate(List<Algebraic> family)
    {
        var independent = new List<Algebraic>();
        foreach (var argument in family)
        {
            if (independent.Count > 0 && AsProduct(argument, independent) is { } powers)
            {
                Rewrite(argument, powers);
            }
            else
            {
                independent.Add(argument);
            }
        }
    }

    private (Algebraic, Rational)[]? AsProduct(Algebraic argument, List<Algebraic> bases)
    {
        job.ThrowIfCancelled();
        Algebraic[] numbers = [argument, .. bases];
        var height = (int)numbers.Max(number => number.HeightBits);
        var relation = IntegerRelation.Find(
            bits => [.. numbers.Select(number => Value(number, bits + height)), .. ofAngles ? [Ball.Pi(bits)] : Array.Empty<Ball>()],
            48 + (10 * numbers.Length) + height);
        if (relation is null || relation.Any(exponent => BigInteger.Abs(exponent) > LargestExponent))
        {
            return null;
        }

        var powers = numbers.Zip(relation, (number, exponent) => (Base: number, Exponent: (int)exponent)).Where(power => power.Exponent != 0).ToList();
        Algebraic product = 1;
        foreach (var (number, exponent) in powers)
        {
            job.ThrowIfCancelled();
            if (!Affordable.Operation(product, number))
            {
                return null;
            }

            product *= Raise(number, exponent);
        }

        return product.IsRootOfUnity ? [.. powers.Skip(1).Select(power => (power.Base, new Rational(-power.Exponent, relation[0])))] : null;
    }

    /// <summary>Merges pairs of terms, and trades arguments for smaller ones, for as long as either can be done.</summary>
    private void Shorten(List<Algebraic> family)
    {
        var members = family.Where(argument => argument.Degree <= 4).ToList();
        var tried = new HashSet<(Algebraic, Algebraic)>();
        for (var changed = true; changed;)
        {
            var pairs = members.SelectMany(first => members.Select(second => (First: first, Second: second)))
                .Where(pair => !pair.First.Equals(pair.Second)).ToList();
            var found = pairs.Select(pair => Merge(pair.First, pair.Second) ?? (tried.Add(pair) ? Trade(pair.First, pair.Second) : null))
                .FirstOrDefault(argument => argument is not null);
            changed = found is not null;
            members = [.. members.Concat(found is null ? [] : [found, Invert(found)]).Distinct().Where(terms.ContainsKey)];
        }
    }

    /// <summary>p · log a + q · log b = log(a^p · b^q), where that is no longer than the two together.</summary>
    private Algebraic? Merge(Algebraic first, Algebraic second)
    {
        if (terms[second].RatioTo(terms[first]) is not { HeightBits: <= 3 } ratio)
        {
            return null;
        }

        var (p, q) = ((int)ratio.Denominator, (int)ratio.Numerator);
        var merged = Raise(first, p) * Raise(second, q);
        var allowance = first.Degree == 1 && ratio.HeightBits > 1 ? -1 : 4 * first.Degree;
        if (merged.Degree > Math.Max(first.Degree, second.Degree) || merged.HeightBits > first.HeightBits + second.HeightBits + allowance)
        {
            return null;
        }

        Rewrite(first, (merged, new Rational(1, p)), (second, new Rational(-q, p)));
        return merged;
    }

    /// <summary>log a = log(a · b^±1) ∓ log b, where the new argument is smaller than a.</summary>
    private Algebraic? Trade(Algebraic first, Algebraic second)
    {
        job.ThrowIfCancelled();
        foreach (var sign in first.Degree == 1 || first.HeightBits < second.HeightBits ? [] : new[] { 1, -1 })
        {
            if (first * Raise(second, sign) is var smaller && smaller.Degree <= first.Degree && smaller.HeightBits < first.HeightBits - 1)
            {
                Rewrite(first, (smaller, 1), (second, -sign));
                return smaller;
            }
        }

        return null;
    }
}
