using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Steinmetz.Flint.Interop;

namespace Steinmetz.Flint;

/// <summary>A thread's stack of reusable balls. Closing a scope hands back all that were made in it, limbs and all.</summary>
internal sealed unsafe class BallArena
{
    private const int BlockSize = 256;

    [ThreadStatic]
    private static BallArena? current;

    private nint[] blocks = [];
    private Top top = new() { Bits = 64 };

    ~BallArena()
    {
        foreach (var block in blocks)
        {
            Arb.Clear(new Span<Arb>((void*)block, BlockSize));
            NativeMemory.Free((void*)block);
        }
    }

    public static BallArena Current => current ??= new BallArena();

    public int Bits => top.Bits;

    public static Scope Open(int bits)
    {
        var arena = Current;
        var scope = new Scope(arena, arena.top.Used, arena.Bits);
        arena.top.Bits = bits;
        return scope;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal ScratchBall Next()
    {
        var (block, place) = Math.DivRem(top.Used++, BlockSize);
        return new ScratchBall(this, (Arb*)(block < blocks.Length ? blocks[block] : AddBlock()) + place);
    }

    private nint AddBlock()
    {
        blocks = [.. blocks, (nint)NativeMemory.AllocZeroed(BlockSize, (nuint)sizeof(Arb))];
        return blocks[^1];
    }

    internal readonly ref struct Scope(BallArena arena, uint used, int bits)
    {
        public void Dispose() => (arena.top.Used, arena.top.Bits) = (used, bits);
    }

    /// <summary>Written at every operation, so it is kept off the cache lines of whatever the collector puts beside the arena.</summary>
    [StructLayout(LayoutKind.Explicit, Size = 256)]
    private struct Top
    {
        [FieldOffset(124)]
        public uint Used;

        [FieldOffset(128)]
        public int Bits;
    }
}
