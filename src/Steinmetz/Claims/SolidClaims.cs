using Steinmetz.Flint;
using Steinmetz.Geometry;
using Steinmetz.Language;
using Steinmetz.Language.Syntax;
using Steinmetz.Measures;

namespace Steinmetz.Claims;

/// <summary>Claims about solids up to measure zero. Each says that some region has no interior, and a point in it is the witness.</summary>
internal static class SolidClaims
{
    public static Func<Inquiry, Verdict> Equal(Script script, Node left, Node right)
    {
        var (a, b) = (Operand.Of(script, left), Operand.Of(script, right));
        return inquiry => IsNull(Region.Xor(a.Region, b.Region), inquiry, point => Interior.Holds(a.Region, point) ? OnlyIn(a, b) : OnlyIn(b, a));
    }

    public static Func<Inquiry, Verdict> Inside(Script script, Node part, Node whole)
    {
        var (a, b) = (Operand.Of(script, part), Operand.Of(script, whole));
        return inquiry => IsNull(Region.And(a.Region, b.Region.Not()), inquiry, _ => OnlyIn(a, b));
    }

    public static Func<Inquiry, Verdict> Disjoint(Script script, IEnumerable<Node> solids)
    {
        Operand[] all = [.. solids.Select(solid => Operand.Of(script, solid))];
        return inquiry => Verdict.OfAll(all.SelectMany((a, index) => all.Skip(index + 1).Select(b =>
            IsNull(Region.And(a.Region, b.Region), inquiry, _ => $"is in both {a.Name} and {b.Name}"))));
    }

    private static string OnlyIn(Operand holder, Operand other) => $"is in {holder.Name} but not in {other.Name}";

    private static Verdict IsNull(Region region, Inquiry inquiry, Func<Rational[], string> describe)
    {
        if (Interior.FindPoint(region, inquiry.Job) is not { } point)
        {
            return Verdict.Proved;
        }

        // The denominators divide a power of ten, so these digits are the point itself.
        Value[] witness = [.. point.Select(coordinate => new Value(Decimals.Write(coordinate), coordinate))];
        return new Verdict(Status.False, $"({string.Join(", ", witness.Select(value => value.Decimal))}) {describe(point)}") { Witness = witness };
    }

    private sealed record Operand(Region Region, string Name)
    {
        public static Operand Of(Script script, Node node) => new(script.RegionOf(node), Claim.Quote(script, node));
    }
}
