using Steinmetz.Algebra;
using Steinmetz.Flint;

namespace Steinmetz.Anatomy;

/// <summary>
/// Ragot's test that a polynomial in x, y and z has no factors even over the complex numbers. Modulo a prime, factors that
/// are not defined over the prime field come in conjugate sets, whose points in that field are all singular. So it is enough
/// to find one line on which the polynomial is irreducible and another on which it has a simple root.
/// </summary>
internal static class Irreducibility
{
    private const int Primes = 3;
    private const int LinesPerDegree = 10;

    /// <summary>True is a proof, and false only makes factors likely. The lines run along the given variable.</summary>
    public static bool IsCertain(Polynomial p, int variable) =>
        p.TotalDegree == 1
        || PrimeField.Above(1000).Select(field => (Field: field, Terms: Reduce(p, field))).Where(found => found.Terms is not null).Take(Primes)
            .Any(found => IsShownBy(found.Field, found.Terms!, p.TotalDegree, variable));

    private static bool IsShownBy(PrimeField field, List<(long Residue, int[] Exponents)> terms, int degree, int variable)
    {
        var lines = Enumerable.Range(1, LinesPerDegree * degree).Select(line =>
        {
            var coefficients = new long[degree + 1];
            foreach (var (residue, exponents) in terms)
            {
                var value = Enumerable.Range(0, 3).Where(axis => axis != variable)
                    .Aggregate(residue, (product, axis) => product * Power(Power(line + axis, axis + 1, field), exponents[axis], field) % field.Prime);
                coefficients[exponents[variable]] = (coefficients[exponents[variable]] + value) % field.Prime;
            }

            return coefficients;
        });
        return lines.Any(line => field.SimpleRoot(line) is not null) && lines.Any(field.IsIrreducible);
    }

    /// <summary>The terms, with a root of its minimal polynomial for the field's generator. Null if the prime does not suit.</summary>
    private static List<(long Residue, int[] Exponents)>? Reduce(Polynomial p, PrimeField field)
    {
        var modulus = Enumerable.Range(0, p.Field.Degree + 1).Select(power => field.Reduce(p.Field.Modulus.Coefficient(NumberField.Variable, power).LeadingCoefficient)).ToList();
        var terms = p.Lifted.Terms.Select(term => (Residue: field.Reduce(term.Coefficient), term.Exponents)).ToList();
        return modulus.Contains(null) || terms.Exists(term => term.Residue is null) || field.SimpleRoot([.. modulus.OfType<long>()]) is not { } generator
            ? null
            : terms.ConvertAll(term => (term.Residue!.Value * Power(generator, term.Exponents[NumberField.Variable], field) % field.Prime, term.Exponents));
    }

    private static long Power(long value, int exponent, PrimeField field) => (long)System.Numerics.BigInteger.ModPow(value, exponent, field.Prime);
}
