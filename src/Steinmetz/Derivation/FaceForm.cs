using Steinmetz.Algebra;
using static Steinmetz.Derivation.RationalCurve;

namespace Steinmetz.Derivation;

/// <summary>
/// The integral in x of a polynomial flux along the slices of a face: H + K′(z) θ, with H = Numerator / Pole^Power.
/// The flux through a patch is its integral in z up the right side, less that up the left.
/// </summary>
/// <param name="Numerator">A polynomial in x, y and z.</param>
/// <param name="Pole">A polynomial that is identically zero on no side.</param>
/// <param name="Power">0 if H is a polynomial.</param>
/// <param name="Weight">K, a polynomial in z.</param>
/// <param name="Theta">θ, a <see cref="Sector"/> for which W² − A U² is the pole, or the <see cref="Logarithm"/> of the pole. Null if K is zero.</param>
internal sealed record FaceForm(Polynomial Numerator, Polynomial Pole, int Power, Polynomial Weight, Transcendental? Theta)
{
    private const int Auxiliary = Axis.Spare + 2;

    private static readonly Polynomial Symbol = Polynomial.Variable(Auxiliary);

    public NumberField Field { get; } = Polynomial.CommonField([Numerator, Pole, Weight]);

    public static FaceForm Of(Polynomial surface, Polynomial flux) =>
        surface.Degree(Axis.Y) == 2 ? OnTwoSheets(surface, flux) : OnOneSheet(surface.Coefficient(Axis.Y, 1), -surface.Coefficient(Axis.Y, 0), flux);

    /// <summary>For a sector: false if the slice at this height is certainly neither a point nor two lines, so that W and U have no common zero.</summary>
    public bool MayDegenerateAt(RealAlgebraic height) => Pole.ToBalls(Axis.Z, height.Rough.Bits).At(height.Rough).Sign == 0;

    /// <summary>H dz − K dθ on a curve.</summary>
    public Differential DifferentialOn(RationalCurve curve)
    {
        var power = Theta is null ? Power : Math.Max(1, Power);
        var raised = Weight * Pole.Pow(Math.Max(0, power - 1));
        Polynomial Component(int axis) => (axis == Axis.Z ? Numerator * Pole.Pow(power - Power) : Polynomial.Zero) - (raised * Theta switch
        {
            Sector sector => (sector.W * sector.U.Derivative(axis)) - (sector.U * sector.W.Derivative(axis)),
            _ => Pole.Derivative(axis),
        });

        Polynomial[] components = [Component(Axis.X), Component(Axis.Y), Component(Axis.Z)];
        var degree = Math.Max(components.Max(component => component.TotalDegree), power * Pole.TotalDegree);
        var numerator = components.Zip([curve.X, curve.Y, curve.Z]).Where(pair => !pair.First.IsZero).Aggregate(
            Polynomial.Zero,
            (sum, pair) => sum + (curve.Restrict(pair.First, degree) * ((curve.Rate(pair.Second) * curve.W) - (pair.Second * curve.Rate(curve.W)))));
        var pole = curve.Restrict(Pole, Pole.TotalDegree);
        if (pole.Degree(Root) > 0)
        {
            var conjugate = pole.Substitute(Root, -V);
            (numerator, pole) = (numerator * conjugate.Pow(power), curve.Reduce(pole * conjugate));
        }

        return new Differential(curve.Reduce(numerator), [(curve.W, degree + 2 - (power * Pole.TotalDegree)), (pole, power)], curve.Radicand);
    }

    // With w = ∂F/∂y the face is w² = D(x, z), and the flux is P + Q w = P + Q D / w.
    private static FaceForm OnTwoSheets(Polynomial surface, Polynomial flux)
    {
        var (w, square) = (surface.Derivative(Axis.Y), Elimination.Discriminant(surface, Axis.Y));
        var lifted = flux.Substitute(Axis.Y, (Symbol - w.Coefficient(Axis.Y, 0)) / w.Coefficient(Axis.Y, 1));
        var reduced = Division.DivRem(lifted, (Symbol * Symbol) - square, Auxiliary).Remainder;
        var (even, odd) = (reduced.Coefficient(Auxiliary, 0).Antiderivative(Axis.X), reduced.Coefficient(Auxiliary, 1));
        if (square.Degree(Axis.X) <= 0)
        {
            return new FaceForm(even + (odd.Antiderivative(Axis.X) * w), Polynomial.One, 0, Polynomial.Zero, null);
        }

        // Where the slices are parabolas, each step of the reduction divides by a leading coefficient that may depend on z.
        var leading = square.LeadingCoefficient(Axis.X);
        var power = leading.IsConstant ? 0 : odd.Degree(Axis.X) + 2;
        var (factor, rest) = Reduction.OfPolynomial(odd * square * leading.Pow(power), square, Axis.X);
        var numerator = (even * leading.Pow(power)) + (factor * w);
        if (rest.IsZero)
        {
            return new FaceForm(numerator, leading, power, Polynomial.Zero, null);
        }

        var u = square.Derivative(Axis.X) / (2 * leading);
        var pole = square - (leading * u * u);
        return new FaceForm(numerator, pole, 0, Centred(rest.Antiderivative(Axis.Z), pole), new Sector(w, u, leading));
    }

    // Here y = top / slope. If the slope depends on x, it replaces x as the variable of integration.
    private static FaceForm OnOneSheet(Polynomial slope, Polynomial top, Polynomial flux)
    {
        var power = Math.Max(0, flux.Degree(Axis.Y));
        var cleared = flux.Coefficients(Axis.Y).Select((c, k) => c * top.Pow(k) * slope.Pow(power - k)).Aggregate(Polynomial.Zero, (sum, term) => sum + term);
        if (slope.Degree(Axis.X) <= 0)
        {
            return slope.IsConstant
                ? new FaceForm(cleared.Antiderivative(Axis.X) / slope.Pow(power), Polynomial.One, 0, Polynomial.Zero, null)
                : new FaceForm(cleared.Antiderivative(Axis.X), slope, power, Polynomial.Zero, null);
        }

        var rate = slope.Coefficient(Axis.X, 1);
        var terms = (cleared.Substitute(Axis.X, (Symbol - slope.Coefficient(Axis.X, 0)) / rate) / rate).Coefficients(Auxiliary);
        var numerator = terms.Select((c, k) => k == power - 1 ? Polynomial.Zero : c * slope.Pow(k) / (k - power + 1)).Aggregate(Polynomial.Zero, (sum, term) => sum + term);
        var weight = terms.ElementAtOrDefault(power - 1)?.Antiderivative(Axis.Z) ?? Polynomial.Zero;
        return new FaceForm(numerator, slope, Math.Max(0, power - 1), weight, weight.IsZero ? null : new Logarithm(slope, Polynomial.One));
    }

    /// <summary>K may have any constant term. Zero midway between the pole's roots gives the two residues the same size.</summary>
    private static Polynomial Centred(Polynomial weight, Polynomial pole) => pole.Degree(Axis.Z) is > 0 and var degree
        ? weight - weight.Substitute(Axis.Z, -pole.Coefficient(Axis.Z, degree - 1) / (degree * pole.LeadingCoefficient(Axis.Z)))
        : weight;
}
