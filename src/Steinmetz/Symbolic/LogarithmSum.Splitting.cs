using Steinmetz.Flint;

namespace Steinmetz.Symbolic;

// Factoring one argument at a time, so that relations only have to be sought among numbers of the same small field.
internal sealed partial class LogarithmSum
{
    private static readonly int[] RootOrders = [2, 3, 5, 7];

    /// <summary>Whether the inverse is a conjugate.</summary>
    private static bool IsReciprocal(Algebraic argument) => argument.MinimalCoefficients.SequenceEqual(argument.MinimalCoefficients.Reverse());

    /// <summary>The highest degrees go first, so that their factors have met and cancelled before they are split in turn.</summary>
    private void SplitAll()
    {
        var whole = new HashSet<Algebraic>();
        while (terms.Keys.Where(argument => !whole.Contains(argument)).MaxBy(argument => argument.Degree) is { } next)
        {
            if (Split(next) is { } powers)
            {
                Rewrite(next, powers);
            }
            else
            {
                whole.Add(next);
            }
        }
    }

    private (Algebraic, Rational)[]? Split(Algebraic argument)
    {
        if (argument.AsRational() is { } rational)
        {
            (Algebraic Base, Rational)[] primes =
            [
                .. Integers.Factor(rational.Numerator).Select(prime => ((Algebraic)new Rational(prime.Base), new Rational(prime.Exponent))),
                .. Integers.Factor(rational.Denominator).Select(prime => ((Algebraic)new Rational(prime.Base), new Rational(-prime.Exponent))),
            ];
            return primes[0].Base.Equals(argument) ? null : primes;
        }

        return argument.Stride is > 1 and var stride ? [(argument.Pow(stride), new Rational(1, stride))] : SplitByConjugate(argument);
    }

    /// <summary>If an involution of its field takes a to b, then a² = ab · a/b, and ab lies in the subfield that it fixes.</summary>
    private (Algebraic, Rational)[]? SplitByConjugate(Algebraic argument)
    {
        var inverse = Invert(argument);
        var maySplit = argument.Degree % 2 == 0 && !(argument.Degree == 2 && IsReciprocal(argument)) && Affordable.Operation(argument, argument);
        foreach (var conjugate in maySplit ? argument.Conjugates() : [])
        {
            job.ThrowIfCancelled();
            var fits = ofAngles ? !conjugate.IsReal && !IsBelowAxis(conjugate) && conjugate.Conjugate().Equals(1 / conjugate) : conjugate.IsReal;
            if (!fits || conjugate.Equals(argument) || conjugate.Equals(inverse))
            {
                continue;
            }

            var other = !ofAngles && conjugate.Sign < 0 ? -conjugate : conjugate;
            if (MayHalveDegree(argument, other) && argument * other is var norm && norm.Degree < argument.Degree && argument / other is var ratio
                && (ratio.Degree < argument.Degree || (ratio.Degree == argument.Degree && IsReciprocal(ratio) && !IsReciprocal(argument))))
            {
                return [(norm, new Rational(1, 2)), (ratio, new Rational(1, 2))];
            }
        }

        return null;
    }

    /// <summary>The real part of a number on the unit circle has half its degree.</summary>
    private bool MayHalveDegree(Algebraic argument, Algebraic other) => IntegerRelation.MayHaveDegree(
        bits => (argument.RealPart(bits) * other.RealPart(bits)) - (argument.ImaginaryPart(bits) * other.ImaginaryPart(bits)),
        argument.Degree / (ofAngles ? 4 : 2),
        argument);

    /// <summary>Replaces each argument by its smallest root in the same field.</summary>
    private void TakeRoots()
    {
        var pending = new Stack<Algebraic>(terms.Keys.Where(argument => argument.Degree <= 8));
        while (pending.TryPop(out var argument))
        {
            job.ThrowIfCancelled();
            foreach (var order in argument.Degree <= 2 ? RootOrders : RootOrders[..1])
            {
                if (RootInField(argument, order) is { } root)
                {
                    Rewrite(argument, (root, order));
                    pending.Push(ofAngles && IsBelowAxis(root) ? root.Conjugate() : root);
                    break;
                }
            }
        }
    }

    private Algebraic? RootInField(Algebraic argument, int order)
    {
        if (!ofAngles)
        {
            return argument.Root(order) is var real && real.Degree == argument.Degree ? real : null;
        }

        // A quadratic number's leading coefficient is the norm of its denominator, so it is a power if the number is.
        if (argument.Degree == 2 && Integers.ExactRoot(argument.MinimalCoefficients[^1], order) is null)
        {
            return null;
        }

        // The principal root may miss the field by a root of unity.
        var turn = ((Algebraic)(-1)).Root(order);
        var root = argument.Root(order);
        for (var step = 0; step < order; step++, root *= turn)
        {
            if (root.Degree <= argument.Degree)
            {
                return root;
            }
        }

        return null;
    }
}
