using Steinmetz.Algebra;
using Steinmetz.Geometry;
using Steinmetz.Sweeping;
using Steinmetz.Symbolic;
using Steinmetz.Working.Formulas;

namespace Steinmetz.Working.Integrals;

/// <summary>
/// A line parallel to a coordinate axis, to measure angles about. In its own frame it is the y-axis, and angles run from x to z.
/// </summary>
/// <param name="Direction">The user's axis that it is parallel to.</param>
/// <param name="X">Its constant place along the frame's x.</param>
/// <param name="Z">Its constant place along the frame's z.</param>
internal sealed record Pole(int Direction, Polynomial X, Polynomial Z)
{
    private const int MostForAnAxis = 2;

    /// <summary>The user's axis that each of the frame's x, y and z stands for.</summary>
    public int[] Axes => AxesAbout(Direction);

    /// <summary>The lines about which the most surfaces turn, those parallel to z first.</summary>
    public static IEnumerable<Pole> Of(Region region) => ((int[])[2, 1, 0]).SelectMany(direction =>
        AxisChoice.Permute(region, AxesAbout(direction)).Surfaces.Select(surface => Of(surface, direction)).OfType<Pole>()
            .GroupBy(pole => pole).OrderByDescending(same => same.Count()).Select(same => same.Key).Take(MostForAnAxis));

    /// <summary>Whether turning about the y-axis leaves a polynomial as it is.</summary>
    public static bool Turns(Polynomial p) => (Polynomial.Z * p.Derivative(Axis.X)).Equals(Polynomial.X * p.Derivative(Axis.Z));

    /// <summary>A polynomial in the frame's axes, measured from the pole.</summary>
    public Polynomial Centre(Polynomial p) => p.Compose(Polynomial.X + X, Polynomial.Y, Polynomial.Z + Z);

    /// <summary>A region of the user's in the pole's frame.</summary>
    public Region Frame(Region region) => AxisChoice.Permute(region, Axes).Replace(surface => Region.Negative(Centre(surface)));

    /// <summary>The user's x, y and z of the point at some distance from the pole, angle round it and place along it.</summary>
    public Form[] Point(Form distance, Form angle, Form along)
    {
        Form[] inFrame = [Form.From(X) + (distance * Form.Apply(Function.Cos, angle)), along, Form.From(Z) + (distance * Form.Apply(Function.Sin, angle))];
        return [.. Enumerable.Range(0, 3).Select(user => inFrame[Array.IndexOf(Axes, user)])];
    }

    private static int[] AxesAbout(int direction) => direction switch { 0 => [1, 0, 2], 1 => [0, 1, 2], _ => [0, 2, 1] };

    // If a surface turns about some such line, the roots in x and in z have their means on it.
    private static Pole? Of(Polynomial surface, int direction)
    {
        if (surface.Degree(Axis.X) < 2 || surface.Degree(Axis.Z) < 2)
        {
            return null;
        }

        var pole = new Pole(direction, RootFormulas.Centred(surface, Axis.X).Centre, RootFormulas.Centred(surface, Axis.Z).Centre);
        return pole.X.IsConstant && pole.Z.IsConstant && Turns(pole.Centre(surface)) ? pole : null;
    }
}
