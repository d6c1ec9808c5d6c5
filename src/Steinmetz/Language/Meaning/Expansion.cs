using System.Runtime.CompilerServices;
using Steinmetz.Algebra;
using Steinmetz.Geometry;

namespace Steinmetz.Language.Meaning;

/// <summary>Multiplies conditions out, and splits abs, min and max into cases, until only signs of polynomials are left.</summary>
internal sealed partial class Expansion(CancellationToken cancellation)
{
    /// <summary>About what a term with a small coefficient takes to write.</summary>
    private const int TermLength = 12;

    private readonly Dictionary<Term, Piecewise> expanded = [];

    private readonly Dictionary<Piecewise[], Kink> kinks = new(EqualityComparer<Piecewise[]>.Create(
        (a, b) => a!.SequenceEqual(b!), branches => branches.Aggregate(0, HashCode.Combine)));

    private readonly Dictionary<Shared, Region> shared = new(ReferenceEqualityComparer.Instance);

    private int cases;
    private double length;

    public Region RegionOf(Condition condition)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        switch (condition)
        {
            case Inequality inequality:
                return RegionOf(inequality);
            case AllOf all:
                return Region.And(all.Parts.Select(RegionOf));
            case AnyOf any:
                return Region.Or(any.Parts.Select(RegionOf));
            case NoneOf none:
                return RegionOf(none.Operand).Not() is var rest && HasReduced ? Region.And(rest, Domain(none.Operand)) : rest;
            case Shared named:
                return shared.TryGetValue(named, out var region) ? region : shared[named] = RegionOf(named.Condition);
            case Mapped mapped:
                return Image(RegionOf(mapped.Operand), mapped.Map);
            case Known known:
                return known.Find();
            case Written written:
                return written.Source.At(written.Place, () => RegionOf(written.Condition));
            default:
                throw new ArgumentOutOfRangeException(nameof(condition));
        }
    }

    /// <summary>Expands operands before their users, with a stack of its own: a chain of definitions can be very long.</summary>
    public Piecewise Expand(Term root)
    {
        var pending = new Stack<Term>([root]);
        while (pending.TryPeek(out var term))
        {
            cancellation.ThrowIfCancellationRequested();
            var waiting = pending.Count;
            foreach (var operand in term.Operands.Where(operand => !expanded.ContainsKey(operand)).Reverse())
            {
                pending.Push(operand);
            }

            if (pending.Count == waiting && !expanded.ContainsKey(pending.Pop()))
            {
                expanded[term] = Apply(term, [.. term.Operands.Select(operand => expanded[operand])]);
            }
        }

        return expanded[root];
    }

    private Region Image(Region region, AffineMap map)
    {
        var inverse = map.Inverse().Image.Coordinates;
        var coordinate = inverse.Select(Size.Of).Aggregate(Size.Either);
        return region.Replace(surface =>
        {
            cancellation.ThrowIfCancellationRequested();
            var size = (Size.Of(surface) with { Degree = 0 }) * coordinate.Pow(surface.TotalDegree);
            Size.RequireLength(length += size.Length);
            return Region.Negative(surface.Compose(inverse));
        });
    }

    private Piecewise Apply(Term term, Piecewise[] operands) => term.Operation switch
    {
        Operation.Polynomial => new Piecewise(term.Polynomial!),
        Operation.Add => operands[0] + operands[1],
        Operation.Negate => -operands[0],
        Operation.Multiply => operands[0] * operands[1],
        Operation.Power => operands[0].Pow(term.Exponent),
        Operation.Max => Greatest([.. operands.Distinct()]),
        _ => Inverse(term.Operation, operands[0]),
    };

    private Piecewise Greatest(Piecewise[] branches)
    {
        if (branches.Length == 1)
        {
            return branches[0];
        }

        if (!kinks.TryGetValue(branches, out var kink))
        {
            kinks[branches] = kink = new Kink(kinks.Count + inverses.Count, branches, Operation.Max);
        }

        return Piecewise.Of(kink);
    }

    /// <summary>
    /// Removes the last kink, max(b₁, b₂, …). If f rises with it, f is the greatest of the f(bᵢ), so it is below zero
    /// where all of them are; if f falls, where any is. Neither adds a surface. Only otherwise is space cut along bᵢ = bⱼ.
    /// </summary>
    private Region BelowZero(Piecewise f, bool strict, int depth)
    {
        cancellation.ThrowIfCancellationRequested();
        RuntimeHelpers.EnsureSufficientExecutionStack();
        if (f.Last is not { Branches: var branches })
        {
            return Atom(f.Smooth!, strict);
        }

        if (f.Last.Operation != Operation.Max)
        {
            return WithoutInverse(f, strict, depth);
        }

        var slope = f.Slope;
        cases += slope == 0 ? branches.Count * branches.Count - 1 : branches.Count - 1;
        if (cases > Limits.Cases || branches.Count > Limits.Cases || depth > 2 * Limits.Nesting)
        {
            throw Piecewise.TooManyCases();
        }

        Region OnBranch(Piecewise branch) => BelowZero(f.At(branch), strict, depth + 1);
        IEnumerable<Region> IsGreatest(Piecewise branch) =>
            branches.Where(other => !ReferenceEquals(other, branch)).Select(other => BelowZero(other - branch, strict: false, depth + 1));

        return slope switch
        {
            > 0 => Region.And(branches.Select(OnBranch)),
            < 0 => Region.Or(branches.Select(OnBranch)),
            _ => Region.Or(branches.Select(branch => Region.And(IsGreatest(branch).Append(OnBranch(branch))))),
        };
    }

    private Region Atom(Polynomial polynomial, bool strict)
    {
        Size.RequireLength(length += (double)polynomial.TermCount * TermLength);
        zeros += polynomial.IsZero ? 1 : 0;
        return strict ? Region.Negative(polynomial) : Region.NonPositive(polynomial);
    }
}
