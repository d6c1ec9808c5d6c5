using Steinmetz.Algebra;
using Steinmetz.Flint;

namespace Steinmetz.Sweeping;

/// <summary>One real root of a polynomial, as an analytic function of the other variables.</summary>
/// <param name="Polynomial">Monic and irreducible over the sweep's field. Its degree does not drop and its complex roots are all simple.</param>
/// <param name="Index">The place among the real roots, from 0 at the lowest.</param>
/// <param name="Count">The number of real roots.</param>
internal sealed record Branch(Polynomial Polynomial, int Index, int Count);

/// <summary>
/// A piece of the solid's boundary that is a graph: y = Sheet(x, z) for Bottom &lt; z &lt; Top and Left(z) &lt; x &lt; Right(z).
/// Each side is a root in x of a curve in (x, z): the shadow of an edge of the solid, or a silhouette of the surface.
/// </summary>
/// <param name="Face">The surface that it lies on.</param>
/// <param name="Bottom">The height at which it begins.</param>
/// <param name="Top">The height at which it ends.</param>
/// <param name="Left">The side of lower x.</param>
/// <param name="Right">The side of higher x.</param>
/// <param name="Sheet">The root in y of the face's surface.</param>
/// <param name="Outward">1 if the solid lies at lower y than the patch, −1 if at higher y.</param>
/// <param name="SampleX">With <paramref name="SampleZ"/>, a point strictly inside the patch's shadow.</param>
/// <param name="SampleY">The sheet there, to a small part of the width.</param>
/// <param name="SampleZ">A height strictly between the bottom and the top.</param>
/// <param name="Log2Width">log₂ of the rough width along x at that height.</param>
/// <param name="Singular">
/// Monic irreducible rational polynomials in z, with no root strictly between the bottom and the top. Their complex roots
/// hold all heights at which a side stops being analytic or meets a silhouette, or the silhouettes change.
/// </param>
internal sealed record Patch(
    Face Face,
    RealAlgebraic Bottom,
    RealAlgebraic Top,
    Branch Left,
    Branch Right,
    Branch Sheet,
    int Outward,
    Rational SampleX,
    Ball SampleY,
    Rational SampleZ,
    double Log2Width,
    IReadOnlyList<Polynomial> Singular);
