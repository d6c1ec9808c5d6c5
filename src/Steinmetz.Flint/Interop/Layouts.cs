using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Steinmetz.Flint.Interop;

// FLINT's structs may be moved, so a number holds its struct inline and passes it by reference. The call pins the owner,
// which also keeps its finalizer from running meanwhile. A polynomial lends a struct that points into its pinned array.

[StructLayout(LayoutKind.Sequential)]
internal struct Fmpq
{
    public long Numerator;
    public long Denominator;

    public static Fmpq Zero => new() { Denominator = 1 };

    public readonly bool OwnsMemory => !Fmpz.IsSmall(Numerator) || !Fmpz.IsSmall(Denominator);
}

/// <summary>The exponent is an <c>fmpz</c>. Size is twice the number of limbs, plus the sign bit; two limbs fit inline.</summary>
[StructLayout(LayoutKind.Sequential)]
internal struct Arf
{
    public long Exponent;
    public long Size;
    public long FirstWord;
    public long SecondWord;
}

/// <summary>Mantissa · 2^(Exponent − 30), where the exponent is an <c>fmpz</c>. The mantissa is 0 for zero and for infinity.</summary>
[StructLayout(LayoutKind.Sequential)]
internal struct Mag
{
    public long Exponent;
    public ulong Mantissa;
}

/// <summary>All zero bits are the exact number 0, so it needs no initialising call.</summary>
[StructLayout(LayoutKind.Sequential)]
internal struct Arb
{
    public Arf Midpoint;
    public Mag Radius;

    public readonly bool OwnsMemory => Midpoint.Size >> 1 > 2 || !Fmpz.IsSmall(Midpoint.Exponent) || !Fmpz.IsSmall(Radius.Exponent);

    /// <summary>Frees the limbs of them all.</summary>
    public static void Clear(Span<Arb> balls)
    {
        foreach (ref var ball in balls)
        {
            Native.arb_clear(ref ball);
        }
    }
}

[StructLayout(LayoutKind.Sequential)]
internal struct Acb
{
    public Arb Real;
    public Arb Imaginary;
}

[StructLayout(LayoutKind.Sequential)]
internal struct Qqbar
{
    public Opaque3 MinimalPolynomial;
    public Acb Enclosure;
}

/// <summary>An <c>arb_poly</c>. All zero bits are the polynomial 0.</summary>
[StructLayout(LayoutKind.Sequential)]
internal readonly unsafe struct ArbPoly(Arb* coefficients, int length)
{
    public readonly Arb* Coefficients = coefficients;

    // The length and the room, in an order that depends on the version.
    private readonly long firstCount = length;
    private readonly long secondCount = length;

    public long Length => Native.arb_poly_length(in this);
}

/// <summary>An <c>fmpq_mpoly</c>: a rational times a primitive polynomial with a positive leading coefficient.</summary>
[StructLayout(LayoutKind.Sequential)]
internal unsafe struct FmpqMpoly
{
    public Fmpq Content;
    public long* Coefficients;
    public long* Exponents;
    public long Room;
    public long Length;
    public long ExponentBits;

    public static FmpqMpoly Zero => new() { Content = Fmpq.Zero, ExponentBits = 8 };
}

/// <summary>Room for <c>fmpz_poly</c>.</summary>
[InlineArray(3)]
internal struct Opaque3
{
    private long word;
}

/// <summary>Room for <c>fmpq_poly</c>, a factorisation or a matrix, in either version.</summary>
[InlineArray(8)]
internal struct Opaque8
{
    private long word;
}
