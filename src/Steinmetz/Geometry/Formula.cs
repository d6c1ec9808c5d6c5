namespace Steinmetz.Geometry;

/// <summary>An immutable Boolean formula over the signs of numbered surfaces, with negation only at the leaves.</summary>
internal abstract class Formula
{
    private Formula()
    {
    }

    internal enum Connective
    {
        And,
        Or,

        /// <summary>True if an odd number of the parts are, which is when a product of factors is negative.</summary>
        Xor,
    }

    public static Formula True { get; } = new Constant();

    public static Formula False { get; } = new Constant();

    public static Formula Of(bool truth) => truth ? True : False;

    /// <summary>Joins the parts, folding constants away and flattening.</summary>
    public static Formula Join(Connective connective, IEnumerable<Formula> parts)
    {
        var kept = new List<Formula>();
        var flipped = false;
        foreach (var part in parts)
        {
            if (part is not Constant)
            {
                kept.AddRange(part is Compound compound && compound.Kind == connective ? compound.Parts : [part]);
            }
            else if (connective == Connective.Xor)
            {
                flipped ^= part == True;
            }
            else if ((part == True) == (connective == Connective.Or))
            {
                return part;
            }
        }

        var joined = kept switch
        {
            [] => Of(connective == Connective.And),
            [var only] => only,
            _ => new Compound(connective, [.. kept]),
        };
        return flipped ? joined.Not() : joined;
    }

    public Formula Not() => this switch
    {
        Literal literal => new Literal(literal.Surface, -literal.Sign),
        Compound { Kind: Connective.Xor } xor => new Compound(Connective.Xor, [xor.Parts[0].Not(), .. xor.Parts[1..]]),
        Compound compound => new Compound(
            compound.Kind == Connective.And ? Connective.Or : Connective.And, [.. compound.Parts.Select(part => part.Not())]),
        _ => Of(this == False),
    };

    /// <summary>Replaces each literal. Parts that do not change are shared.</summary>
    public Formula Map(Func<Literal, Formula> replace)
    {
        if (this is not Compound compound)
        {
            return this is Literal literal ? replace(literal) : this;
        }

        var decisive = compound.Kind switch { Connective.And => False, Connective.Or => True, _ => null };
        Formula[]? changed = null;
        for (var index = 0; index < compound.Parts.Length; index++)
        {
            var part = compound.Parts[index].Map(replace);
            if (part == decisive)
            {
                return part;
            }

            if (part != compound.Parts[index])
            {
                (changed ??= [.. compound.Parts])[index] = part;
            }
        }

        return changed is null ? this : Join(compound.Kind, changed);
    }

    /// <summary>What is left once the known signs are put in; a sign of 0 means unknown.</summary>
    public Formula Given(Func<int, int> signOf)
    {
        // A large formula mentions most surfaces many times, and each sign is dear.
        var known = this is Compound { IsFlat: false } ? new Dictionary<int, int>() : null;
        return Map(literal =>
        {
            if (known is null || !known.TryGetValue(literal.Surface, out var sign))
            {
                sign = signOf(literal.Surface);
                known?.Add(literal.Surface, sign);
            }

            return sign == 0 ? literal : Of(sign == literal.Sign);
        });
    }

    /// <summary>The surfaces that the formula mentions, ascending.</summary>
    public int[] Surfaces()
    {
        var found = new HashSet<int>();
        Map(literal =>
        {
            found.Add(literal.Surface);
            return literal;
        });
        int[] surfaces = [.. found];
        Array.Sort(surfaces);
        return surfaces;
    }

    /// <summary>True where the surface's polynomial has this sign, 1 or −1.</summary>
    internal sealed class Literal(int surface, int sign) : Formula
    {
        public int Surface => surface;

        public int Sign => sign;
    }

    internal sealed class Compound(Connective kind, Formula[] parts) : Formula
    {
        public Connective Kind => kind;

        public Formula[] Parts => parts;

        public bool IsFlat { get; } = Array.TrueForAll(parts, part => part is Literal);
    }

    private sealed class Constant : Formula;
}
