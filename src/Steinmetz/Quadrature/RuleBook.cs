using Steinmetz.Work;

namespace Steinmetz.Quadrature;

/// <summary>Makes each rule once. Sizes come from a ladder, so that panels share them. Thread-safe.</summary>
internal sealed class RuleBook
{
    /// <summary>The power that stands for tanh-sinh.</summary>
    public const int AnyPower = 0;

    /// <summary>The precision of rules for doubles and double-doubles. The small ones are kept for the life of the process.</summary>
    public const int HardwareBits = 128;

    private const int SharedSize = 256;

    private static readonly RuleBook Shared = new(Job.Plain);

    private readonly Memo<(int Power, int Size, int Bits), Rule> rules;

    public RuleBook(Job job) => rules = new(
        key => key.Power switch
        {
            AnyPower => Rule.TanhSinh(key.Size, key.Bits, job),
            1 => Rule.Gauss(key.Size, key.Bits, job),
            _ => Get(1, key.Size, key.Bits).Under(0, 1, key.Power),
        },
        job);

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
    public Rule Get(int power, int size, int bits) => (bits <= HardwareBits && size <= SharedSize ? Shared : this).rules[(power, size, bits)];
}
