namespace Steinmetz.Algebra;

/// <summary>Certified real roots in doubles, for the ordinary cases. What they cannot settle is left to <see cref="RealRoots"/>.</summary>
internal static class IntervalRoots
{
    private const int HighestDegree = 12;
    private const int MostSteps = 100;

    /// <summary>Disjoint, ascending intervals that each hold one simple root and together hold all real roots; null if unsure.</summary>
    /// <param name="p">The coefficients, from the constant term up.</param>
    public static Interval[]? Find(ReadOnlySpan<Interval> p)
    {
        if (p.IsEmpty || p[^1].Sign == 0)
        {
            return null;
        }

        var roots = p.Length switch
        {
            1 => [],
            2 => [-p[0] / p[1]],
            3 => OfQuadratic(p[2], p[1], p[0]),
            _ => (IsEven(p) ? OfEven(p) : null) ?? (p.Length - 1 <= HighestDegree ? BetweenTurningPoints(p) : null),
        };
        for (var index = 0; index < roots?.Length; index++)
        {
            if (!double.IsFinite(roots[index].Middle + roots[index].Radius) || (index > 0 && (roots[index] - roots[index - 1]).Sign <= 0))
            {
                return null;
            }
        }

        return roots;
    }

    private static bool IsEven(ReadOnlySpan<Interval> p)
    {
        var isEven = true;
        for (var power = 1; power < p.Length; power += 2)
        {
            isEven &= p[power] == 0;
        }

        return isEven;
    }

    private static Interval[]? OfQuadratic(Interval a, Interval b, Interval c)
    {
        var discriminant = (b * b) - (4 * a * c);
        if (discriminant.Sign <= 0)
        {
            return discriminant.Sign < 0 ? [] : null;
        }

        var q = -0.5 * (b.Middle < 0 ? b - discriminant.Sqrt() : b + discriminant.Sqrt());
        var (first, second) = (q / a, c / q);
        return first.Middle < second.Middle ? [first, second] : [second, first];
    }

    /// <summary>The roots of q(t²) are ± the square roots of q's positive ones.</summary>
    private static Interval[]? OfEven(ReadOnlySpan<Interval> p)
    {
        Span<Interval> q = stackalloc Interval[(p.Length / 2) + 1];
        for (var power = 0; power < q.Length; power++)
        {
            q[power] = p[2 * power];
        }

        if (Find(q) is not { } squares || Array.Exists(squares, square => square.Sign == 0))
        {
            return null;
        }

        var positive = squares.Count(square => square.Sign > 0);
        var roots = new Interval[2 * positive];
        for (var index = 0; index < positive; index++)
        {
            roots[positive + index] = squares[squares.Length - positive + index].Sqrt();
            roots[positive - 1 - index] = -roots[positive + index];
        }

        return roots;
    }

    /// <summary>Between its derivative's roots a polynomial is monotone, so its signs there count its roots.</summary>
    private static Interval[]? BetweenTurningPoints(ReadOnlySpan<Interval> p)
    {
        Span<Interval> slope = stackalloc Interval[p.Length - 1];
        var reach = 1.0;
        for (var power = 0; power < slope.Length; power++)
        {
            slope[power] = p[power + 1] == 0 ? 0 : (power + 1) * p[power + 1];
            reach += 2 * Math.Abs(p[power].Middle / p[^1].Middle);
        }

        if (Find(slope) is not { } turns)
        {
            return null;
        }

        var roots = new List<Interval>();
        var (low, lowSign) = (-reach, slope.Length % 2 == 0 ? p[^1].Sign : -p[^1].Sign);
        for (var index = 0; index <= turns.Length; index++)
        {
            var (high, highSign) = index < turns.Length ? (turns[index].Middle, Interval.Horner(p, turns[index]).Sign) : (reach, p[^1].Sign);
            if (highSign == 0)
            {
                return null;
            }

            if (highSign != lowSign)
            {
                roots.Add(Enclose(p, slope, low, high, lowSign));
            }

            (low, lowSign) = (high, highSign);
        }

        return [.. roots];
    }

    /// <summary>Newton's method, falling back on bisection. The result rests only on the change of sign across it; without one it is NaN.</summary>
    private static Interval Enclose(ReadOnlySpan<Interval> p, ReadOnlySpan<Interval> slope, double low, double high, int lowSign)
    {
        var x = (low + high) / 2;
        var value = Interval.Horner(p, x);
        for (var step = 0; step < MostSteps && value.Sign != 0; step++)
        {
            (low, high) = value.Sign == lowSign ? (x, high) : (low, x);
            var next = x - (value.Middle / Interval.Horner(slope, x).Middle);
            x = next > low && next < high ? next : (low + high) / 2;
            value = Interval.Horner(p, x);
        }

        var spread = (4 * (Math.Abs(value.Middle) + value.Radius) / Math.Abs(Interval.Horner(slope, x).Middle)) + (Math.Abs(x) * 1e-15);
        return Interval.Horner(p, x - spread).Sign * Interval.Horner(p, x + spread).Sign < 0 ? new Interval(x, 2 * spread) : double.NaN;
    }
}
