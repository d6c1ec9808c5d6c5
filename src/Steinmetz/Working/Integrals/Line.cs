using Steinmetz.Algebra;
using Steinmetz.Flint;
using Steinmetz.Geometry;
using Steinmetz.Working.Formulas;

namespace Steinmetz.Working.Integrals;

/// <summary>Reads what lies along one sample line. A null result means that the sample or its precision was unlucky.</summary>
internal static class Line
{
    /// <summary>The real roots of the polynomials, ascending, given each one's restriction to the line and its degree there.</summary>
    public static List<Crossing>? Crossings(IEnumerable<(BallPolynomial Restriction, int Degree)> polynomials)
    {
        var crossings = new List<Crossing>();
        foreach (var (number, (restriction, degree)) in polynomials.Index())
        {
            if (restriction.Degree != degree || RealRoots.Find(restriction) is not { } roots)
            {
                return null;
            }

            crossings.AddRange(roots.Select((root, index) => new Crossing(number, index, root)));
        }

        crossings.Sort((first, second) => first.Place.CompareMidpoint(second.Place));
        return RealRoots.AreAscending([.. crossings.Select(crossing => crossing.Place)]) ? crossings : null;
    }

    /// <summary>The ranges of y in which a bounded region lies over a point of the plane of x and z.</summary>
    public static Func<SamplePoint, List<Piece?>?> Columns(Region region, LimitBook limits)
    {
        Polynomial[][] coefficients = [.. region.Surfaces.Select(surface => surface.Coefficients(Axis.Y))];
        return point =>
        {
            Ball[][] values = [.. coefficients.Select(row => row.Select(point.Value).ToArray())];
            if (Crossings(values.Select(row => (new BallPolynomial(row, row[0].Bits), row.Length - 1))) is not { } crossings)
            {
                return null;
            }

            // Each sign starts as at −∞, and turns at each root.
            int[] signs = [.. values.Select(row => row[^1].Sign * (row.Length % 2 == 0 ? -1 : 1))];
            var ends = new List<Limit>();
            foreach (var (number, index, place) in crossings)
            {
                signs[number] = -signs[number];
                if ((region.Formula.Given(surface => signs[surface]) == Formula.True) != (ends.Count % 2 == 1))
                {
                    ends.Add(limits.Find(region.Surfaces[number], Axis.Y, index, place, point));
                }
            }

            return [.. ends.Chunk(2).Select(pair => new Piece(pair[0], pair[1], null))];
        };
    }

    /// <summary>For a region of the plane of x and z: one piece, with no further range, at a point inside.</summary>
    public static Func<SamplePoint, List<Piece?>?> Membership(Region region) => point =>
        region.Formula.Given(surface => point.Value(region.Surfaces[surface]).Sign) switch
        {
            var truth when truth == Formula.True => [null],
            var truth when truth == Formula.False => [],
            _ => null,
        };

    /// <summary>The root of some index, from 0 at the lowest, of the polynomial of some number.</summary>
    internal sealed record Crossing(int Number, int Index, Ball Place);
}
