namespace Steinmetz.Lanes;

/// <summary>Arithmetic on short polynomials whose coefficients, from the constant term up, are lanes. An empty one is zero.</summary>
internal static class Series
{
    /// <summary>The polynomial whose coefficients are the rows' values at a parameter.</summary>
    public static T[] At<T>(Constant[][] rows, T parameter)
        where T : struct, ILanes<T> => Array.ConvertAll(rows, row => Horner.Value(row, parameter));

    public static T[] Plus<T>(T[] p, T[] q)
        where T : struct, ILanes<T>
    {
        var (sum, shorter) = p.Length >= q.Length ? ((T[])p.Clone(), q) : ((T[])q.Clone(), p);
        for (var power = 0; power < shorter.Length; power++)
        {
            sum[power] += shorter[power];
        }

        return sum;
    }

    public static T[] Times<T>(T[] p, T[] q)
        where T : struct, ILanes<T>
    {
        var product = new T[p.Length == 0 || q.Length == 0 ? 0 : p.Length + q.Length - 1];
        Array.Fill(product, T.From(0));
        for (var i = 0; i < p.Length; i++)
        {
            for (var j = 0; j < q.Length; j++)
            {
                product[i + j] += p[i] * q[j];
            }
        }

        return product;
    }

    /// <summary>Long division by b₁x + b₀.</summary>
    public static (T[] Quotient, T Remainder) DivideByLinear<T>(T[] p, T b0, T b1)
        where T : struct, ILanes<T>
    {
        var quotient = new T[Math.Max(0, p.Length - 1)];
        var rest = p.Length == 0 ? T.From(0) : p[^1];
        for (var power = quotient.Length - 1; power >= 0; power--)
        {
            quotient[power] = rest / b1;
            rest = p[power] - (quotient[power] * b0);
        }

        return (quotient, rest);
    }

    public static T Integral<T>(T[] p, T from, T to)
        where T : struct, ILanes<T>
    {
        T[] antiderivative = [T.From(0), .. p.Select((coefficient, power) => coefficient / T.From(power + 1))];
        return Horner.Value<T>(antiderivative, to) - Horner.Value<T>(antiderivative, from);
    }

    public static T Power<T>(T x, int exponent)
        where T : struct, ILanes<T>
    {
        var power = T.From(1);
        for (var k = 0; k < exponent; k++)
        {
            power *= x;
        }

        return power;
    }
}
