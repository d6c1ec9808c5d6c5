using Steinmetz.Flint.Interop;

namespace Steinmetz.Flint;

// Outside its real domain, each function gives a ball that is not finite.
internal sealed partial class Ball
{
    private delegate void RealFunction(ref Arb result, in Arb x, long bits);

    private delegate void ComplexFunction(ref Acb result, in Acb x, long bits);

    public Ball Cos() => Apply(Native.arb_cos);

    public Ball Sin() => Apply(Native.arb_sin);

    public Ball Cosh() => Apply(Native.arb_cosh);

    public Ball Sinh() => Apply(Native.arb_sinh);

    public Ball Acos() => Apply(Native.arb_acos);

    public Ball Asin() => Apply(Native.arb_asin);

    public Ball Atanh() => Apply(Native.arb_atanh);

    public Ball Gamma() => Apply(Native.arb_gamma);

    /// <summary>The complete elliptic integral of the first kind, of the parameter m = k².</summary>
    public Ball EllipticK() => ApplyBelowOne(Native.acb_elliptic_k);

    /// <summary>The complete elliptic integral of the second kind, of the parameter m = k².</summary>
    public Ball EllipticE() => ApplyBelowOne(Native.acb_elliptic_e);

    private Ball Apply(RealFunction function)
    {
        Arb result = default;
        function(ref result, in Raw, Bits);
        return new Ball(result, Bits);
    }

    private Ball ApplyBelowOne(ComplexFunction function)
    {
        if ((1 - this).Sign <= 0)
        {
            return Unknown(Bits);
        }

        Acb argument = default, value = default;
        Native.arb_set(ref argument.Real, in Raw);
        function(ref value, in argument, Bits);
        Native.arb_clear(ref argument.Real);
        Native.arb_clear(ref value.Imaginary);
        return new Ball(value.Real, Bits);
    }
}
