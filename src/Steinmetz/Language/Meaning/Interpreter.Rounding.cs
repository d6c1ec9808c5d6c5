using Steinmetz.Flint;
using Steinmetz.Language.Syntax;

namespace Steinmetz.Language.Meaning;

// Coefficients that are not algebraic, such as π, which are rounded to fractions if the setting allows it.
internal sealed partial class Interpreter
{
    /// <summary>A constant that is still not told from zero after so many doublings of the precision is refused.</summary>
    private const int MostDoublings = 4;

    private const int ComparisonBits = 1024;

    private readonly List<string> rounded = [];
    private readonly Dictionary<(string, int), Ball> namedBalls = [];

    /// <summary>The constants that have been rounded so far, as plain text.</summary>
    public IEnumerable<string> Rounded => rounded.Distinct();

    /// <summary>
    /// An angle divided by π: exactly if that is rational, and otherwise rounded. An angle such as atan(2) still counts as exact,
    /// since its size only picks among formulas that agree where they meet.
    /// </summary>
    public Rational HalfTurnsNear(Node angle) => InverseOf(angle) is var (cos, sin)
        ? (Ball.Atan2(sin.Constant!.ToBall(ComparisonBits), cos.Constant!.ToBall(ComparisonBits)) / Ball.Pi(ComparisonBits)).Midpoint
        : ExactHalfTurns(angle) ?? Round(angle, bits => BallOf(angle, bits) / Ball.Pi(bits));

    /// <summary>A coefficient that is a name or a call, and not algebraic.</summary>
    private Term Transcendental(Node node) => node switch
    {
        _ when setting.Digits is null || Varies(node) || HasBearing(node) => throw NotAlgebraic(node),
        _ when setting.PiIsOne && IsPi(node) => Term.Of(1),
        Name name when transcendentals.TryGetValue(name.Text, out var value) => namedTerms.TryGetValue(name.Text, out var known) ? known : namedTerms[name.Text] = TermOf(value),
        _ => Term.Of(Round(node, bits => BallOf(node, bits))),
    };

    /// <summary>The cosine of an angle, or with a lag of 1/2 its sine.</summary>
    private Term Cosine(Node angle, Rational lag)
    {
        if (InverseOf(angle) is var (cos, sin))
        {
            return lag.IsZero ? cos : sin;
        }

        var halfTurns = setting.Digits is null ? HalfTurnsOf(angle) : ExactHalfTurns(angle);
        try
        {
            if (halfTurns is not null)
            {
                return Admit(Cosine(halfTurns - lag));
            }
        }
        catch (InvalidSolidException) when (setting.Digits is not null)
        {
            // Its field is too large, so it is rounded like the rest.
        }

        return Term.Of(Round(Call.Of(lag.IsZero ? "cos" : "sin", angle.Place, angle), bits => Cosine(BallOf(angle, bits), lag)));
    }

    private static Ball Cosine(Ball angle, Rational lag)
    {
        if (!angle.IsFinite)
        {
            return angle;
        }

        // The cosine of π·t changes by less than 4 times as much as t.
        var halfTurns = angle / Ball.Pi(angle.Bits);
        return Ball.CosPi(halfTurns.Midpoint - lag, angle.Bits).Widen(halfTurns.Spread().Scale(2));
    }

    private Rational? ExactHalfTurns(Node angle)
    {
        var level = depth;
        try
        {
            return HalfTurnsOf(angle);
        }
        catch (InvalidSolidException) when (setting.Digits is not null)
        {
            depth = level;
            return null;
        }
    }

    private Rational Round(Node node, Func<int, Ball> enclose)
    {
        var wanted = (int)((setting.Digits ?? throw NotAlgebraic(node)) * Math.Log2(10)) + 1;
        for (var doubling = 0; doubling < MostDoublings; doubling++)
        {
            var value = enclose((wanted + 64) << doubling);
            if (value.IsZero)
            {
                return 0;
            }

            if (value.IsFinite && value.AccurateBits > wanted)
            {
                rounded.Add(Printer.Write(node));
                return Math.Abs(value.Log2Size) < Limits.NumberDigits ? value.WithBits(wanted).Midpoint : throw Size.NumberTooLarge();
            }
        }

        throw source.Error(node.Place, $"{source.Quote(node.Place)} is not real, or cannot be told from zero");
    }

    private Ball BallOf(Node node, int bits) => Visit(node, () => node switch
    {
        Name name when transcendentals.TryGetValue(name.Text, out var value) =>
            namedBalls.TryGetValue((name.Text, bits), out var known) ? known : namedBalls[(name.Text, bits)] = BallOf(value, bits),
        _ when IsPi(node) => Ball.Pi(bits),
        Degrees degrees => BallOf(degrees.Operand, bits) * Ball.Pi(bits) / 180,
        Sum sum => sum.Terms.Select(term => BallOf(term, bits)).Aggregate((a, b) => a + b),
        Product product => product.Factors.Select(factor => BallOf(factor, bits)).Aggregate((a, b) => a * b),
        Negation negation => -BallOf(negation.Operand, bits),
        Reciprocal reciprocal => 1 / BallOf(reciprocal.Operand, bits),
        Power power when IsTranscendental(power) => (BallOf(power.Base, bits).Log() * BallOf(power.Exponent, bits)).Exp(),
        Call { Arguments: [var argument] } call => BallOf(call, BallOf(argument, bits)),
        _ when IsTranscendental(node) => throw NotAlgebraic(node),
        _ => ConstantOf(node).ToBall(bits),
    });

    private Ball BallOf(Call call, Ball x) => call.Function.Text switch
    {
        _ when x.Log2Size > Limits.NumberDigits => throw Size.NumberTooLarge(),
        "sqrt" => x.Sqrt(),
        "abs" => x.Abs(),
        "exp" => x.Exp(),
        "log" or "ln" => x.Log(),
        "atan" => x.Atan(),
        "asin" => x.Asin(),
        "acos" => x.Acos(),
        "atanh" => x.Atanh(),
        "gamma" => x.Gamma(),
        "cos" => Cosine(x, 0),
        "sin" => Cosine(x, new Rational(1, 2)),
        "tan" => Cosine(x, new Rational(1, 2)) / Cosine(x, 0),
        _ => throw NotAlgebraic(call),
    };
}
