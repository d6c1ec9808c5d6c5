using Steinmetz.Algebra;
using Steinmetz.Flint;
using Steinmetz.Work;

namespace Steinmetz.Anatomy;

/// <summary>
/// Lines through the origin that any orthogonal map which permutes the surfaces must permute too. A polynomial splits into
/// spherical harmonics, and a harmonic of degree l is fixed up to a factor by l lines (Maxwell and Sylvester): those whose
/// perpendicular planes meet the cone x² + y² + z² = 0 where it vanishes.
/// </summary>
internal static class Multipoles
{
    /// <summary>Sets of unit vectors, each closed under those maps and under negation; the ones of low degree first.</summary>
    public static IEnumerable<List<Ball[]>> Families(IReadOnlyList<Polynomial> surfaces, int bits, Job job)
    {
        var highest = surfaces.Max(surface => surface.TotalDegree);
        var kinds =
            from harmonic in Enumerable.Range(1, highest)
            from laplacians in Enumerable.Range(0, ((highest - harmonic) / 2) + 1)
            from alike in surfaces.GroupBy(surface => surface.TotalDegree)
            select alike.Select(surface => Enumerable.Range(0, laplacians).Aggregate(Exact.HomogeneousPart(surface, harmonic + (2 * laplacians)), (part, _) => Laplacian(part)));
        foreach (var forms in kinds)
        {
            var family = new List<Ball[]>();
            foreach (var direction in forms.Where(form => !form.IsZero).SelectMany(form => Directions(form, bits)))
            {
                job.ThrowIfCancelled();
                if (!family.Exists(known => Balls.Coincide(known, direction)))
                {
                    family.AddRange(direction, Balls.Scale(-1, direction));
                }
            }

            if (family.Count > 0)
            {
                yield return family;
            }
        }
    }

    private static Polynomial Laplacian(Polynomial p) => Linear.Sum(Linear.Gradient(p).Select((slope, axis) => slope.Derivative(axis)));

    // The cone is (1 − t², i (1 + t²), 2t), and at t = a + bi it is perpendicular to (−2a, −2b, 1 − a² − b²). Conjugating t
    // and i mirrors that line in y, so the roots of the real norm hold both, and balls tell which is meant.
    private static IEnumerable<Ball[]> Directions(Polynomial form, int bits)
    {
        if (form.TotalDegree == 1)
        {
            return [Balls.Unit(Balls.From(Linear.Gradient(form), bits))];
        }

        var (t, i) = (Polynomial.X, Polynomial.Y);
        var onCone = Division.DivRem(form.Compose(1 - (t * t), i * (1 + (t * t)), 2 * t), (i * i) + 1, Axis.Y).Remainder;
        var (real, imaginary) = (onCone.Coefficient(Axis.Y, 0), onCone.Coefficient(Axis.Y, 1));
        var norm = Elimination.Norm((real * real) + (imaginary * imaginary));
        return from factor in Factoring.Factor(norm, NumberField.Rationals)
               from root in Algebraic.Roots(factor.Factor.Lifted, Axis.X)
               let a = root.RealPart(bits)
               let b = root.ImaginaryPart(bits)
               where Vanishes(real.ToBalls(Axis.X, bits), imaginary.ToBalls(Axis.X, bits), a, b)
               select Balls.Unit([-2 * a, -2 * b, 1 - (a * a) - (b * b)]);
    }

    private static bool Vanishes(BallPolynomial real, BallPolynomial imaginary, Ball a, Ball b)
    {
        (Ball Real, Ball Imaginary) sum = (0, 0);
        for (var power = Math.Max(real.Degree, imaginary.Degree); power >= 0; power--)
        {
            sum = ((sum.Real * a) - (sum.Imaginary * b) + real[power], (sum.Real * b) + (sum.Imaginary * a) + imaginary[power]);
        }

        return sum.Real.Sign == 0 && sum.Imaginary.Sign == 0;
    }
}
