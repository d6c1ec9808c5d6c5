using System.Collections.Concurrent;

namespace Steinmetz.Quadrature;

/// <summary>Makes each rule once. Sizes come from a ladder, so that panels share them. Thread-safe.</summary>
internal sealed class RuleBook(CancellationToken cancellation)
{
    /// <summary>The power that stands for tanh-sinh.</summary>
    public const int AnyPower = 0;

    /// <summary>Rules up to these sizes serve the hardware tiers, are small and are kept for the life of the process.</summary>
    private const int SharedBits = 256;
    private const int SharedSize = 256;

    private static readonly ConcurrentDictionary<(int, int, int), Lazy<Rule>> Shared = new();

    private readonly ConcurrentDictionary<(int, int, int), Lazy<Rule>> own = new();

    /// <summary>The next size on the ladder: at least a fifth more, so that even slow convergence halves the error.</summary>
    public static int Next(int size) => size < 5 ? size + 2 : ((int)Math.Ceiling(size * 1.2) + 3) / 4 * 4;

    /// <summary>The least size whose next reaches the wanted one.</summary>
    public static int Before(double wanted)
    {
        var size = 3;
        while (Next(size) < wanted)
        {
            size = Next(size);
        }

        return size;
    }

    /// <param name="power">1 for Gauss–Legendre, more for that under t ↦ tᵖᵒʷᵉʳ, or <see cref="AnyPower"/>.</param>
    /// <param name="size">The number of nodes; for tanh-sinh, the bits of accuracy.</param>
    /// <param name="bits">The precision of the nodes.</param>
    public Rule Get(int power, int size, int bits)
    {
        var isShared = bits <= SharedBits && size <= SharedSize;
        var stop = isShared ? CancellationToken.None : cancellation;
        return (isShared ? Shared : own).GetOrAdd((power, size, bits), _ => new Lazy<Rule>(() => power switch
        {
            AnyPower => Rule.TanhSinh(size, bits, stop),
            1 => Rule.Gauss(size, bits, stop),
            _ => Get(1, size, bits).Raised(power),
        })).Value;
    }
}
