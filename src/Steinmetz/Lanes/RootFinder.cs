using System.Runtime.Intrinsics;

namespace Steinmetz.Lanes;

/// <summary>
/// Encloses one real root of a polynomial of degree 3 or more, in each lane. The sweep has told how many real roots there
/// are, so that many certain changes of sign bracket them all, and the right one cannot be mistaken for a neighbour.
/// The brackets come from the roots of the derivatives, found in turn from the linear one up. Not thread-safe.
/// </summary>
/// <param name="degree">The degree of the polynomials.</param>
/// <param name="index">The place of the wanted root, from 0 at the lowest.</param>
/// <param name="count">The number of real roots.</param>
/// <param name="positiveOnly">Whether only positive roots are counted.</param>
internal sealed class RootFinder<T>(int degree, int index, int count, bool positiveOnly)
    where T : struct, ILanes<T>
{
    /// <summary>The polynomial and its derivatives, by their order.</summary>
    private readonly T[][] derivatives = [.. Enumerable.Range(0, degree + 1).Select(order => new T[degree + 1 - order])];
    private readonly T[] points = new T[degree + 1];
    private readonly bool[] isTurning = new bool[degree + 1];
    private readonly RootFinder<Lanes<Doubles>>? rough = T.Tier == 0 ? null : new(degree, index, count, positiveOnly);
    private bool hasRun;

    /// <summary>The caller writes the polynomial here, from the constant term up.</summary>
    public T[] Coefficients => derivatives[0];

    /// <summary>The root, or NaN in lanes whose precision is too low.</summary>
    public T Find()
    {
        Horner.Differentiate<T>(derivatives[0], derivatives[1]);
        if (rough is not null)
        {
            for (var power = 0; power <= degree; power++)
            {
                rough.Coefficients[power] = Coefficients[power].Narrow();
            }

            if (TryPolish(T.From(rough.Find())) is { } polished)
            {
                return polished;
            }
        }

        var (low, high, lowSign, isBracketed) = TryFollowTurningPoints() ? Bracket() : default;
        if (!isBracketed.Everywhere())
        {
            FindTurningPoints();
            (low, high, lowSign, isBracketed) = Bracket();
        }

        var root = Enclose(Approach(0, low, high, lowSign, isBracketed));
        return root.OnlyWhere(isBracketed & (root - low).Sign.IsAbove() & (high - root).Sign.IsAbove());
    }

    /// <summary>The interval Newton method, from balls that hold the root. Null unless every lane reaches full precision.</summary>
    private T? TryPolish(T root)
    {
        for (var bits = 8; bits < 4 * T.Bits; bits *= 2)
        {
            var centre = root.Centre();
            var (value, slope) = (Horner.Value<T>(derivatives[0], centre), Horner.Value<T>(derivatives[1], root));
            if (!slope.Sign.IsKnown().Everywhere())
            {
                return null;
            }

            root = centre - (value / slope);
            if (!value.Sign.IsKnown().Anywhere())
            {
                return root;
            }
        }

        return null;
    }

    /// <summary>Twice Cauchy's bound. By the Gauss–Lucas theorem it holds the derivatives' roots too.</summary>
    private T Reach()
    {
        var sum = Coefficients[0].Abs();
        for (var power = 1; power < degree; power++)
        {
            sum += Coefficients[power].Abs();
        }

        return (T.From(1) + (sum / Coefficients[degree].Abs())).Scale(1).Centre();
    }

    /// <summary>
    /// Successive nodes are close, so a few Newton steps from the last node's turning points usually bracket the roots.
    /// Nothing rests on it: the brackets are counted afterwards.
    /// </summary>
    private bool TryFollowTurningPoints()
    {
        const int Steps = 3;
        if (T.Tier > 0 || !hasRun)
        {
            return false;
        }

        Horner.Differentiate<T>(derivatives[1], derivatives[2]);
        var reach = Reach();
        (points[0], points[degree]) = (positiveOnly ? T.From(0) : -reach, reach);
        for (var k = 1; k < degree; k++)
        {
            var x = points[k - 1];
            if (isTurning[k])
            {
                x = T.From(points[k].Narrow().Midpoint.High[Vector256<double>.Count - 1]);
                for (var step = 0; step < Steps; step++)
                {
                    x = (x - (Horner.Value<T>(derivatives[1], x) / Horner.Value<T>(derivatives[2], x))).Centre();
                }
            }

            points[k] = T.Select((x - points[k - 1]).MidpointSign.IsAbove() & (reach - x).MidpointSign.IsAbove(), x, points[k - 1]);
        }

        return true;
    }

    /// <summary>Fills <see cref="points"/> with ascending points, from below all roots to above, between which the polynomial is monotone.</summary>
    private void FindTurningPoints()
    {
        for (var order = 1; order < degree; order++)
        {
            Horner.Differentiate<T>(derivatives[order], derivatives[order + 1]);
        }

        var reach = Reach();
        (points[0], points[1], hasRun) = (positiveOnly ? T.From(0) : -reach, reach, true);
        for (var order = degree - 1; order >= 1; order--)
        {
            var spans = degree - order;
            points[spans + 1] = reach;
            var (high, highSign) = (reach, Horner.Value<T>(derivatives[order], reach).MidpointSign);
            for (var span = spans - 1; span >= 0; span--)
            {
                // A span with no root keeps its lower end, which is a harmless extra point.
                var low = points[span];
                var lowSign = Horner.Value<T>(derivatives[order], low).MidpointSign;
                var crosses = (lowSign * highSign).IsBelow();
                points[span + 1] = crosses.Anywhere() ? T.Select(crosses, Approach(order, low, high, lowSign, crosses), low) : low;
                isTurning[span + 1] = crosses.AsInt64()[Vector256<double>.Count - 1] != 0;
                (high, highSign) = (low, lowSign);
            }
        }
    }

    private (T Low, T High, Vector256<double> LowSign, Vector256<double> IsBracketed) Bracket()
    {
        var (last, lastSign) = (points[0], Horner.Value<T>(Coefficients, points[0]).Sign);
        var (low, high, lowSign) = (last, last, lastSign);
        var changes = Vector256<double>.Zero;
        foreach (var point in points.AsSpan(1))
        {
            var sign = Horner.Value<T>(Coefficients, point).Sign;
            var changed = (sign * lastSign).IsBelow();
            var isWanted = changed & Vector256.Equals(changes, Vector256.Create((double)index));
            (low, high) = (T.Select(isWanted, last, low), T.Select(isWanted, point, high));
            lowSign = Vector256.ConditionalSelect(isWanted, lastSign, lowSign);
            changes += changed & Vector256<double>.One;
            (last, lastSign) = (T.Select(sign.IsKnown(), point, last), Vector256.ConditionalSelect(sign.IsKnown(), sign, lastSign));
        }

        return (low, high, lowSign, Vector256.Equals(changes, Vector256.Create((double)count)));
    }

    /// <summary>Newton's method on one derivative, falling back on bisection, until its value is lost in rounding.</summary>
    private T Approach(int order, T low, T high, Vector256<double> lowSign, Vector256<double> active)
    {
        var x = FirstGuess(order, low, high);
        for (var step = 0; step < 200 + (2 * T.Bits); step++)
        {
            var value = Horner.Value<T>(derivatives[order], x);
            var side = value.Sign * lowSign;
            active &= side.IsKnown();
            if (!active.Anywhere())
            {
                break;
            }

            (low, high) = (T.Select(side.IsAbove(), x, low), T.Select(side.IsBelow(), x, high));
            var next = InsideOrMiddle((x - (value / Horner.Value<T>(derivatives[order + 1], x))).Centre(), low, high);
            active &= (next - x).MidpointSign.IsKnown();
            x = T.Select(active, next, x);
        }

        return x;
    }

    /// <summary>
    /// The root of the parabola that touches at the end with the smaller value. Next to a turning point, where two roots
    /// nearly meet, Newton's method would only halve its error with each step.
    /// </summary>
    private T FirstGuess(int order, T low, T high)
    {
        var (atLow, atHigh) = (Horner.Value<T>(derivatives[order], low), Horner.Value<T>(derivatives[order], high));
        var fromLow = (atHigh.Abs() - atLow.Abs()).MidpointSign.IsAbove();
        var (end, value) = (T.Select(fromLow, low, high), T.Select(fromLow, atLow, atHigh).Centre());
        var slope = Horner.Value<T>(derivatives[order + 1], end).Centre();
        var bend = order + 2 <= degree ? (value * Horner.Value<T>(derivatives[order + 2], end)).Scale(1) : T.From(0);
        var step = value.Abs().Scale(1) / (slope.Abs() + ((slope * slope) - bend).Abs().Sqrt());
        return InsideOrMiddle((end + T.Select(fromLow, step, -step)).Centre(), low, high);
    }

    private static T InsideOrMiddle(T x, T low, T high) =>
        T.Select((x - low).MidpointSign.IsAbove() & (high - x).MidpointSign.IsAbove(), x, (low + high).Scale(-1).Centre());

    /// <summary>If the slope keeps half its size over four Newton steps each way, a root lies within two of them.</summary>
    private T Enclose(T x)
    {
        var (value, slope) = (Horner.Value<T>(derivatives[0], x), Horner.Value<T>(derivatives[1], x));
        var slopeNearby = Horner.Value<T>(derivatives[1], x.Widen((value / slope).Scale(2)));
        return (x - (value / slopeNearby)).OnlyWhere(((slopeNearby - slope.Scale(-1)).Sign * slope.Sign).IsAbove());
    }
}
