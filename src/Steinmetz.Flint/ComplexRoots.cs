using Steinmetz.Flint.Interop;

namespace Steinmetz.Flint;

/// <summary>Certified complex roots of a polynomial with ball coefficients.</summary>
internal static unsafe class ComplexRoots
{
    /// <summary>Disjoint boxes that each hold one root and together hold all. Null if the precision is too low.</summary>
    public static (Ball Real, Ball Imaginary)[]? Find(BallPolynomial p)
    {
        var degree = p.Degree;
        if (degree < 1 || p[degree].Sign == 0 || Enumerable.Range(0, degree).Any(power => !p[power].IsFinite))
        {
            return null;
        }

        var found = new Arb[2 * degree];
        long isolated;
        Opaque3 complex = default;
        Native.acb_poly_init(ref complex);
        fixed (Arb* roots = found)
        {
            for (var power = degree; power >= 0; power--)
            {
                var coefficient = p[power];
                Native.arb_set(ref roots[0], in coefficient.Raw);
                Native.acb_poly_set_coeff_acb(ref complex, power, roots);
            }

            isolated = Native.acb_poly_find_roots(roots, in complex, null, p.Bits + (4 * degree), p.Bits);
        }

        Native.acb_poly_clear(ref complex);

        // The balls take over the native memory.
        Ball[] parts = [.. found.Select(raw => new Ball(p.Bits) { Raw = raw })];
        return isolated == degree ? [.. parts.Chunk(2).Select(pair => (pair[0], pair[1]))] : null;
    }
}
