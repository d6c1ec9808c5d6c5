using System.Numerics;
using System.Runtime.InteropServices;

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
            if (part is Compound compound && compound.Kind == connective)
            {
                kept.AddRange(compound.Parts);
            }
            else if (part is not Constant)
            {
                kept.Add(part);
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
        if (this is Literal only)
        {
            return only.Given(signOf(only.Surface));
        }

        return this is Compound { IsFlat: true, Kind: not Connective.Xor, Parts.Length: <= 64 } flat ? flat.GivenEach(signOf) : GivenOnce(signOf);
    }

    private Formula GivenOnce(Func<int, int> signOf)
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

            return literal.Given(sign);
        });
    }

    /// <summary>The surfaces that the formula mentions, ascending.</summary>
    public int[] Surfaces()
    {
        var found = new List<int>((this as Compound)?.Parts.Length ?? 1);
        AddSurfaces(found);
        found.Sort();
        var count = 0;
        for (var index = 0; index < found.Count; index++)
        {
            if (count == 0 || found[index] != found[count - 1])
            {
                found[count++] = found[index];
            }
        }

        return CollectionsMarshal.AsSpan(found)[..count].ToArray();
    }

    private void AddSurfaces(List<int> found)
    {
        if (this is Literal literal)
        {
            found.Add(literal.Surface);
        }

        foreach (var part in (this as Compound)?.Parts ?? [])
        {
            part.AddSurfaces(found);
        }
    }

    /// <summary>True where the surface's polynomial has this sign, 1 or −1.</summary>
    internal sealed class Literal(int surface, int sign) : Formula
    {
        public int Surface => surface;

        public int Sign => sign;

        public Formula Given(int known) => known == 0 ? this : Of(known == sign);
    }

    internal sealed class Compound(Connective kind, Formula[] parts) : Formula
    {
        public Connective Kind => kind;

        public Formula[] Parts => parts;

        public bool IsFlat { get; } = Array.TrueForAll(parts, part => part is Literal);

        /// <summary>The commonest case in a tree of boxes, a short run of literals under and or or. It allocates only its result.</summary>
        public Formula GivenEach(Func<int, int> signOf)
        {
            var open = 0UL;
            for (var index = 0; index < parts.Length; index++)
            {
                var literal = (Literal)parts[index];
                var sign = signOf(literal.Surface);
                if (sign != 0 && (sign == literal.Sign) == (kind == Connective.Or))
                {
                    return Of(kind == Connective.Or);
                }

                open |= sign == 0 ? 1UL << index : 0;
            }

            var count = BitOperations.PopCount(open);
            if (count <= 1 || count == parts.Length)
            {
                return count == 0 ? Of(kind == Connective.And) : count == 1 ? parts[BitOperations.TrailingZeroCount(open)] : this;
            }

            var kept = new Formula[count];
            for (var index = 0; index < count; index++, open &= open - 1)
            {
                kept[index] = parts[BitOperations.TrailingZeroCount(open)];
            }

            return new Compound(kind, kept);
        }
    }

    private sealed class Constant : Formula;
}
