using System.Numerics;

namespace Steinmetz.Transport.Models;

/// <summary>The indices of one element of a lattice.</summary>
internal readonly record struct Element(long I, long J, long K)
{
    public long this[int axis] => axis switch { 0 => I, 1 => J, _ => K };

    public static Element Of(Func<int, long> index) => new(index(0), index(1), index(2));

    public Element With(int axis, long index) => new(axis == 0 ? index : I, axis == 1 ? index : J, axis == 2 ? index : K);
}

/// <summary>The elements from one corner to another, both included.</summary>
internal sealed record Block(Element Low, Element High)
{
    public static Block None { get; } = new(default, new Element(-1, -1, -1));

    public BigInteger Count => (BigInteger)Length(0) * Length(1) * Length(2);

    public long Length(int axis) => Math.Max(0, High[axis] - Low[axis] + 1);

    public bool Contains(Element e) => e.I >= Low.I && e.I <= High.I && e.J >= Low.J && e.J <= High.J && e.K >= Low.K && e.K <= High.K;

    public Block Meet(Block other) => new(Element.Of(axis => Math.Max(Low[axis], other.Low[axis])), Element.Of(axis => Math.Min(High[axis], other.High[axis])));

    /// <summary>Where an element comes in <see cref="Indices"/>.</summary>
    public long Position(Element e) => e.I - Low.I + (Length(0) * (e.J - Low.J + (Length(1) * (e.K - Low.K))));

    /// <summary>Every element, with i running fastest and k slowest.</summary>
    public IEnumerable<Element> Indices()
    {
        for (var k = Low.K; k <= High.K; k++)
        {
            for (var j = Low.J; j <= High.J; j++)
            {
                for (var i = Low.I; i <= High.I; i++)
                {
                    yield return new Element(i, j, k);
                }
            }
        }
    }

    /// <summary>The same block with other ends on one axis.</summary>
    public Block Slice(int axis, long low, long high) => new(Low.With(axis, low), High.With(axis, high));
}
