using Steinmetz.Flint;

namespace Steinmetz.Algebra;

// A simple root of the modulus modulo a prime lifts to a p-adic one. So the field lies in the p-adic numbers, and by
// Gauss's lemma whatever has a factor over the field has one modulo the prime.
internal sealed partial class NumberField
{
    private const int PrimesTried = 100;
    private const int MostPlaces = 12;

    private List<(PrimeField Residues, long Root)>? places;

    private List<(PrimeField Residues, long Root)> Places => places ??= FindPlaces();

    /// <summary>True proves that a polynomial in one variable over this field is irreducible. False proves nothing.</summary>
    public bool IsIrreducibleModuloAPrime(RationalPolynomial p, int variable) => Places.Exists(place =>
        ResiduesOf(p.At(Variable, place.Root), variable, p.Degree(variable), place.Residues) is { } image
        && place.Residues.Reduce(p.Content) is not null && place.Residues.IsIrreducible(image));

    /// <summary>The coefficients modulo a prime; null if it divides a denominator.</summary>
    private static long[]? ResiduesOf(RationalPolynomial p, int variable, int degree, PrimeField residues)
    {
        var image = Array.ConvertAll(p.FirstCoefficients(variable, degree + 1), residues.Reduce);
        return image.Contains(null) ? null : [.. image.OfType<long>()];
    }

    /// <summary>False if the other's modulus has no root modulo a prime where this one's has.</summary>
    private bool MayHold(NumberField other) => Degree % other.Degree == 0 && (!IsLarge || Places.TrueForAll(place =>
        ResiduesOf(other.Modulus, Variable, other.Degree, place.Residues) is not { } image
        || Enumerable.Range(0, (int)place.Residues.Prime).Any(x => Enumerable.Reverse(image).Aggregate((value, c) => ((value * x) + c) % place.Residues.Prime) == 0)));

    private List<(PrimeField, long)> FindPlaces() =>
        [.. (from residues in PrimeField.Above(100).Take(PrimesTried)
             let root = ResiduesOf(Modulus, Variable, Degree, residues) is { } image ? residues.SimpleRoot(image) : null
             where root is not null
             select (residues, root.Value)).Take(MostPlaces)];
}
