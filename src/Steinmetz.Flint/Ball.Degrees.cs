using Steinmetz.Flint.Interop;

namespace Steinmetz.Flint;

internal sealed partial class Ball
{
    /// <summary>cos(π · halfTurns).</summary>
    public static Ball CosPi(Rational halfTurns, int bits)
    {
        Arb result = default;
        Native.arb_cos_pi_fmpq(ref result, in halfTurns.Raw, bits);
        GC.KeepAlive(halfTurns);
        return new Ball(result, bits);
    }
}
