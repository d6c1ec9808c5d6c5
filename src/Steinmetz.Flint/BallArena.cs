using System.Runtime.InteropServices;
using Steinmetz.Flint.Interop;

namespace Steinmetz.Flint;

/// <summary>A thread's stack of reusable balls. Closing a scope hands back all that were made in it, limbs and all.</summary>
internal sealed unsafe class BallArena
{
    private const int BlockSize = 256;

    [ThreadStatic]
    private static BallArena? current;

    private readonly List<nint> blocks = [];
    private int used;

    ~BallArena()
    {
        foreach (var block in blocks)
        {
            foreach (ref var ball in new Span<Arb>((void*)block, BlockSize))
            {
                Native.arb_clear(ref ball);
            }

            NativeMemory.Free((void*)block);
        }
    }

    public static BallArena Current => current ??= new BallArena();

    public int Bits { get; private set; } = 64;

    public static Scope Open(int bits)
    {
        var arena = Current;
        var scope = new Scope(arena, arena.used, arena.Bits);
        arena.Bits = bits;
        return scope;
    }

    internal ScratchBall Next()
    {
        if (used == blocks.Count * BlockSize)
        {
            blocks.Add((nint)NativeMemory.AllocZeroed(BlockSize, (nuint)sizeof(Arb)));
        }

        var slot = (Arb*)blocks[used / BlockSize] + (used % BlockSize);
        used++;
        return new ScratchBall(this, slot);
    }

    internal readonly ref struct Scope(BallArena arena, int used, int bits)
    {
        public void Dispose() => (arena.used, arena.Bits) = (used, bits);
    }
}
