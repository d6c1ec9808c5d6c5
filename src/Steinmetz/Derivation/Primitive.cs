using Steinmetz.Algebra;
using Steinmetz.Work;
using static Steinmetz.Derivation.RationalCurve;

namespace Steinmetz.Derivation;

/// <summary>An indefinite integral on a curve: a sum of quotients of polynomials in s and v, and of logarithms and angles.</summary>
internal sealed class Primitive
{
    private readonly List<(Polynomial Numerator, Polynomial Denominator)> quotients = [];
    private readonly List<(Polynomial Coefficient, Transcendental Function)> functions = [];

    private Primitive()
    {
    }

    public static Primitive Of(Differential differential, Numbers numbers, Job job)
    {
        var denominator = differential.Denominator.Where(found => found.Power > 0).ToList();
        var field = Polynomial.CommonField([differential.Numerator, differential.Radicand ?? Polynomial.One, .. denominator.Select(found => found.Factor)]);
        var numerator = denominator.Aggregate(differential.Numerator, (n, found) => n / found.Factor.LeadingConstant.Pow(found.Power));
        var poles = denominator
            .SelectMany(outer => Factoring.Factor(outer.Factor, field).Select(inner => (inner.Factor, Power: inner.Power * outer.Power)))
            .GroupBy(found => found.Factor, (factor, all) => (factor, all.Sum(found => found.Power))).ToList();

        var primitive = new Primitive();
        if (differential.Radicand is { } radicand)
        {
            primitive.Integrate(numerator.Coefficient(Root, 0), poles, new SimplePoles(radicand, field, numbers), job);
            numerator = numerator.Coefficient(Root, 1);
        }

        primitive.Integrate(numerator, poles, new SimplePoles(Polynomial.One, field, numbers), job);
        return primitive;
    }

    /// <summary>Adds a multiple of the finite part at an end.</summary>
    public void AddValue(Tally tally, int weight, Germ germ)
    {
        foreach (var (numerator, denominator) in quotients)
        {
            tally.AddConstant(weight * germ.FinitePart(numerator, denominator));
        }

        foreach (var (coefficient, function) in functions)
        {
            function.AddValue(tally, weight * coefficient, germ, 0);
        }
    }

    /// <summary>Makes up for each arctangent's fall by π when s rises through infinity. The other terms together are continuous there.</summary>
    public void AddJumpAtInfinity(Tally tally, int passes)
    {
        foreach (var (coefficient, function) in functions)
        {
            if (function is Sector { IsAngle: true } angle)
            {
                tally.AddRightAngle(2 * passes * coefficient, -angle.A);
            }
        }
    }

    private static Polynomial Product(IEnumerable<(Polynomial Factor, int Power)> factors) =>
        factors.Aggregate(Polynomial.One, (product, found) => product * found.Factor.Pow(found.Power));

    private void Integrate(Polynomial numerator, IEnumerable<(Polynomial, int)> denominator, SimplePoles simple, Job job)
    {
        if (numerator.IsZero)
        {
            return;
        }

        var root = simple.Radicand.IsConstant ? Polynomial.One : V;
        List<(Polynomial Factor, int Power)> poles = [.. denominator];
        for (var index = 0; index < poles.Count; index++)
        {
            var (q, power) = poles[index];
            var others = Product(poles.Where((_, other) => other != index));
            for (; power > 0 && Reduction.OfPole(numerator, q, power, others, simple.Radicand) is { } step; power--)
            {
                job.ThrowIfCancelled();
                AddQuotient(step.Factor * root, q.Pow(step.Power));
                numerator = step.Left;
            }

            poles[index] = (q, power);
        }

        var (whole, proper) = Division.DivRem(numerator, Product(poles), Parameter);
        var (factor, constant) = Reduction.OfPolynomial(whole, simple.Radicand, Parameter);
        AddQuotient(factor * root, Polynomial.One);
        foreach (var term in simple.Integrate(constant, proper, [.. poles.Where(pole => pole.Power > 0).Select(pole => pole.Factor)]))
        {
            job.ThrowIfCancelled();
            if (!term.Coefficient.IsZero)
            {
                functions.Add(term);
            }
        }
    }

    private void AddQuotient(Polynomial numerator, Polynomial denominator)
    {
        if (!numerator.IsZero)
        {
            quotients.Add((numerator, denominator));
        }
    }
}
