namespace Steinmetz.Lanes;

/// <summary>Polynomials in one variable, given from the constant term up.</summary>
internal static class Horner
{
    public static T Value<T>(ReadOnlySpan<Constant> coefficients, T x)
        where T : struct, ILanes<T>
    {
        if (coefficients.IsEmpty)
        {
            return T.From(0);
        }

        var value = T.From(coefficients[^1]);
        for (var power = coefficients.Length - 2; power >= 0; power--)
        {
            value *= x;
            if (coefficients[power] is not { High: 0, Radius: 0 })
            {
                value += T.From(coefficients[power]);
            }
        }

        return value;
    }

    public static T Value<T>(ReadOnlySpan<T> coefficients, T x)
        where T : struct, ILanes<T>
    {
        var value = coefficients[^1];
        for (var power = coefficients.Length - 2; power >= 0; power--)
        {
            value = (value * x) + coefficients[power];
        }

        return value;
    }

    /// <summary>Σ rowⱼ(x) yʲ.</summary>
    public static T Value<T>(Constant[][] rows, T x, T y)
        where T : struct, ILanes<T>
    {
        var value = Value(rows[^1], x);
        for (var power = rows.Length - 2; power >= 0; power--)
        {
            value = rows[power].Length == 0 ? value * y : (value * y) + Value(rows[power], x);
        }

        return value;
    }

    /// <summary>Writes the derivative, which is one coefficient shorter, to the start of <paramref name="result"/>.</summary>
    public static Span<T> Differentiate<T>(ReadOnlySpan<T> coefficients, Span<T> result)
        where T : struct, ILanes<T>
    {
        for (var power = 1; power < coefficients.Length; power++)
        {
            result[power - 1] = power == 1 ? coefficients[1] : coefficients[power] * T.From(power);
        }

        return result[..(coefficients.Length - 1)];
    }
}
