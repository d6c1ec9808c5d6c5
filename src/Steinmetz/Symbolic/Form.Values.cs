using Steinmetz.Algebra;
using Steinmetz.Flint;
using Steinmetz.Work;

namespace Steinmetz.Symbolic;

// Between forms and numbers.
internal abstract partial class Form
{
    /// <summary>A real number in real radicals where they are found, otherwise with <see cref="RootOf"/>.</summary>
    public static Form From(Algebraic value) => new Radicals(new SurdBasis(Job.Plain)).Write(value);

    /// <summary>A polynomial over a real field, highest degree first, with a form for each variable in use.</summary>
    public static Form From(Polynomial p, params IReadOnlyList<Form> variables)
    {
        var radicals = new Radicals(new SurdBasis(Job.Plain));
        return Add(p.Terms.OrderByDescending(term => term.Exponents.Sum()).Select(term => Multiply(
        [
            term.Coefficient.AsRational() is { } rational ? rational : radicals.Write(term.Coefficient.ToAlgebraic()),
            .. term.Exponents.Index().Where(power => power.Item > 0).Select(power => variables[power.Index].Pow(power.Item)),
        ])));
    }

    /// <summary>Encloses the value, working at so many bits.</summary>
    public Ball ToBall(int bits, IReadOnlyDictionary<string, Ball>? symbols = null) => this switch
    {
        Number number => Ball.From(number.Value, bits),
        PiConstant => Ball.Pi(bits),
        Symbol symbol => symbols?.GetValueOrDefault(symbol.Name) ?? throw new ArgumentException($"{symbol.Name} has no value.", nameof(symbols)),
        RootOf root => root.Value.RealPart(bits),
        Sum sum => sum.Parts.Aggregate(Ball.From(0, bits), (total, part) => total + part.ToBall(bits, symbols)),
        Product product => product.Parts.Aggregate(Ball.From(product.Scale, bits), (total, part) => total * part.ToBall(bits, symbols)),
        Power power => Raise(power.Base.ToBall(bits, symbols), power.Exponent),
        Call call => Evaluate(call.Function, call.Argument.ToBall(bits, symbols)),
        _ => throw Invariant.Broken("every kind of form has a value"),
    };

    /// <summary>Encloses a constant to so many correct bits, however much its terms cancel. A disguised zero gets fewer.</summary>
    public Ball Enclose(int accurateBits) => Enclosure.Accurate(bits => ToBall(bits), accurateBits);

    private static Ball Raise(Ball x, Rational exponent)
    {
        if (!exponent.IsInteger && x.Sign < 0)
        {
            return Ball.Unknown(x.Bits);
        }

        var root = exponent.IsInteger ? x : exponent.Denominator == 2 ? x.Sqrt() : x.Root((int)exponent.Denominator);
        var power = root.Pow((int)exponent.Abs().Numerator);
        return exponent.Sign < 0 ? 1 / power : power;
    }

    private static Ball Evaluate(Function function, Ball x) => function switch
    {
        Function.Log => x.Log(),
        Function.Atan => x.Atan(),
        Function.Acos => x.Acos(),
        Function.Asin => x.Asin(),
        Function.Atanh => x.Atanh(),
        Function.Gamma => x.Gamma(),
        Function.EllipticK => x.EllipticK(),
        Function.EllipticE => x.EllipticE(),
        Function.Cos => x.Cos(),
        Function.Sin => x.Sin(),
        Function.Cosh => x.Cosh(),
        Function.Sinh => x.Sinh(),
        _ => throw Invariant.Broken("every function has a value"),
    };
}
