using Steinmetz.Flint;

namespace Steinmetz.Algebra;

// From polynomials to numbers. Signs and balls need a real field.
internal sealed partial class Polynomial
{
    /// <summary>Sizes are asked for at 64 bits between uses at the working precision, so each is kept apart.</summary>
    private Approximation? roughTerms, lastBallTerms;
    private (Interval, int, int, int)[]? intervalTerms;

    /// <summary>The exact sign of a constant.</summary>
    public int Sign => AsRational()?.Sign ?? ToBall(32).Sign;

    /// <summary>The monomials in x, y and z, with their coefficients in doubles.</summary>
    public (Interval Coefficient, int X, int Y, int Z)[] IntervalTerms => intervalTerms ??= FindIntervalTerms();

    /// <summary>The value of a rational constant, otherwise null.</summary>
    public Rational? AsRational() => Lifted.IsConstant ? Lifted.LeadingCoefficient : null;

    public Algebraic ToAlgebraic()
    {
        RequireConstant();
        return Field.IsLarge && Field.Generator.IsReal
            ? Algebraic.FromMinimalPolynomial(Field.MinimalPolynomial(Lifted), NumberField.Variable, ToBall)
            : Field.Generator.Evaluate(Lifted, NumberField.Variable);
    }

    /// <summary>The same as division by a constant that is not zero, and cheaper in a large field.</summary>
    public Polynomial Over(Polynomial constant)
    {
        constant.RequireConstant();
        if (!constant.Field.IsLarge)
        {
            return this / constant;
        }

        var field = constant.Field;
        return IsConstant && (Field.Degree == 1 || Field.Equals(field))
            ? new Polynomial(field.Divide(Lifted, constant.Lifted), field)
            : this * One.Over(constant);
    }

    /// <summary>A constant to about so many correct bits, however much its terms cancel.</summary>
    public Ball ToBall(int bits)
    {
        if (AsRational() is { } rational)
        {
            return Ball.From(rational, bits);
        }

        RequireConstant();
        for (var working = bits + 64; ; working *= 2)
        {
            var generator = Field.Approximate(working);
            var value = Lifted.Terms.Aggregate(
                Ball.From(0, working),
                (sum, term) => sum + (Ball.From(term.Coefficient, working) * generator.Pow(term.Exponents[NumberField.Variable])));
            if (value.AccurateBits >= bits)
            {
                return value.WithBits(bits);
            }
        }
    }

    /// <summary>The monomials in lexical order, with their coefficients as balls.</summary>
    public IReadOnlyList<(Ball Coefficient, int[] Exponents)> BallTerms(int bits)
    {
        ref var kept = ref bits == 64 ? ref roughTerms : ref lastBallTerms;
        if (kept is { } last && last.Bits == bits)
        {
            return last.Terms;
        }

        (Ball, int[])[] terms = Field.Degree == 1
            ? [.. Enumerable.Range(0, TermCount).Select(term => (Lifted.BallOfTerm(term, bits), Lifted.ExponentsOfTerm(term)))]
            : [.. Terms.Select(term => (term.Coefficient.ToBall(bits), term.Exponents))];
        kept = new Approximation(bits, terms);
        return terms;
    }

    /// <summary>A polynomial in the one variable, with its coefficients as balls.</summary>
    public BallPolynomial ToBalls(int variable, int bits)
    {
        var coefficients = new Ball[Degree(variable) + 1];
        Array.Fill(coefficients, Ball.From(0, bits));
        VisitTerms(bits, (coefficient, powers) => coefficients[powers[variable]] = coefficient);
        return new BallPolynomial(coefficients, bits);
    }

    /// <summary>
    /// Hands over each of <see cref="BallTerms"/>. Rational ones are cheap to make again, so they are not kept:
    /// a large solid has hundreds of thousands of polynomials that are each read once or twice.
    /// </summary>
    public void VisitTerms(int bits, Action<Ball, ReadOnlySpan<int>> visit)
    {
        if (Field.Degree > 1)
        {
            foreach (var (coefficient, exponents) in BallTerms(bits))
            {
                visit(coefficient, exponents);
            }

            return;
        }

        Span<int> powers = stackalloc int[Axis.Count];
        for (var term = 0; term < TermCount; term++)
        {
            for (var variable = 0; variable < Axis.Count; variable++)
            {
                powers[variable] = Lifted.Exponent(term, variable);
            }

            visit(Lifted.BallOfTerm(term, bits), powers);
        }
    }

    /// <summary>Encloses the value at a point that has one coordinate for each variable in use.</summary>
    public Ball Evaluate(params IReadOnlyList<Ball> point)
    {
        var bits = point.Max(coordinate => coordinate.Bits);
        var terms = BallTerms(bits);
        using var scope = BallArena.Open(bits);
        var arena = BallArena.Current;
        var sum = ScratchBall.From(0.0, arena);
        foreach (var (coefficient, exponents) in terms)
        {
            using var termScope = BallArena.Open(bits);
            var term = ScratchBall.From(coefficient, arena);
            for (var variable = 0; variable < point.Count; variable++)
            {
                term = exponents[variable] == 0 ? term : term * ScratchBall.From(point[variable], arena).Pow(exponents[variable]);
            }

            sum.Assign(sum + term);
        }

        return sum.ToBall();
    }

    private (Interval, int, int, int)[] FindIntervalTerms()
    {
        var terms = new List<(Interval, int, int, int)>(TermCount);
        VisitTerms(64, (coefficient, powers) => terms.Add((Interval.From(coefficient), powers[Axis.X], powers[Axis.Y], powers[Axis.Z])));
        return [.. terms];
    }

    private void RequireConstant()
    {
        if (!IsConstant)
        {
            throw new InvalidOperationException($"{this} is not a constant.");
        }
    }

    private sealed record Approximation(int Bits, (Ball Coefficient, int[] Exponents)[] Terms);
}
