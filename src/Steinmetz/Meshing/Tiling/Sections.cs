using System.Collections.Concurrent;
using Steinmetz.Algebra;
using Steinmetz.Flint;
using Steinmetz.RootFinding;
using Steinmetz.Sweeping;

namespace Steinmetz.Meshing.Tiling;

/// <summary>Curves and surfaces cut down to polynomials in one variable, at one working precision. Thread-safe.</summary>
internal sealed class Sections(int bits)
{
    private readonly ConcurrentDictionary<Polynomial, BallPolynomial[][]> tables = new();
    private readonly ConcurrentDictionary<(Polynomial, RealAlgebraic), List<(Ball, int)>> criticalRoots = new();
    private readonly ConcurrentDictionary<Polynomial, Polynomial[]> gradients = new();

    public int Bits => bits;

    /// <summary>The coefficients in x of a curve at a height.</summary>
    public Ball[] OfCurve(Polynomial curve, Ball z) => [.. Table(curve)[0].Select(inZ => inZ.At(z))];

    /// <summary>The coefficients in y of a surface at a height, each a polynomial in x.</summary>
    public BallPolynomial[] OfSurface(Polynomial surface, Ball z) =>
        [.. Table(surface).Select(inX => new BallPolynomial([.. inX.Select(inZ => inZ.At(z))], bits))];

    /// <summary>Where a curve meets a critical height, at which many patches end.</summary>
    public List<(Ball Value, int Multiplicity)> RootsAt(Polynomial curve, RealAlgebraic height) =>
        criticalRoots.GetOrAdd((curve, height), _ => MultipleRoots.Find(OfCurve(curve, height.ToBall(bits)), bits));

    /// <summary>A branch's root, at a place inside a patch, where all roots are simple.</summary>
    public Ball SimpleRoot(Ball[] coefficients, Branch branch) =>
        MultipleRoots.Find(coefficients, bits) is var roots && roots.Count == branch.Count
            ? roots[branch.Index].Value
            : throw new PrecisionException("tell the roots inside a patch apart");

    public bool IsSingular(Polynomial surface, Place place) =>
        gradients.GetOrAdd(surface, _ => [surface.Derivative(Axis.Y), surface.Derivative(Axis.X), surface.Derivative(Axis.Z)])
            .All(slope => MultipleRoots.SignOf(slope.Evaluate(place.ToArray())) == 0);

    private BallPolynomial[][] Table(Polynomial p) => tables.GetOrAdd(p, _ =>
        [.. p.Coefficients(Axis.Y).Select(inX => inX.Coefficients(Axis.X).Select(inZ => inZ.ToBalls(Axis.Z, bits)).ToArray())]);
}
