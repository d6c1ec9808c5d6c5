using Steinmetz.Flint.Interop;

namespace Steinmetz.Flint;

internal sealed partial class Algebraic
{
    /// <summary>
    /// A number in the ball, of at most this degree, whose minimal polynomial takes far fewer bits to write than the ball
    /// fixes. Found by LLL, so it is a guess that the caller must confirm.
    /// </summary>
    public static Algebraic? Guess(Ball value, int degree)
    {
        if (value.Sign == 0)
        {
            return 0;
        }

        var bits = Math.Min(value.Bits, value.AccurateBits);
        var heightBits = (bits - 64) * 3 / 4 / (degree + 1);
        var (result, complex) = (new Algebraic(), new Acb { Real = value.Raw });
        var found = heightBits > 0 && Native.qqbar_guess(ref result.Raw, in complex, degree, heightBits, 0, bits) != 0;
        GC.KeepAlive(value);
        return found && result.IsReal && result.HeightBits <= heightBits ? result : null;
    }
}
