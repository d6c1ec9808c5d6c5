using Steinmetz.Flint;

namespace Steinmetz.Algebra;

/// <summary>Factors polynomials over a number field. FLINT factors over the rationals; Trager's method of norms does the rest.</summary>
internal static class Factoring
{
    /// <summary>From about here FLINT's lifting to several variables is dear, even when there is nothing to find.</summary>
    private const int LeastDegreeForShortcut = 10;

    /// <summary>The monic irreducible factors over a field that holds p's coefficients. Constants have none.</summary>
    public static List<(Polynomial Factor, int Power)> Factor(Polynomial p, NumberField field)
    {
        if (p.TotalDegree <= 1)
        {
            return p.IsConstant ? [] : [(p.In(field).Monic(), 1)];
        }

        if (field.Degree == 1)
        {
            if (LowDegreeFactors.Of(p) is { } factors)
            {
                return factors;
            }

            if (p.TotalDegree >= LeastDegreeForShortcut && Enumerable.Range(0, Axis.Count).Count(variable => p.Degree(variable) > 0) > 1
                && Enumerable.Range(0, Axis.Count).MaxBy(p.Degree) is var main && p.LeadingCoefficient(main).IsConstant
                && IsIrreducibleOnALine(p, main, field))
            {
                return [(p.Monic(), 1)];
            }

            return [.. p.Lifted.Factor().Select(found => (new Polynomial(found.Factor).Monic(), found.Power))];
        }

        // Factors that show with the generator as a free variable come cheaply and leave less for the norms.
        return [.. p.In(field).Lifted.Factor()
            .SelectMany(found => FactorByNorms(new Polynomial(found.Factor, field), field)
                .Select(inner => (Factor: inner.Factor.Monic(), Power: inner.Power * found.Power)))
            .GroupBy(found => found.Factor, (factor, all) => (factor, all.Sum(found => found.Power)))];
    }

    private static List<(Polynomial Factor, int Power)> FactorByNorms(Polynomial p, NumberField field)
    {
        if (p.TotalDegree <= 1)
        {
            return p.IsConstant ? [] : [(p, 1)];
        }

        var main = Enumerable.Range(0, Axis.Count).MaxBy(p.Degree);
        var slopes = SlopesThatMakeMonic(p, main);
        var sheared = Shear(p, main, slopes, 1);
        if (IsIrreducibleOnALine(sheared, main, field))
        {
            return [(p, 1)];
        }

        // A norm from a large field is so dear that it pays to take repeated factors out first.
        if (field.IsLarge && Division.Gcd(sheared, sheared.Derivative(main), main) is { IsConstant: false } repeated)
        {
            return [.. new[] { repeated, Division.DivRem(sheared, repeated, main).Quotient }
                .SelectMany(part => FactorByNorms(Shear(part, main, slopes, -1), field))];
        }

        for (var shift = 1; ; shift++)
        {
            if (TrySplit(sheared, main, field, shift) is { } factors)
            {
                return [.. factors.Select(found => (Shear(found.Factor, main, slopes, -1), found.Power))];
            }
        }
    }

    // A factorisation of a monic polynomial survives on every line, and one variable is far cheaper.
    private static bool IsIrreducibleOnALine(Polynomial monic, int main, NumberField field)
    {
        var onLine = Enumerable.Range(0, Axis.Count).Where(variable => variable != main)
            .Aggregate(monic, (p, variable) => p.At(variable, 17 + (variable * variable * 6)));
        if (field.IsLarge && field.IsIrreducibleModuloAPrime(onLine.Lifted, main))
        {
            return true;
        }

        var norm = field.Degree == 1 ? onLine : Elimination.Norm(onLine.Substitute(main, Polynomial.Variable(main) + Generator(field)));
        return norm.Degree(main) == monic.Degree(main) * field.Degree && norm.Lifted.Factor() is [(_, 1)];
    }

    /// <summary>
    /// For all but finitely many shifts, each rational factor of the shifted polynomial's norm is the norm of exactly one
    /// factor over the field. Null if this shift is one of the others.
    /// </summary>
    private static List<(Polynomial Factor, int Power)>? TrySplit(Polynomial monic, int main, NumberField field, int shift)
    {
        var (variable, offset) = (Polynomial.Variable(main), shift * Generator(field));
        var rest = monic.Substitute(main, variable + offset);
        if (rest.Field.Degree == 1)
        {
            return null;
        }

        var factors = new List<(Polynomial, int)>();
        foreach (var (rational, power) in Elimination.Norm(rest).Lifted.Factor())
        {
            var factor = Division.Gcd(rest, new Polynomial(rational), main);
            if (factor.Degree(main) * field.Degree != rational.Degree(main))
            {
                return null;
            }

            factors.Add((factor.Substitute(main, variable - offset), power));
        }

        return factors;
    }

    /// <summary>Slopes for a shear after which the leading coefficient in the main variable is constant.</summary>
    private static int[] SlopesThatMakeMonic(Polynomial p, int main)
    {
        for (var seed = 0; ; seed++)
        {
            var random = new Random(seed);
            int[] slopes = [.. Enumerable.Range(0, Axis.Count).Select(v => v != main && p.Degree(v) > 0 ? random.Next(-seed, seed + 1) : 0)];
            if (Shear(p, main, slopes, 1).LeadingCoefficient(main).IsConstant)
            {
                return slopes;
            }
        }
    }

    private static Polynomial Shear(Polynomial p, int main, int[] slopes, int sign) =>
        Enumerable.Range(0, Axis.Count).Where(variable => slopes[variable] != 0).Aggregate(
            p, (q, variable) => q.Substitute(variable, Polynomial.Variable(variable) + (sign * slopes[variable] * Polynomial.Variable(main))));

    private static Polynomial Generator(NumberField field) => new(RationalPolynomial.Variable(NumberField.Variable), field);
}
