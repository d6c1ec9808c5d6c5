using System.Numerics;
using Steinmetz.Flint;
using Steinmetz.Symbolic;

namespace Steinmetz.Recognition;

/// <summary>The lists of constants that a number is tried against.</summary>
internal sealed class Bases(Clues clues)
{
    private static readonly Form One = Form.One, Pi = Form.Pi, PiSquared = Form.Pi.Pow(2);

    /// <summary>Short lists of which the number may be a rational combination, the shortest first.</summary>
    public IReadOnlyList<Form[]> Sums => field ??=
    [
        .. Elementary().Concat(clues.Scales.SelectMany(scale => Segments().Concat(Logarithmic()).Concat(Gammas()).Select(basis => Times(scale, basis))))
            .Concat(Zones()).Concat(Elliptic()).Select(basis => basis.Distinct().ToArray()).DistinctBy(basis => string.Join(',', basis.Select(constant => constant.ToSymPy())))
            .OrderBy(basis => basis.Length),
    ];

    /// <summary>Long lists, the likeliest constants first, of which as much is tried as the digits allow.</summary>
    public IReadOnlyList<Form[]> LongSums => field ??=
    [
        Times(Pi, [.. clues.Ratios.SelectMany(m => Angle(m).Append(Clues.Surd(m * (1 - m)))).Prepend(Pi).Prepend(One).Distinct()]),
        Times(Pi, [.. Interleave(clues.Surds, [Pi, .. clues.Ratios.SelectMany(Angle)], [.. clues.Primes.Select(Log)])]),
        [.. Interleave(clues.Surds, Times(Pi, clues.Surds), [PiSquared, .. clues.Ratios.SelectMany(Angle)], [.. clues.Primes.Select(Log)])],
        [One, .. clues.Primes.Take(3).SelectMany(p => clues.Primes.Where(q => q <= p).Select(q => Log(p) * Log(q)).Prepend(Log(p))), PiSquared],
    ];

    /// <summary>The number may be a known factor times rational powers of the others.</summary>
    public IEnumerable<(Form Factor, Form[] Powers)> Products =>
        from factor in Dirichlets().Prepend(One)
        from small in new BigInteger[][] { [2], [2, 3], [2, 3, 5, 7] }
        let primes = clues.Primes.Union(small).Select(prime => (Form)new Rational(prime)).ToArray()
        from powers in new[] { primes, [.. primes, Pi] }
        select (factor, powers);

    private static Form[] Times(Form factor, IEnumerable<Form> basis) => [.. basis.Select(constant => factor * constant)];

    private static Form Log(BigInteger prime) => Form.Apply(Function.Log, new Rational(prime));

    private static IEnumerable<Form> Interleave(params IReadOnlyList<Form>[] lists) =>
        lists.SelectMany(list => list.Index()).OrderBy(entry => entry.Index).Select(entry => entry.Item).Distinct();

    /// <summary>The acute angle with this squared cosine, unless it is a rational multiple of π.</summary>
    private static IEnumerable<Form> Angle(Rational m) => (4 * m).IsInteger
        ? []
        : new[] { (Function.Acos, m), (Function.Atan, (1 / m) - 1), (Function.Asin, 1 - m) }
            .Select(call => Form.Apply(call.Item1, ((Form)call.Item2).Sqrt())).OrderBy(angle => angle.Length).Take(1);

    /// <summary>Γ(x), written without Γ at integers and half-integers.</summary>
    private static Form Gamma(Rational x) =>
        x.Denominator > 2 ? Form.Apply(Function.Gamma, x) : x == 1 ? One : x < 1 ? Pi.Sqrt() : (x - 1) * Gamma(x - 1);

    /// <summary>The volume of Σ xᵢ^pᵢ ≤ 1 in the positive orthant is Π Γ(1 + 1/pᵢ) / Γ(1 + Σ 1/pᵢ).</summary>
    private static Form Dirichlet(params int[] powers) =>
        Form.Multiply([.. powers.Select(p => Gamma(1 + new Rational(1, p)))]) / Gamma(powers.Aggregate(Rational.One, (sum, p) => sum + new Rational(1, p)));

    private IEnumerable<Form> Dirichlets() => clues.Degrees
        .SelectMany(d => new int[][] { [d.X, d.Y, d.Z], [d.X, d.Y], [d.Y, d.Z], [d.X, d.Z], [d.X, 2], [d.Y, 2], [d.Z, 2] })
        .Where(powers => powers.Min() > 0 && powers.Max() > 2).Select(powers => Form.Multiply(Dirichlet(powers).Factors)).Distinct();

    private IEnumerable<Form[]> Gammas() => Dirichlets().SelectMany(g => new Form[][] { [g], [Pi * g], [One, g], [Pi, g] });

    private IEnumerable<Form[]> Elementary() => clues.Surds.SelectMany(s => new Form[][]
    {
        [s], [Pi * s], [PiSquared * s], [One, s], [One, Pi * s], [Pi, s], [Pi, Pi * s], [PiSquared, Pi * s], [One, PiSquared * s], [Pi, PiSquared * s],
        [Pi, PiSquared, Pi * s], [One, Pi, PiSquared * s], [One, s, Pi, Pi * s], [One, s, Pi, Pi * s, PiSquared, PiSquared * s],
    });

    /// <summary>A circular segment has the area r²(θ − sin θ cos θ). By Pappus, turning it about an axis brings in π.</summary>
    private IEnumerable<Form[]> Segments() =>
        from m in clues.Ratios
        from angle in Angle(m)
        let chord = Clues.Surd(m * (1 - m))
        from basis in new Form[][] { [Pi * angle], [Pi * angle, Pi * chord], [PiSquared, Pi * angle, Pi * chord], [Pi, PiSquared, Pi * angle, Pi * chord], [One, Pi, angle, chord] }
        select basis;

    /// <summary>What lies between two chords, turned about an axis.</summary>
    private IEnumerable<Form[]> Zones() =>
        from pair in clues.RatioPairs
        let segments = new[] { pair.First, pair.Second }.SelectMany(m => Angle(m).Append(Clues.Surd(m * (1 - m))))
        from extra in new Form[][] { [Pi], [Pi, One] }
        select Times(Pi, segments.Concat(extra));

    /// <summary>Integrals of powers under a product of the variables give logarithms, their squares and roots.</summary>
    private IEnumerable<Form[]> Logarithmic() =>
        from number in clues.Numbers
        let log = Form.Apply(Function.Log, number)
        let root = Clues.Surd(number)
        let cubeRoot = ((Form)number).Pow(new Rational(-1, 3))
        from basis in new Form[][]
        {
            [log], [One, log], [Pi, Pi * log], [One, log, log.Pow(2)], [One, log, root], [One, root, root * log],
            [One, cubeRoot], [One, root, cubeRoot], [One, log, cubeRoot], [One, cubeRoot, cubeRoot * log],
        }
        select basis;

    private IEnumerable<Form[]> Elliptic() =>
        from m in clues.Ratios
        let pair = new[] { Form.Apply(Function.EllipticE, m), Form.Apply(Function.EllipticK, m) }
        from scale in clues.Surds.Take(8)
        let scaled = Times(scale, pair)
        from basis in new Form[][] { scaled, [.. scaled, One, Pi] }
        select basis;
}
