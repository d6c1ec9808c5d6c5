using Steinmetz.Flint;
using Steinmetz.Language.Syntax;
using Steinmetz.Symbolic;

namespace Steinmetz.Claims;

/// <summary>Compares two numbers. Equality is proved only by algebra; a difference is proved by enclosures that leave out zero.</summary>
internal sealed class NumberClaim(Form left, Relation relation, Form right, (string Left, string Right) names, Inquiry inquiry)
{
    /// <summary>Most false claims are plain at this precision, which is cheap.</summary>
    private const int FirstDigits = 6;

    /// <summary>Closed forms are cheap to evaluate, so they are searched for a difference at least this far.</summary>
    private const int ClosedFormDigits = 1000;

    private readonly Form difference = left - right;

    /// <summary>The certain sign of a number, or null if it is too close to zero to tell.</summary>
    public static int? SignOf(Form number, Inquiry inquiry) =>
        new NumberClaim(number, Relation.Equal, Form.Zero, default, inquiry).Narrow(_ => { }).Sign;

    public Verdict Decide()
    {
        var (sign, digits) = Narrow(reached => inquiry.Interim(Unproved(reached)));
        if (sign is null || relation.Allows(sign.Value))
        {
            return sign is null ? Unproved(digits) : Verdict.Proved;
        }

        inquiry.Interim(Refuted(digits, isApart: sign != 0));
        return Refuted(Math.Max(digits, inquiry.Digits), isApart: sign != 0);
    }

    /// <summary>Raises the precision until the difference has a sign or the sides agree far enough.</summary>
    private (int? Sign, int Digits) Narrow(Action<int> reached)
    {
        var digits = Math.Min(FirstDigits, inquiry.Digits);
        if (Enclose(difference, digits).Sign == 0 && Identity.ProvesZero(difference, inquiry.Job))
        {
            return (0, digits);
        }

        var wanted = Volumes.IsClosed(difference) ? Math.Max(ClosedFormDigits, inquiry.Digits) : inquiry.Digits;
        while (Enclose(difference, digits).Sign == 0)
        {
            // Terms that cancel cost digits, which a few more rounds make up for.
            if (digits >= wanted && (Agreement(digits) >= inquiry.Digits || digits >= 4 * wanted))
            {
                return (null, digits);
            }

            reached(digits);
            digits = digits < wanted ? Math.Min(4 * digits, wanted) : 2 * digits;
        }

        return (Enclose(difference, digits).Sign, digits);
    }

    private Ball Enclose(Form number, int digits) => inquiry.Volumes.Enclose(number, digits, inquiry.Job);

    /// <summary>The digits that the sides certainly share. Against zero, it is those of the terms that cancel.</summary>
    private int Agreement(int digits)
    {
        Ball[] Sizes(IEnumerable<Form> numbers) => [.. numbers.Select(number => Enclose(number, digits)).Where(ball => ball.Sign != 0)];
        var terms = difference.Terms.SelectMany(term => term.Factors is [Form.Sum sum] ? sum.Distribute(term.Coefficient).Terms : [term]);
        var sizes = Sizes([left, right]) is [_, ..] sides ? sides : Sizes(terms);
        var gap = Enclose(difference, digits);
        if (sizes.Length == 0 || !gap.IsFinite)
        {
            return 0;
        }

        var least = sizes.Max(size => size.Abs().Lower)!;
        var most = gap.Midpoint.Abs() + gap.Radius;
        return most.IsZero ? digits : (int)Math.Clamp((Ball.From(least / most, 64).Log2Size - 1) * Math.Log10(2), 0, Limits.Digits);
    }

    private Verdict Unproved(int digits)
    {
        var shared = Math.Min(Agreement(digits), inquiry.Digits);
        return shared == 0 || relation is Relation.Less or Relation.Greater
            ? new Verdict(Status.Undecided, "the two sides could be neither told apart nor proved equal")
            : new Verdict(Status.Agrees) { Digits = shared, Sides = (Show(left, digits, shared), Show(right, digits, shared)) };
    }

    private Verdict Refuted(int digits, bool isApart)
    {
        var (first, second) = (Show(left, digits, inquiry.Digits), Show(right, digits, inquiry.Digits));
        List<string> facts = [.. Fact(names.Left, first), .. Fact(names.Right, second)];
        if (isApart && Agreement(digits) >= inquiry.Digits - 2)
        {
            facts.Add($"they differ by {Value.DecimalOf(Enclose(difference, digits).Abs(), 2)}");
        }

        return new Verdict(Status.False, facts.Count > 0 ? string.Join("; ", facts) : null) { Sides = (first, second) };
    }

    private static string[] Fact(string name, Value value) =>
        value.Exact is Form.Number && name.All(c => char.IsAsciiDigit(c) || c is '.' or '-') ? []
        : value.Exact is { } exact && Bare(exact.ToString()) == Bare(name) ? [$"{name} is {value.Decimal}"]
        : [$"{name} is {value}"];

    private static string Bare(string formula) => string.Concat(formula.Where(c => c is not (' ' or '*' or '(' or ')')));

    private Value Show(Form number, int digits, int shown) =>
        Volumes.IsClosed(number) ? Value.Of(number, shown) : new(Value.DecimalOf(Enclose(number, digits), shown), null);
}
