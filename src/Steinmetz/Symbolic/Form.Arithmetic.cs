using System.Numerics;
using Steinmetz.Flint;

namespace Steinmetz.Symbolic;

// Building forms. Products are not multiplied out, and sums keep the order of their terms.
internal abstract partial class Form
{
    public static implicit operator Form(Rational value) => new Number(value);

    public static implicit operator Form(long value) => new Number(value);

    public static Form operator -(Form x) => x is Sum ? Add(x.Terms.Select(term => -term)) : Scaled(-x.Coefficient, x.Factors);

    public static Form operator +(Form x, Form y) => Add(x, y);

    public static Form operator -(Form x, Form y) => Add(x, -y);

    public static Form operator *(Form x, Form y) => Multiply(x, y);

    public static Form operator /(Form x, Form y) => Multiply(x, y.Pow(-1));

    public static Form Named(string name) => new Symbol(name);

    public static Form Apply(Function function, Form argument) => new Call(function, argument);

    public static Form Add(params IEnumerable<Form> terms)
    {
        Form[] collected =
        [
            .. terms.SelectMany(term => term.Terms)
                .GroupBy(term => Scaled(Rational.One, term.Factors), term => term.Coefficient)
                .SelectMany(like => Scaled(like.Aggregate((sum, next) => sum + next), like.Key.Factors).Terms),
        ];
        return collected.Length > 1 ? new Sum(collected) : collected.FirstOrDefault(Zero);
    }

    public static Form Multiply(params IReadOnlyList<Form> factors)
    {
        var scale = factors.Aggregate(Rational.One, (product, factor) => product * factor.Coefficient);
        if (factors.All(factor => factor is Number))
        {
            return scale == Rational.One ? One : scale;
        }

        var powers = factors.SelectMany(factor => factor.Factors).Select(factor => factor as Power ?? new Power(factor, Rational.One)).ToList();
        var surds = powers.Where(power => power.Base is Number).ToList();
        List<Form> parts =
        [
            .. surds.Count > 1 ? [Surd(surds.Select(surd => (surd.Base.Coefficient, surd.Exponent)))] : surds.Cast<Form>(),
            .. powers.Where(power => power.Base is not Number).GroupBy(power => power.Base, power => power.Exponent)
                .Select(like => like.Key.Pow(like.Aggregate((sum, next) => sum + next))),
        ];
        return Scaled(
            parts.Aggregate(scale, (product, part) => product * part.Coefficient),
            [.. parts.SelectMany(part => part.Factors).OrderBy(PlaceInProduct)]);
    }

    /// <summary>A fractional exponent needs a value that is not negative.</summary>
    public Form Pow(Rational exponent) => this switch
    {
        _ when exponent.IsZero => One,
        _ when exponent == Rational.One => this,
        Number number when exponent.IsInteger || IsZero => number.Value.Pow((int)exponent.Numerator),
        Number number => Surd([(number.Value, exponent)]),
        Power power when exponent.IsInteger || !power.Exponent.IsInteger => power.Base.Pow(power.Exponent * exponent),
        Product product when exponent.IsInteger =>
            Multiply([product.Scale.Pow((int)exponent.Numerator), .. product.Parts.Select(part => part.Pow(exponent))]),
        _ => new Power(this, exponent),
    };

    public Form Sqrt() => Pow(new Rational(1, 2));

    /// <summary>Multiplies each term by the factor.</summary>
    public Form Distribute(Form factor) => Add(Terms.Select(term => term * factor));

    /// <summary>The positive rational that leaves the terms with coprime integer coefficients; 0 for zero.</summary>
    public Rational Content() => new(
        Terms.Aggregate(BigInteger.Zero, (gcd, term) => BigInteger.GreatestCommonDivisor(gcd, term.Coefficient.Numerator)),
        Terms.Aggregate(BigInteger.One, (lcm, term) => Integers.LeastCommonMultiple(lcm, term.Coefficient.Denominator)));

    /// <summary>The same sum led by a positive term, with what its terms share taken out where that is clearly shorter.</summary>
    public Form Tidy()
    {
        if (this is not Sum)
        {
            return this;
        }

        var lead = Terms.FirstOrDefault(term => term.Coefficient.Sign > 0);
        var sum = lead is null ? this : Add(Terms.Where(term => !ReferenceEquals(term, lead)).Prepend(lead));
        Form[] shared = [.. Terms[0].Factors.Where(factor => Terms.All(term => term.Factors.Contains(factor)))];
        var content = lead is null ? -Content() : Content();
        var factored = Multiply([content, .. shared, Add(sum.Terms.Select(term => Scaled(term.Coefficient / content, [.. term.Factors.Except(shared)])))]);
        var oneDenominator = !content.IsInteger && Terms.All(term => term.Coefficient.Denominator == content.Denominator);
        return oneDenominator || factored.Length + (shared.Length > 0 ? 0 : 3) < sum.Length ? factored : sum;
    }

    private static Form Scaled(Rational scale, IReadOnlyList<Form> factors) =>
        scale.IsZero || factors.Count == 0 ? new Number(scale)
        : factors.Count == 1 && scale == Rational.One ? factors[0]
        : new Product(scale, factors);

    private static int PlaceInProduct(Form factor) => (factor is Power power ? power.Base : factor) switch
    {
        Number => 0,
        PiConstant => 1,
        Symbol => 3,
        Call => 5,
        var other => other.IsAlgebraic ? 2 : 4,
    };

    /// <summary>A product of powers of positive rationals, as a rational times roots of integers.</summary>
    private static Form Surd(IEnumerable<(Rational Base, Rational Exponent)> powers)
    {
        var primes = powers
            .SelectMany(power => Integers.Factor(power.Base.Numerator).Select(prime => (prime.Base, Exponent: power.Exponent * prime.Exponent))
                .Concat(Integers.Factor(power.Base.Denominator).Select(prime => (prime.Base, Exponent: power.Exponent * -prime.Exponent))))
            .GroupBy(prime => prime.Base, prime => prime.Exponent)
            .Select(like => (Base: new Rational(like.Key), Exponent: like.Aggregate((sum, next) => sum + next))).ToList();
        var scale = primes.Aggregate(Rational.One, (product, prime) => product * prime.Base.Pow((int)prime.Exponent.Floor()));
        var roots = primes.Where(prime => !prime.Exponent.IsInteger)
            .GroupBy(prime => prime.Exponent - prime.Exponent.Floor(), prime => prime.Base).OrderByDescending(like => like.Key)
            .Select(like => new Power(like.Aggregate((product, next) => product * next), like.Key));
        return Scaled(scale, [.. roots]);
    }
}
