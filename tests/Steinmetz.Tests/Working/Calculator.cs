using Steinmetz.Symbolic;
using Steinmetz.Working.Integrals;

namespace Steinmetz.Tests.Working;

/// <summary>Evaluates printed formulas and integrals in doubles, sharing nothing with the code that found them.</summary>
internal static class Calculator
{
    private const double Step = 0.16;

    /// <summary>Tanh-sinh on (0, 1).</summary>
    private static readonly (double Node, double Weight)[] Rule =
    [
        .. from index in Enumerable.Range(-15, 31)
           let u = Math.PI / 2 * Math.Sinh(index * Step)
           select ((1 + Math.Tanh(u)) / 2, Step * Math.PI / 4 * Math.Cosh(index * Step) / Math.Pow(Math.Cosh(u), 2)),
    ];

    /// <summary>A function of the values of the variables.</summary>
    public static Func<double[], double> Compile(Form form, params Form[] variables)
    {
        Func<double[], double>[] Parts(IEnumerable<Form> parts) => [.. parts.Select(part => Compile(part, variables))];
        return form switch
        {
            Form.Symbol when Array.IndexOf(variables, form) is var place => values => values[place],
            Form.Sum sum when Parts(sum.Parts) is var terms => values => terms.Sum(term => term(values)),
            Form.Product product when Parts(product.Parts.Append(product.Scale)) is var factors => values => factors.Aggregate(1.0, (all, factor) => all * factor(values)),
            Form.Power power when (Compile(power.Base, variables), power.Exponent.ToDouble()) is var (inner, exponent) =>
                values => Math.Pow(double.IsInteger(exponent) ? inner(values) : Math.Max(0, inner(values)), exponent),
            Form.Call call when (Compile(call.Argument, variables), Of(call.Function)) is var (argument, function) => values => function(argument(values)),
            _ when form.ToBall(64).ToDouble() is var value => _ => value,
            _ => throw new ArgumentException(form.ToString()),
        };
    }

    public static double Integrate(double low, double high, Func<double, double> integrand) =>
        (high - low) * Rule.Sum(point => point.Weight * integrand(low + ((high - low) * point.Node)));

    public static double Integrate(Limit low, Limit high, Form integrand, Form variable)
    {
        var function = Compile(integrand, variable);
        return Integrate(Compile(low.Formula!)([]), Compile(high.Formula!)([]), place => function([place]));
    }

    public static double Volume(Setup setup)
    {
        var values = new double[3];
        Func<double> Nest(Piece? piece, int depth)
        {
            if (piece is null)
            {
                var jacobian = Compile(setup.Jacobian, setup.Variables);
                return () => jacobian(values);
            }

            var (low, high, inner) = (Compile(piece.Low.Formula!, setup.Variables), Compile(piece.High.Formula!, setup.Variables), Nest(piece.Inner, depth + 1));
            return () => Integrate(low(values), high(values), place =>
            {
                values[depth] = place;
                return inner();
            });
        }

        return setup.Portion.Copies * setup.Pieces.Sum(piece => Nest(piece, 0)());
    }

    private static Func<double, double> Of(Function function) => function switch
    {
        Function.Log => Math.Log,
        Function.Atan => Math.Atan,
        Function.Asin => Math.Asin,
        Function.Acos => Math.Acos,
        Function.Atanh => Math.Atanh,
        Function.Cos => Math.Cos,
        Function.Sin => Math.Sin,
        _ => throw new ArgumentOutOfRangeException(nameof(function)),
    };
}
