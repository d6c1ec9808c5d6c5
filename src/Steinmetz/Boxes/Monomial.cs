using Steinmetz.Algebra;

namespace Steinmetz.Boxes;

/// <summary>The term Mantissa · 2^Exponent · x^X y^Y z^Z. The mantissa is rounded and of size about 1, so no coefficient overflows.</summary>
internal readonly record struct Monomial(double Mantissa, long Exponent, int X, int Y, int Z)
{
    public int Degree => X + Y + Z;

    public double Log2Size => Exponent + Math.Log2(Math.Abs(Mantissa));

    public static Monomial[] Of(Polynomial p)
    {
        var terms = new List<Monomial>(p.TermCount);
        p.VisitTerms(64, (coefficient, powers) =>
        {
            var exponent = (long)Math.Ceiling(coefficient.Log2Size);
            terms.Add(new Monomial(coefficient.Scale(-exponent).ToDouble(), exponent, powers[Axis.X], powers[Axis.Y], powers[Axis.Z]));
        });
        return [.. terms];
    }

    public int Power(int axis) => axis switch { Axis.X => X, Axis.Y => Y, _ => Z };

    public Monomial WithPower(int axis, int power) =>
        axis switch { Axis.X => this with { X = power }, Axis.Y => this with { Y = power }, _ => this with { Z = power } };
}
