using System.Numerics;
using Steinmetz.Flint;
using Steinmetz.Quadrature;
using Steinmetz.Symbolic;
using Steinmetz.Work;

namespace Steinmetz.Recognition;

/// <summary>Tries one estimate against the bases. LLL never sees its last digits, which are kept to test what it finds.</summary>
internal sealed class RelationSearch
{
    /// <summary>Digits beyond these are not used.</summary>
    public const int MostDigits = 2000;

    /// <summary>A basis is tried only if each of its constants, and the number, has this many bits for its coefficient.</summary>
    private const int LeastBitsEach = 5;

    private const int LongestBasis = 32;
    private const int LargestExponent = 4096;

    private readonly Dictionary<Form, Ball> values = [];
    private readonly Ball number;
    private readonly int searchBits;
    private readonly Job job;

    /// <param name="estimate">Good to the digits of the search and to those that confirm it.</param>
    /// <param name="searchDigits">How many digits LLL sees.</param>
    /// <param name="job">Checked between bases.</param>
    public RelationSearch(Estimate estimate, int searchDigits, Job job)
    {
        var bits = (int)(Math.Min(DigitsOf(estimate), MostDigits) * Math.Log2(10)) + 64;
        number = Ball.From(estimate.Value, bits).Widen(Ball.From(estimate.Error, 64));
        searchBits = (int)(searchDigits * Math.Log2(10));
        this.job = job;
    }

    /// <summary>The significant digits that an estimate has.</summary>
    public static double DigitsOf(Estimate estimate) =>
        estimate.Value.IsZero ? 0 : (Ball.From(estimate.Value, 64).Log2Size - Ball.From(estimate.Error, 64).Log2Size) / Math.Log2(10);

    public Form? Find(Bases bases)
    {
        var most = Math.Min(LongestBasis, (searchBits / LeastBitsEach) - 1);
        var prefixes = from count in new[] { most / 3, most / 2, most }
                       from list in bases.LongSums
                       select list.Take(count).ToArray();
        return bases.Sums.Where(basis => basis.Length <= Math.Min(most, 1)).Select(AsShortestSum)
            .Concat(bases.Products.Where(product => product.Powers.Length <= most).Select(product => AsProduct(product.Factor, product.Powers)))
            .Concat(bases.Sums.Where(basis => basis.Length > 1 && basis.Length <= most).Concat(prefixes).Select(AsShortestSum))
            .FirstOrDefault(form => form is not null);
    }

    private Ball ValueOf(Form constant)
    {
        if (!values.TryGetValue(constant, out var value))
        {
            values[constant] = value = constant.Enclose(number.Bits);
        }

        return value;
    }

    /// <summary>The constants of a basis may depend on each other, so those that a relation can do without are dropped.</summary>
    private Form? AsShortestSum(Form[] basis)
    {
        var form = AsSum(basis);
        foreach (var constant in form is null ? [] : basis.Reverse())
        {
            if (basis.Except([constant]).ToArray() is var fewer && AsSum(fewer) is { } shorter)
            {
                (basis, form) = (fewer, shorter);
            }
        }

        return form;
    }

    private Form? AsSum(Form[] basis)
    {
        job.ThrowIfCancelled();
        if (basis.Length == 0)
        {
            return null;
        }

        // A solid drawn at another scale has the same relation, but for a power of ten.
        var decades = (int)Math.Round(number.Log2Size / Math.Log2(10));
        foreach (var unit in Math.Abs(decades) < 4 ? [Rational.One] : new[] { Rational.One, new Rational(10).Pow(decades) })
        {
            Ball[] numbers = [number / Ball.From(unit, number.Bits), .. basis.Select(ValueOf)];
            var relation = IntegerRelation.Guess(numbers, searchBits);
            if (IntegerRelation.Residual(relation, numbers).Sign == 0)
            {
                return Confirmed(Form.Add(basis.Select((constant, index) => unit * new Rational(-relation[index + 1], relation[0]) * constant)).Tidy());
            }
        }

        return null;
    }

    private Form? AsProduct(Form factor, Form[] powers)
    {
        job.ThrowIfCancelled();
        Ball[] logarithms = [(number / ValueOf(factor)).Abs().Log(), .. powers.Select(power => ValueOf(power).Log())];
        var relation = IntegerRelation.Guess(logarithms, searchBits);
        return IntegerRelation.Residual(relation, logarithms).Sign == 0 && relation.All(exponent => BigInteger.Abs(exponent) <= LargestExponent)
            ? Confirmed(Form.Multiply([number.Sign, factor, .. powers.Select((power, index) => power.Pow(new Rational(-relation[index + 1], relation[0])))]))
            : null;
    }

    /// <summary>The form as it will be printed has to lie within the estimate's error.</summary>
    private Form? Confirmed(Form form) => form.Enclose(number.Bits) is { IsFinite: true } value && value.Overlaps(number) ? form : null;
}
