using Steinmetz.Algebra;
using Steinmetz.Derivation;
using Steinmetz.Flint;
using Steinmetz.Quadrature;
using Steinmetz.Sweeping;
using Steinmetz.Symbolic;
using Steinmetz.Work;

namespace Steinmetz.Measures;

/// <summary>The centroid and the inertia tensor as twelve numbers: three coordinates, then the tensor row by row.</summary>
/// <param name="sweep">The solid, moved so that it lies about the origin. It has some volume.</param>
/// <param name="shift">Where the origin was moved to.</param>
internal sealed class Moments(Sweep sweep, Rational[] shift)
{
    /// <summary>The moments are of the products of two of x, y, z and this constant 1.</summary>
    private const int Unit = 3;

    private const int GuardDigits = 2;

    /// <summary>The volume and the squares first, since they give the scale of the others.</summary>
    private static readonly (int, int)[] Products = [(3, 3), (0, 0), (1, 1), (2, 2), (0, 3), (1, 3), (2, 3), (0, 1), (0, 2), (1, 2)];

    /// <summary>Ever tighter estimates. In the last, each has the digits asked for or is negligible.</summary>
    public IEnumerable<Estimate[]> Refine(int digits, Job job)
    {
        var sums = Products.ToDictionary(product => product, product => PatchSum.OfDensity(sweep, Density(product), job));
        for (var working = Math.Min(digits + GuardDigits, 5); ; working = Math.Max(digits + GuardDigits, working + (working / 2)))
        {
            var bits = (int)(working * Math.Log2(10)) + 96;
            var moments = new Dictionary<(int, int), Ball>();
            foreach (var (i, j) in Products)
            {
                // By the Cauchy–Schwarz inequality, a mixed moment is at most the mean of the two squares'.
                var log2Floor = i == j ? double.NegativeInfinity : ((moments[(i, i)].Log2Size + moments[(j, j)].Log2Size) / 2) - ((working + 1) * Math.Log2(10));
                var estimate = sums[(i, j)].Refine(working, job, log2Floor).Last();
                moments[(i, j)] = Ball.From(estimate.Value, bits).Widen(Ball.From(estimate.Error, 64));
            }

            var values = Combine(moments, [.. shift.Select(x => Ball.From(x, bits))], (a, b) => a + b, (a, b) => a - b, (a, b) => a * b, (a, b) => a / b, a => -a);
            var spreads = Enumerable.Range(0, 3).Select(axis => (moments[(axis, axis)] / moments[(Unit, Unit)]).Log2Size / 2).ToList();
            double Log2Natural(int entry) => entry < 3 ? spreads[entry] : moments[(Unit, Unit)].Log2Size + spreads[(entry - 3) / 3] + spreads[entry % 3];

            Estimate[] estimates = [.. values.Select((value, entry) => value.Sign == 0 && !value.IsZero && value.Log2Size <= Log2Natural(entry) - (digits * Math.Log2(10))
                ? new Estimate(0, value.Midpoint.Abs() + value.Radius) { IsNegligible = entry % 4 != 3 }
                : Estimate.Of(value))];
            yield return estimates;
            if (estimates.All(estimate => estimate.IsNegligible || estimate.Error <= estimate.Value.Abs() * new Rational(10).Pow(-digits - 1)))
            {
                yield break;
            }
        }
    }

    /// <summary>The closed forms, or null where the derivation does not apply.</summary>
    public Form[]? Derive(Job job)
    {
        var moments = new Dictionary<(int, int), Form>();
        foreach (var product in Products)
        {
            if (VolumeDerivation.TryDerive(sweep, Density(product), job) is not { } derivation)
            {
                return null;
            }

            moments[product] = Simplifier.Simplify(derivation.Value, job);
        }

        var forms = Combine(moments, [.. shift.Select(x => (Form)x)], (a, b) => a + b, (a, b) => a - b, (a, b) => a * b, (a, b) => a.IsZero ? a : a / b, a => -a);
        return [.. forms.Select(form => form.Tidy())];
    }

    private static Polynomial Density((int First, int Second) product) => Factor(product.First) * Factor(product.Second);

    private static Polynomial Factor(int index) => index == Unit ? Polynomial.One : Polynomial.Variable(index);

    /// <summary>The parallel axis theorem, over balls or over forms.</summary>
    private static T[] Combine<T>(
        Dictionary<(int, int), T> moments, T[] origin, Func<T, T, T> add, Func<T, T, T> subtract, Func<T, T, T> multiply, Func<T, T, T> divide, Func<T, T> negate)
    {
        T Mean(int axis) => divide(moments[(axis, Unit)], moments[(Unit, Unit)]);
        T Central(int i, int j) => subtract(moments[(Math.Min(i, j), Math.Max(i, j))], multiply(moments[(i, Unit)], Mean(j)));
        T Inertia(int i, int j) => i == j ? add(Central((i + 1) % 3, (i + 1) % 3), Central((i + 2) % 3, (i + 2) % 3)) : negate(Central(Math.Min(i, j), Math.Max(i, j)));

        var axes = Enumerable.Range(0, 3);
        return [.. axes.Select(axis => add(origin[axis], Mean(axis))), .. axes.SelectMany(i => axes.Select(j => Inertia(i, j)))];
    }
}
